// The smaller sizes of a template that declares none.
import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition } from '../definition/controls.js';
import type {
  ClusterDefinition,
  ControlSizeDefinition,
  LayoutItem,
  RowDefinition,
} from '../definition/sizes.js';
import { entriesOf, ROWS_PER_COLUMN } from './arrangement.js';

function shrunkEntry(
  entry: ControlSizeDefinition,
  control: ControlDefinition | undefined,
  size: 'medium' | 'small',
): ControlSizeDefinition {
  const shape = control && kindOf(control).shape;
  if (shape === 'wide')
    return control!.type === 'inRibbonGallery' && size === 'small'
      ? { ...entry, imageSize: 'large', isPopup: true }
      : entry;
  // A label goes only where an icon stands in for it.
  const losesLabel = size === 'small' && shape === 'button' && entry.isImageVisible !== false;
  return { ...entry, imageSize: 'small', ...(losesLabel && { isLabelVisible: false }) };
}

/** The same clusters in the same order, over as many rows as a group is high. */
function rewrapped(rows: RowDefinition[]): RowDefinition[] {
  const clusters = rows.flatMap(({ items = [] }) => items).map((item) => entriesOf([item]));
  const entries = clusters.flat();
  const perRow = Math.ceil(entries.length / ROWS_PER_COLUMN);
  return Array.from({ length: ROWS_PER_COLUMN }, (_, row) => {
    const own = entries.slice(row * perRow, (row + 1) * perRow);
    const items = clusters.map((cluster): ClusterDefinition => ({
      type: 'controlGroup',
      items: cluster.filter((entry) => own.includes(entry)),
    }));
    return { type: 'row', items };
  });
}

/**
 * A smaller size, made from a larger one. At `medium` large buttons are small ones with labels, three to a column. At
 * `small` they lose those labels, two rows of them become three, and a gallery is a button.
 * `controlOf` is called for each entry, in order.
 */
export function shrunkItems(
  items: LayoutItem[],
  size: 'medium' | 'small',
  controlOf: (entry: ControlSizeDefinition) => ControlDefinition | undefined,
): LayoutItem[] {
  let areAllButtons = true;
  const shrink = (item: LayoutItem): LayoutItem => {
    if (item.type === 'columnBreak') return item;
    if (item.type !== 'control') return { ...item, items: item.items?.map(shrink) } as LayoutItem;
    const control = controlOf(item);
    areAllButtons &&= !control || kindOf(control).shape === 'button';
    return shrunkEntry(item, control, size);
  };
  // A break between single controls would keep them from stacking.
  const isNeeded = ({ type }: LayoutItem, at: number): boolean =>
    type !== 'columnBreak' || items[at - 1]?.type === 'row' || items[at + 1]?.type === 'row';
  const shrunk = items.filter(isNeeded).map(shrink);
  const rows = shrunk.filter((item) => item.type === 'row');
  // A field is often placed beside the button that belongs to it, so rows with fields stay.
  const isTwoRows = rows.length === 2 && shrunk.length === 2 && areAllButtons;
  return size === 'small' && isTwoRows ? rewrapped(rows) : shrunk;
}
