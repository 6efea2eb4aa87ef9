// The vocabulary in which the predefined templates are written. Numbers are slots, counted from 1.
import type {
  ClusterDefinition,
  ColumnBreakDefinition,
  ControlSizeDefinition,
  LayoutItem,
} from '../definition/sizes.js';

const COLUMN_BREAK: ColumnBreakDefinition = { type: 'columnBreak', showSeparator: false };

export function range(first: number, last = first): number[] {
  return Array.from({ length: last - first + 1 }, (_, offset) => first + offset);
}

function entries(slots: number[], look: Partial<ControlSizeDefinition>): ControlSizeDefinition[] {
  return slots.map((controlName) => ({ type: 'control', controlName, ...look }));
}

/** A full-height column for each slot. */
export function big(first: number, last = first): LayoutItem[] {
  return entries(range(first, last), { imageSize: 'large' });
}

/** An in-ribbon gallery collapsed to a large button. */
export function collapsed(slot: number): LayoutItem[] {
  return entries([slot], { imageSize: 'large', isPopup: true });
}

/** Small controls with labels, three to a column. */
export function labelled(first: number, last = first): LayoutItem[] {
  return [...entries(range(first, last), {}), COLUMN_BREAK];
}

/** Small controls without labels, three to a column. */
export function icons(first: number, last = first): LayoutItem[] {
  return [...entries(range(first, last), { isLabelVisible: false }), COLUMN_BREAK];
}

/** Small controls with labels, spread over the height. */
export function spread(first: number, last: number): LayoutItem[] {
  return entries(range(first, last), {}).map((entry) => ({ type: 'row', items: [entry] }));
}

/** A row of icon clusters. */
export function row(...clusters: number[][]): LayoutItem[] {
  const items = clusters.map((slots): ClusterDefinition => ({
    type: 'controlGroup',
    items: entries(slots, { isLabelVisible: false }),
  }));
  return [{ type: 'row', items }];
}
