import type { ControlSizeDefinition, LayoutItem } from '../definition/sizes.js';

/** One control in its place. */
export interface Cell {
  /** The control's position among its group's controls. */
  control: number;
  large: boolean;
  label: boolean;
  image: boolean;
  /** An in-ribbon gallery is collapsed to a button. */
  popup: boolean;
}

/** Cells that sit side by side, set a little apart from their neighbours. */
export type Cluster = Cell[];
export type Row = Cluster[];

export interface Column {
  rows: Row[];
  /** `full`: one row as high as the group. `stack`: filled from the top. `spread`: evenly over the height. */
  fill: 'full' | 'stack' | 'spread';
  /** A line is drawn before it. */
  separator: boolean;
}

export type Arrangement = Column[];

export const ROWS_PER_COLUMN = 3;

/** Says which control a template entry places, or nothing if its slot is empty. */
export type SlotResolver = (entry: ControlSizeDefinition) => Cell | undefined;

/** Turns one size of a template, predefined or custom, into columns. */
export function arrange(items: readonly LayoutItem[], resolve: SlotResolver): Arrangement {
  const columns: Column[] = [];
  let open: Column | undefined;
  let separator = false;

  for (const item of items) {
    if (item.type === 'columnBreak') {
      open = undefined;
      separator = columns.length > 0 && item.showSeparator !== false;
      continue;
    }
    const row = toRow(item, resolve);
    if (row.length === 0) continue;
    const isTall = row.some((cluster) => cluster.some((cell) => cell.large));
    if (!open || isTall || open.rows.length === ROWS_PER_COLUMN) {
      open = { rows: [], fill: isTall ? 'full' : item.type === 'row' ? 'spread' : 'stack', separator };
      columns.push(open);
      separator = false;
    }
    open.rows.push(row);
    if (isTall) open = undefined;
  }
  return columns;
}

function toRow(item: Exclude<LayoutItem, { type: 'columnBreak' }>, resolve: SlotResolver): Row {
  const row: Row = [];
  let loose: Cluster | undefined;
  for (const part of item.type === 'row' ? (item.items ?? []) : [item]) {
    if (part.type === 'controlGroup') {
      row.push((part.items ?? []).flatMap((entry) => resolve(entry) ?? []));
      loose = undefined;
    } else {
      if (!loose) row.push((loose = []));
      const cell = resolve(part);
      if (cell) loose.push(cell);
    }
  }
  return row.filter((cluster) => cluster.length > 0);
}

/** In reading order. */
export function cellsOf(arrangement: Arrangement): Cell[] {
  return arrangement.flatMap((column) => column.rows.flat(2));
}

/** A template size's control entries, in order. */
export function entriesOf(items: readonly LayoutItem[] = []): ControlSizeDefinition[] {
  return items.flatMap((item) => {
    if (item.type === 'columnBreak') return [];
    return item.type === 'control' ? item : entriesOf(item.items);
  });
}
