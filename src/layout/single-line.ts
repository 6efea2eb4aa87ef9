import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition } from '../definition/controls.js';
import type { GroupSize } from '../definition/sizes.js';
import { cellsOf, type Arrangement, type Cell } from './arrangement.js';
import type { GroupLayout } from './group-layout.js';

export interface LineCell extends Cell {
  isAfterSeparator?: boolean;
}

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
  { controls, isSized }: GroupLayout,
  size: GroupSize,
): LineCell[] {
  // A template's lines part columns, which a single line does not have. Those that an author placed stay.
  const afterSeparators = classic.flatMap((column) =>
    isSized && column.separator ? cellsOf([column]).slice(0, 1) : [],
  );
  return cellsOf(classic)
    .filter((cell) => !isSpacer(cell, controls[cell.control]!))
    .map((cell) => ({
      control: cell.control,
      large: false,
      label: cell.label && (size === 'large' || (size === 'medium' && cell.large)),
      image: cell.image || kindOf(controls[cell.control]!).shape !== 'input',
      popup: true,
      isAfterSeparator: afterSeparators.includes(cell),
    }));
}

/** The cells as one row, in a column for each stretch between separators. */
export function lineArrangement(cells: LineCell[]): Arrangement {
  const stretches: LineCell[][] = [];
  for (const cell of cells)
    if (cell.isAfterSeparator || !stretches.at(-1)?.push(cell)) stretches.push([cell]);
  return stretches.map((stretch, at) => ({ rows: [[stretch]], fill: 'full', separator: at > 0 }));
}

/** What is left in the line. `compact` is a font control among those that is cut down to its main parts. */
export interface LineRemainder {
  kept: LineCell[];
  compact?: LineCell;
}

/**
 * The line after shedding nothing, one step, two and so on. The lowest priority goes first, and of equals the last.
 * A font control is too wide to go in one step.
 */
export function lineRemainders(cells: LineCell[], controls: ControlDefinition[]): LineRemainder[] {
  const priorityOf = ({ control }: Cell): number => controls[control]!.priority ?? 0;
  let kept = cells;
  const remainders: LineRemainder[] = [{ kept }];
  for (const cell of cells.toReversed().sort((a, b) => priorityOf(a) - priorityOf(b))) {
    if (controls[cell.control]!.type === 'fontControl') remainders.push({ kept, compact: cell });
    remainders.push({ kept: (kept = kept.filter((other) => other !== cell)) });
  }
  return remainders;
}
