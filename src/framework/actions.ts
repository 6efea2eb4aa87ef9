// What a user's action does to its command, before the application hears of it.
import type { CommandState } from './command-state.js';
import type { Execution } from './properties.js';

export const PLAIN_PRESS: Execution = [null, null, null];

/** What pressing a command's button sends. A toggle sends its other state. */
export function pressOf(command: CommandState, isToggle: boolean): Execution {
  return isToggle ? ['BooleanValue', !command.get('BooleanValue'), null] : PLAIN_PRESS;
}

/** Whether one press runs it. Any other command needs a choice first. */
export function runsByPress({ command: { type } }: CommandState): boolean {
  return type === 'action' || type === 'boolean' || type === 'unknown';
}

/** A control takes the user's value without the application's help. */
export function takeValue(command: CommandState, [key, value, properties]: Execution): void {
  if (key === 'BooleanValue') command.set(key, value);
  if (key === 'DecimalValue') command.set(key, value);
  if (key === 'ColorType') {
    command.set(key, value);
    if (properties.color) command.set('Color', properties.color);
  }
  if (key === 'FontProperties') {
    const { deltaSize, ...changed } = properties.changedProperties;
    if (!deltaSize) command.set(key, changed);
  }
  if (key === 'SelectedItem' && command.command.type !== 'recentItems') {
    command.set(key, value);
    // Text that is in no list.
    if (value < 0) command.set('StringValue', properties.label ?? '');
  }
}
