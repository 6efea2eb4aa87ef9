import type { CommandState } from '../../framework/command-state.js';
import { oneLine, parseLabel, type Label } from '../../layout/label.js';

/** The content of a tooltip. */
export interface Tip {
  command?: CommandState;
  title: string;
  description?: string;
}

/** A command's label; without one its tooltip title, then `fallback` or its name. */
export function labelOf(command: CommandState, fallback?: string): Label {
  const label = parseLabel(command.label);
  if (label.text.trim()) return label;
  return {
    text: parseLabel(command.get('TooltipTitle')).text.trim() || (fallback ?? command.fallbackName),
    mnemonicAt: -1,
  };
}

/** A command's label as one line of plain text, for accessible names and lists. */
export function nameOf(command: CommandState, fallback?: string): string {
  return oneLine(labelOf(command, fallback).text);
}

/** A command's tooltip. Without a `TooltipTitle`, its title is the label. */
export function tipOf(command: CommandState, fallback?: string): Tip {
  return {
    command,
    title: parseLabel(command.get('TooltipTitle')).text || nameOf(command, fallback),
    description: command.get('TooltipDescription'),
  };
}

/** For a control whose label is always visible: its tooltip, or undefined if that would only repeat the label. */
export function extraTipOf(command: CommandState, fallback?: string): Tip | undefined {
  const tip = tipOf(command, fallback);
  return tip.description || tip.title !== nameOf(command, fallback) ? tip : undefined;
}
