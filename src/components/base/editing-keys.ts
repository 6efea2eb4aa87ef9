import { isElement } from './dom.js';
import { isApple, lettersOf } from './keys.js';

const NOT_TEXT = /^(?:button|checkbox|color|file|image|radio|range|reset|submit)$/;
const CARET_AND_DELETION = /^(?:Backspace|Delete|Insert|Home|End|Arrow.+)$/;
/** With Mod: select all, the clipboard, undo and redo. With Shift as well: paste as text, and redo. */
const MOD_LETTERS = 'ACVXYZ';
const MOD_SHIFT_LETTERS = 'VZ';
/** With Control, these move the caret and delete in every field of Apple's systems. */
const APPLE_CONTROL_LETTERS = 'ABDEFHKTY';

export function isSingleLineField(target: unknown): boolean {
  return isElement(target, 'input') && !NOT_TEXT.test((target as HTMLInputElement).type);
}

/** Whether a text field uses this key to edit its text. */
export function isEditingKey(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  if (CARET_AND_DELETION.test(key)) return true;
  const isOneOf = (letters: string): boolean => lettersOf(event).some((letter) => letters.includes(letter));
  // Option types characters and accents.
  if (altKey) return isApple() && !ctrlKey && !metaKey && (key === 'Dead' || lettersOf(event).length > 0);
  if (isApple() ? metaKey : ctrlKey) return isOneOf(shiftKey ? MOD_SHIFT_LETTERS : MOD_LETTERS);
  return isApple() && ctrlKey && isOneOf(APPLE_CONTROL_LETTERS);
}
