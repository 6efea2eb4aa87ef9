// What a user's action does to its command, before the application hears of it.
import type { CommandState } from './command-state.js';
import type { Execution } from './properties.js';

export const PLAIN_PRESS: Execution = [null, null, null];

/** What pressing a command's button sends. A toggle sends its other state, and one of a radio group stays checked. */
export function pressOf(command: CommandState, isToggle: boolean): Execution {
  if (!isToggle) return PLAIN_PRESS;
  return ['BooleanValue', command.entry.radioGroup !== undefined || !command.get('BooleanValue'), null];
}

/** Whether an action would leave a command's value as it is. Applying a colour, a font or a gallery's item never counts as that. */
export function isNoChange(command: CommandState, [key, value, properties]: Execution): boolean {
  if (key === 'BooleanValue' || key === 'DecimalValue') return command.known(key) === value;
  if (key !== 'SelectedItem' || command.entry.kind !== 'comboBox') return false;
  return command.known(key) === value && command.choice.knownText === (properties.label ?? '');
}

/** Whether one press runs it. Any other command needs a choice first. */
export function runsByPress({ command: { type } }: CommandState): boolean {
  return type === 'action' || type === 'boolean' || type === 'unknown';
}

/** A control takes the user's value without the application's help. */
export function takeValue(command: CommandState, [key, value, properties]: Execution): void {
  if (key === 'BooleanValue') command.set(key, value);
  if (key === 'StringValue') command.set(key, value);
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
