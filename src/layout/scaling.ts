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
  /** The groups' positions, in the order in which they shed. */
  order: number[];
  /** `early`: on taking each size, as galleries do. `last`: once the steps are used up, into the overflow menu. */
  sheds: 'early' | 'last';
}

export interface ScalableGroup {
  /** Those of its template, largest first. */
  sizes: readonly GroupSize[];
  priority?: number;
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

/** The groups' positions in the order in which they give way: by priority, lowest first, and then the last first. */
function tiersOf(groups: readonly ScalableGroup[]): number[][] {
  const priorityOf = (group: number): number => groups[group]!.priority ?? 0;
  const order = lastToFirst(groups.length);
  const priorities = [...new Set(order.map(priorityOf))].sort((a, b) => a - b);
  return priorities.map((priority) => order.filter((group) => priorityOf(group) === priority));
}

/** A group of a higher priority stays as it is until those below it are small. */
function shrinkingSteps(tiers: number[][]): ScalingStep[] {
  return tiers.flatMap((tier) =>
    (['medium', 'small'] as const).flatMap((size) => tier.map((group) => ({ group, size }))),
  );
}

/** The declared steps; then ours; then collapsing. */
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
  const tiers = tiersOf(groups);
  for (const { group, size } of shrinkingSteps(tiers)) step(group, size);
  for (const group of tiers.flat()) step(group, 'popup');
  return { start, steps, order: tiers.flat(), sheds: 'early' };
}

/** In a single line, labels go first and then whole controls. */
export function planSimplified(groups: readonly ScalableGroup[]): ScalingPlan {
  const tiers = tiersOf(groups);
  return {
    start: groups.map(() => 'large'),
    steps: shrinkingSteps(tiers),
    order: tiers.flat(),
    sheds: 'last',
  };
}

/**
 * Follows a plan until the groups fit, or to its end. It depends on nothing but its arguments, so a width gives
 * the same layout from either direction. A step that would not make its group narrower is passed over.
 */
export function chooseForms(
  { start, steps, order, sheds }: ScalingPlan,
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
