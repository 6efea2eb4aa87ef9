import { kindOf } from '../definition/control-kinds.js';
import type { ControlDefinition } from '../definition/controls.js';
import { fontPartsOf, type FontPartName } from '../definition/font-parts.js';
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

/** What can go to the overflow menu by itself: a control, or one part of a font control. */
export interface LineItem {
  cell: LineCell;
  part?: FontPartName;
  priority: number;
}

/** Less than one, so these decide only among controls of the same priority. */
const PART_PRIORITIES: Partial<Record<FontPartName, number>> = {
  bold: 0.5,
  italic: 0.5,
  underline: 0.5,
  grow: -0.5,
  shrink: -0.5,
  strikethrough: -0.5,
  subscript: -0.5,
  superscript: -0.5,
};
const LAUNCHER_PRIORITY = -0.5;

export function lineItems(
  cells: LineCell[],
  { controls, launcher }: GroupLayout,
  groupPriority = 0,
): LineItem[] {
  return cells.flatMap((cell): LineItem | LineItem[] => {
    const control = controls[cell.control]!;
    const priority = groupPriority + (cell === launcher ? LAUNCHER_PRIORITY : (control.priority ?? 0));
    if (control.type !== 'fontControl') return { cell, priority };
    return fontPartsOf(control).map((part) => ({
      cell,
      part,
      priority: priority + (PART_PRIORITIES[part] ?? 0),
    }));
  });
}
