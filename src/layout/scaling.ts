import {
  GROUP_SIZES,
  type GroupSize,
  type ScaleDefinition,
  type ScalingPolicy,
} from '../definition/sizes.js';

/** How a group is drawn: its size, and how many gallery columns or trailing controls it has given up. */
export interface GroupForm {
  size: GroupSize;
  shed: number;
}

export interface ScalingStep {
  /** The group's position on its tab. */
  group: number;
  size: GroupSize;
}

export interface ScalingPlan {
  start: GroupSize[];
  steps: ScalingStep[];
  /** `early`: on taking each size, as galleries do. `last`: once the steps are used up, into the overflow menu. */
  sheds: 'early' | 'last';
}

export interface ScalableGroup {
  /** Those of its template, largest first. */
  sizes: readonly GroupSize[];
  isNamedBy(scale: ScaleDefinition): boolean;
}

export interface Scaling {
  forms: GroupForm[];
  /** The same forms are chosen from the first width up to, but not at, the second. */
  range: [number, number];
}

/** A group's width at one size, after shedding nothing, one, two and so on. */
export type Widths = (group: number, size: GroupSize) => readonly number[];

export function isSmaller(size: GroupSize, than: GroupSize): boolean {
  return GROUP_SIZES.indexOf(size) > GROUP_SIZES.indexOf(than);
}

export function idealSize(group: ScalableGroup, policy: ScalingPolicy | undefined): GroupSize {
  const ideal = policy?.idealSizes?.find(
    (scale) => group.isNamedBy(scale) && group.sizes.includes(scale.size),
  );
  return ideal?.size ?? group.sizes[0]!;
}

/** The declared steps; then each smaller size in turn, from the last group to the first. */
export function planClassic(groups: readonly ScalableGroup[], policy?: ScalingPolicy): ScalingPlan {
  const start = groups.map((group) => idealSize(group, policy));
  const reached = [...start];
  const steps: ScalingStep[] = [];
  const step = (group: number, size: GroupSize): void => {
    if (!isSmaller(size, reached[group]!) || (size !== 'popup' && !groups[group]!.sizes.includes(size)))
      return;
    reached[group] = size;
    steps.push({ group, size });
  };
  for (const scale of policy?.steps ?? []) {
    groups.forEach((group, position) => group.isNamedBy(scale) && step(position, scale.size));
  }
  for (const size of GROUP_SIZES) for (const group of lastToFirst(groups.length)) step(group, size);
  return { start, steps, sheds: 'early' };
}

/** In a single line, labels go first and then whole controls. */
export function planSimplified(groupCount: number): ScalingPlan {
  const order = lastToFirst(groupCount);
  return {
    start: order.map(() => 'large'),
    steps: (['medium', 'small'] as const).flatMap((size) => order.map((group) => ({ group, size }))),
    sheds: 'last',
  };
}

/**
 * Follows a plan until the groups fit, or to its end. It depends on nothing but its arguments, so a width gives
 * the same layout from either direction. A step that would not make its group narrower is passed over.
 */
export function chooseForms(
  { start, steps, sheds }: ScalingPlan,
  widths: Widths,
  available: number,
): Scaling {
  const forms = start.map((size): GroupForm => ({ size, shed: 0 }));
  const widthOf = (group: number, { size, shed } = forms[group]!): number => widths(group, size)[shed]!;
  let total = forms.reduce((sum, _form, group) => sum + widthOf(group), 0);
  let totalBefore = Infinity;

  const tryForm = (group: number, form: GroupForm): void => {
    const gain = widthOf(group) - widthOf(group, form);
    if (total <= available || gain <= 0) return;
    forms[group] = form;
    totalBefore = total;
    total -= gain;
  };
  const shedAt = (group: number, size = forms[group]!.size): void => {
    for (let shed = 1; shed < widths(group, size).length; shed++) tryForm(group, { size, shed });
  };

  const order = lastToFirst(forms.length);
  if (sheds === 'early') for (const group of order) shedAt(group);
  for (const { group, size } of steps) {
    if (total <= available) break;
    tryForm(group, { size, shed: 0 });
    if (sheds === 'early') shedAt(group, size);
  }
  if (sheds === 'last') for (const group of order) shedAt(group);
  return { forms, range: [total <= available ? total : 0, total <= available ? totalBefore : total] };
}

function lastToFirst(count: number): number[] {
  return Array.from({ length: count }, (_, index) => count - 1 - index);
}
