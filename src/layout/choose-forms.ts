import type { GroupSize } from '../definition/sizes.js';
import type { GroupForm, ScalingPlan } from './scaling.js';

export interface Scaling {
  forms: GroupForm[];
  /** The same forms are chosen from the first width up to, but not at, the second. */
  range: [number, number];
  /** False if the plan ran out first. */
  fits: boolean;
}

/** A group's width at one size, after its gallery sheds no column, one, two and so on. */
export type Widths = (group: number, size: GroupSize) => readonly number[];

/** With a collapsed group, a row that is less full than this looks broken, and the plan's order yields. */
const LEAST_FILL = 0.68;

/** The forms of a tab's groups while they are being chosen. */
class Row {
  readonly forms: GroupForm[];
  /** Narrowed by each comparison with the available width, so that within it all of them come out the same. */
  readonly range: [number, number] = [0, Infinity];

  constructor(
    start: GroupSize[],
    private readonly widths: Widths,
    private readonly available: number,
  ) {
    this.forms = start.map((size) => ({ size, shed: 0 }));
  }

  get total(): number {
    return this.forms.reduce((sum, _form, group) => sum + this.widthOf(group), 0);
  }

  widthOf(group: number, { size, shed } = this.forms[group]!): number {
    return this.widths(group, size)[shed]!;
  }

  /** Widest first. */
  formsAt(group: number, size: GroupSize): GroupForm[] {
    return this.widths(group, size).map((_width, shed) => ({ size, shed }));
  }

  isCollapsed(group: number): boolean {
    return this.forms[group]!.size === 'popup';
  }

  hasRoomFor(width: number): boolean {
    const hasRoom = width <= this.available;
    if (hasRoom) this.range[0] = Math.max(this.range[0], width);
    else this.range[1] = Math.min(this.range[1], width);
    return hasRoom;
  }

  /** Takes forms of this size for as long as the row is too wide, except those that are no narrower. */
  shrink(group: number, size: GroupSize): void {
    for (const form of this.formsAt(group, size))
      if (!this.hasRoomFor(this.total) && this.widthOf(group, form) < this.widthOf(group))
        this.forms[group] = form;
  }

  /** Takes the first of the forms that the row has room for. */
  takeFirstFitting(group: number, forms: GroupForm[]): void {
    const others = this.total - this.widthOf(group);
    this.forms[group] =
      forms.find((form) => this.hasRoomFor(others + this.widthOf(group, form))) ?? this.forms[group]!;
  }
}

/**
 * Follows a plan until the groups fit, or to its end, and then gives back room that is left over. It depends on nothing
 * but its arguments, so a width gives the same layout from either direction.
 */
export function chooseForms(plan: ScalingPlan, widths: Widths, available: number): Scaling {
  const { start, steps, order } = plan;
  const row = new Row(start, widths, available);
  for (const group of order) row.shrink(group, start[group]!);
  let last: number | undefined;
  for (const { group, size } of steps) {
    if (row.hasRoomFor(row.total)) break;
    row.shrink((last = group), size);
  }
  const fits = row.hasRoomFor(row.total);
  if (fits && last !== undefined) giveRoomBack(row, plan, last);
  return { forms: row.forms, range: row.range, fits };
}

/** `last` is the group whose step made the row fit. A wide one frees more than was needed when it collapses. */
function giveRoomBack(row: Row, { order, sizes }: ScalingPlan, last: number): void {
  const mostWantedFirst = order.toReversed();
  const collapsed = (): number[] => mostWantedFirst.filter((group) => row.isCollapsed(group));
  const openForms = (group: number): GroupForm[] => sizes[group]!.flatMap((size) => row.formsAt(group, size));
  const reopen = (group: number): void => row.takeFirstFitting(group, openForms(group).toReversed());

  if (row.isCollapsed(last)) for (const group of collapsed()) if (group !== last) reopen(group);
  if (collapsed().length === 0 || !row.hasRoomFor(row.total / LEAST_FILL)) return;
  for (const group of collapsed()) reopen(group);
  for (const group of mostWantedFirst) {
    const wider = openForms(group).filter((form) => row.widthOf(group, form) > row.widthOf(group));
    row.takeFirstFitting(group, wider);
  }
}
