import {
  GROUP_SIZES,
  type GroupSize,
  type ScaleDefinition,
  type ScalingPolicy,
} from '../definition/sizes.js';

/** How a group is drawn. */
export interface GroupForm {
  size: GroupSize;
  /** How many columns its gallery has given up. */
  shed: number;
  /** In the single line: the positions of the items that have gone to the overflow menu. */
  overflow?: number[];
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
  /** The sizes that each group may have short of collapsing, largest first. */
  sizes: GroupSize[][];
}

export interface ScalableGroup {
  /** Largest first. */
  sizes: readonly GroupSize[];
  priority?: number;
  isNamedBy(scale: ScaleDefinition): boolean;
}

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
  const sizes = groups.map((group, at) => group.sizes.filter((size) => !isSmaller(start[at]!, size)));
  return { start, steps, order: tiers.flat(), sizes };
}

/** In a single line, labels go first. What still does not fit is for `chooseOverflow`. */
export function planSimplified(groups: readonly ScalableGroup[]): ScalingPlan {
  const tiers = tiersOf(groups);
  return {
    start: groups.map(() => 'large'),
    steps: shrinkingSteps(tiers),
    order: tiers.flat(),
    sizes: groups.map(() => ['large', 'medium', 'small']),
  };
}

function lastToFirst(count: number): number[] {
  return Array.from({ length: count }, (_, index) => count - 1 - index);
}
