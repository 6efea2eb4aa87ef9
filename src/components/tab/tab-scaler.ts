import { isSameValue } from '../../definition/same-value.js';
import type { GroupSize } from '../../definition/sizes.js';
import { chooseForms } from '../../layout/choose-forms.js';
import { chooseOverflow } from '../../layout/choose-overflow.js';
import type { GroupForm, ScalingPlan } from '../../layout/scaling.js';
import { layoutWidth } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import type { GroupElement, GroupWidths } from '../group/group.js';

/** Layout rounds to fractions of a pixel, so the same content may measure this much apart. */
const TOLERANCE = 0.5;

/** Measures the groups of one tab, keeps the figures, and gives each group the form that the width allows. */
export class TabScaler {
  readonly #widths: Map<GroupSize, GroupWidths>[];
  /** The width of each group just after it was last given a form. */
  #drawn: number[] = [];
  /** The widths between which the forms stay as they are. */
  #suited: [number, number] | undefined;

  constructor(
    readonly groups: GroupElement[],
    private readonly plan: ScalingPlan,
  ) {
    this.#widths = groups.map(() => new Map());
    // A group that is on show keeps its form until the next fit, which waits for any popup in it to close.
    this.#assign(
      groups.map((group, at) => (group.isConnected ? group.form : { size: plan.start[at]!, shed: 0 })),
    );
  }

  /** Whether a group is no longer as wide as it was measured, as after a change of font or zoom. */
  get isOutdated(): boolean {
    return this.#drawn.some((width, index) => Math.abs(width - layoutWidth(this.groups[index]!)) > TOLERANCE);
  }

  suits(available: number): boolean {
    return this.#suited !== undefined && available >= this.#suited[0] && available < this.#suited[1];
  }

  forget(): void {
    this.#suited = undefined;
    for (const widths of this.#widths) widths.clear();
    this.#drawn = [];
  }

  /** `overflowWidth` is that of the single line's overflow button. `beforeChange` is called before any group is redrawn. */
  fit(available: number, overflowWidth: number, beforeChange: () => void): void {
    const { start, sizes: openSizes } = this.plan;
    const apply = (forms: GroupForm[]): void => {
      if (forms.every((form, index) => isSameValue(form, this.groups[index]!.form))) return;
      beforeChange();
      this.#drawn = [];
      this.#assign(forms);
    };
    const measure = (sizes: (GroupSize | undefined)[]): void => {
      apply(this.groups.map(({ form }, index) => (sizes[index] ? { size: sizes[index], shed: 0 } : form)));
      measureNow(() =>
        sizes.forEach((size, index) => size && this.#widths[index]!.set(size, this.groups[index]!.measure())),
      );
    };
    // A drag of the window's edge needs one new figure at a time. A jump needs many, which share one layout a size.
    let isJump = false;
    const widths = (group: number, size: GroupSize): GroupWidths => {
      if (!this.#widths[group]!.has(start[group]!)) measure(start);
      if (!this.#widths[group]!.has(size)) {
        const isDue = (other: number): boolean =>
          other === group || (isJump && (size === 'popup' || openSizes[other]!.includes(size)));
        for (const each of this.groups) each.watchWidths();
        measure(start.map((_own, other) => (isDue(other) ? size : undefined)));
        isJump = true;
      }
      return this.#widths[group]!.get(size)!;
    };

    const { forms, range, fits } = chooseForms(this.plan, (...asked) => widths(...asked).byShed, available);
    const overflows = overflowWidth > 0 && !fits;
    if (overflows) {
      const line = forms.map(({ size }, group) => {
        const { byShed, items } = widths(group, size);
        return { width: byShed[0]!, items };
      });
      chooseOverflow(line, available - overflowWidth).forEach((overflow, group) => {
        if (overflow.length > 0) forms[group] = { ...forms[group]!, overflow };
      });
    }
    apply(forms);
    this.#suited = overflows ? undefined : range;
    if (this.#drawn.length === 0) this.#drawn = measureNow(() => this.groups.map(layoutWidth));
  }

  #assign(forms: GroupForm[]): void {
    this.groups.forEach((group, index) => (group.form = forms[index]!));
  }
}
