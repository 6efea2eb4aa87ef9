// Which items of the single line go to the overflow menu.

export interface LineItemWidth {
  width: number;
  priority: number;
}

export interface LineGroup {
  /** With all of its items. */
  width: number;
  items: LineItemWidth[];
}

/**
 * For each group, the positions of the items that do not fit. Over the whole line the highest priority gets room first,
 * and of equals the first. An item that is too wide leaves the room to narrower ones after it.
 */
export function chooseOverflow(groups: LineGroup[], available: number): number[][] {
  const overflows = groups.map((): number[] => []);
  /** The padding and line of each group, which it needs once it shows an item. */
  const frames = groups.map(({ width, items }) => items.reduce((rest, item) => rest - item.width, width));
  const items = groups.flatMap((group, at) =>
    group.items.map((item, position) => ({ ...item, group: at, position })),
  );
  let room = available;
  for (const { width, group, position } of items.sort((a, b) => b.priority - a.priority)) {
    if (width + frames[group]! > room) {
      overflows[group]!.push(position);
    } else {
      room -= width + frames[group]!;
      frames[group] = 0;
    }
  }
  return overflows;
}
