import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition } from '../definition/controls.js';
import type { GroupSize } from '../definition/sizes.js';
import { cellsOf, type Arrangement, type Cell } from './arrangement.js';

/** Markup uses a button with neither label nor image to leave a gap. */
export function isSpacer({ label, image }: Cell, { type }: ControlDefinition): boolean {
  return !label && !image && type === 'button';
}

/**
 * A group's controls for the simplified layout, in the reading order of its classic one. At `large` they keep the
 * labels that they have there, at `medium` only large buttons do, and at `small` none.
 */
export function singleLineCells(
  classic: Arrangement,
  controls: ControlDefinition[],
  size: GroupSize,
): Cell[] {
  return cellsOf(classic)
    .filter((cell) => !isSpacer(cell, controls[cell.control]!))
    .map((cell) => ({
      control: cell.control,
      large: false,
      label: cell.label && (size === 'large' || (size === 'medium' && cell.large)),
      image: cell.image || kindOf(controls[cell.control]!).shape !== 'input',
      popup: true,
    }));
}

/** What is left in the line: the first `kept` controls, of which the last may be cut down to its main parts. */
export interface LineRemainder {
  kept: number;
  isLastCompact: boolean;
}

/** The line after shedding nothing, one step, two and so on. A font control is too wide to go in one step. */
export function lineRemainders(cells: Cell[], controls: ControlDefinition[]): LineRemainder[] {
  const remainders = cells.flatMap(({ control }, at) =>
    (controls[control]!.type === 'fontControl' ? [true, false] : [false]).map((isLastCompact) => ({
      kept: at + 1,
      isLastCompact,
    })),
  );
  return [...remainders.reverse(), { kept: 0, isLastCompact: false }];
}
