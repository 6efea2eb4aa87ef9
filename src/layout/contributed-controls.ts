import type { ControlDefinition, GroupContent } from '../definition/controls.js';
import { marksOf } from '../definition/marks.js';
import type { ControlSizeDefinition, LayoutItem, TemplateSize } from '../definition/sizes.js';
import { flattenControls } from '../definition/walk.js';
import { entriesOf } from './arrangement.js';
import { sizedItemsFor } from './sized-layout.js';

export const isContributed = (part: GroupContent[number]): boolean => Boolean(marksOf(part).isContributed);

/**
 * One size of a group's own layout, with the controls that were contributed to the group put in beside their
 * neighbours. `controlOf` says which control an entry of that layout places. In the result, each entry is named by
 * its control's position in `content`.
 */
export function withContributed(
  items: LayoutItem[],
  controlOf: (entry: ControlSizeDefinition) => ControlDefinition | undefined,
  content: GroupContent,
  size: TemplateSize,
): LayoutItem[] {
  const controls = flattenControls(content);
  const rename = (item: LayoutItem): LayoutItem => {
    if (item.type === 'columnBreak') return item;
    if (item.type === 'control') return { ...item, controlName: controls.indexOf(controlOf(item)!) };
    return { ...item, items: item.items?.map(rename) } as LayoutItem;
  };
  const merged = items.map(rename);
  const sizedItems = sizedItemsFor(controls);

  let at = 0;
  for (const part of content) {
    if (isContributed(part)) {
      const added = sizedItems([part], size);
      merged.splice(at, 0, ...added);
      at += added.length;
      continue;
    }
    const last = controls.indexOf(flattenControls([part]).at(-1)!);
    const places = (item: LayoutItem): boolean =>
      entriesOf([item]).some(({ controlName }) => controlName === last);
    if (last >= 0) at = Math.max(at, merged.findIndex(places) + 1);
  }
  return merged;
}
