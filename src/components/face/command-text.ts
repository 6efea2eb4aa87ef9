import type { CommandState } from '../../framework/command-state.js';
import { oneLine, parseLabel, type Label } from '../../layout/label.js';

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

export function nameOf(command: CommandState, fallback?: string): string {
  return oneLine(labelOf(command, fallback).text);
}

/** The label stands in for a missing title. */
export function tipOf(command: CommandState, fallback?: string): Tip {
  return {
    command,
    title: parseLabel(command.get('TooltipTitle')).text || nameOf(command, fallback),
    description: command.get('TooltipDescription'),
  };
}

/** For what always shows its label: a tooltip only if it says more. */
export function extraTipOf(command: CommandState, fallback?: string): Tip | undefined {
  const tip = tipOf(command, fallback);
  return tip.description || tip.title !== nameOf(command, fallback) ? tip : undefined;
}
