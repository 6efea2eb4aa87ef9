import { FONT_PART_NAMES, type FontPartName } from '../font-parts.js';
import { parseShortcut } from '../shortcut.js';

/**
 * What a definition holds in an attribute's place. It is free of the Windows compiler's limits on names and ranges.
 * An `option` is one of a few settings, and has a default to fall back on.
 */
export type Holding = 'text' | 'number' | 'reference' | 'modes' | 'option';

/** How one kind of attribute value is read and written. */
export interface ValueType {
  holds: Holding;
  /** Completes "must be ...". */
  expected: string;
  /** Gives undefined for text that is not of this type. */
  read(text: string): unknown;
  choices?: string[];
  write?(value: unknown): string;
  /** The diagnostic code for a bad value, where the compiler has a special one. */
  code?: string;
}

export const lowerFirst = (word: string): string => word.charAt(0).toLowerCase() + word.slice(1);
export const upperFirst = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

export const text: ValueType = { holds: 'text', expected: 'text', read: (value) => value };

export function oneOf(...choices: string[]): ValueType {
  return {
    holds: 'option',
    choices,
    expected: `one of ${choices.join(', ')}`,
    read: (value) => (choices.includes(value.trim()) ? lowerFirst(value.trim()) : undefined),
    write: (value) => upperFirst(String(value)),
  };
}

export const bool: ValueType = {
  holds: 'option',
  expected: 'true or false',
  read(value) {
    const word = value.trim().toLowerCase();
    return word === 'true' ? true : word === 'false' ? false : undefined;
  },
};

export function integer(min = -Infinity, max = Infinity): ValueType {
  const bounds = max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? ` of at least ${min}` : '';
  return {
    holds: 'number',
    expected: `a whole number${bounds}`,
    read(value) {
      // Adding zero turns -0 into 0, which is what JSON would make of it.
      const number = /^\s*[+-]?\d{1,15}\s*$/.test(value) ? Number(value) + 0 : NaN;
      return number >= min && number <= max ? number : undefined;
    },
  };
}

export const name: ValueType = {
  holds: 'text',
  expected: 'a name of at most 100 letters, digits and underscores that does not start with a digit',
  read: (value) => /^\s*([A-Za-z_]\w{0,99})\s*$/.exec(value)?.[1],
};

/** A command's name, or that of a part of a font command, such as `cmdFont.bold`. */
export const commandName: ValueType = {
  ...name,
  read(value) {
    const [, font = '', part] = /^\s*(\w+)\.(\w+)\s*$/.exec(value) ?? [];
    const isFontPart = name.read(font) && FONT_PART_NAMES.includes(part as FontPartName);
    return isFontPart ? value.trim() : name.read(value);
  },
};

export const id: ValueType = {
  holds: 'number',
  expected: 'a number from 2 to 59999, in decimal or as 0x hexadecimal',
  read(value) {
    const number = /^\s*(?:[1-9]\d{0,4}|0x[\da-f]{1,8})\s*$/i.test(value) ? Number(value) : NaN;
    return number >= 2 && number <= 59999 ? number : undefined;
  },
};

export const reference: ValueType = {
  holds: 'reference',
  expected: 'a name, or an id from 2 to 59999',
  read: (value) => name.read(value) ?? id.read(value),
};

export const slotName: ValueType = {
  holds: 'text',
  expected: 'the name of a slot, other than "title" and "end"',
  read: (value) => (['', 'title', 'end'].includes(value.trim()) ? undefined : value.trim()),
};

export const comment: ValueType = {
  holds: 'text',
  expected: 'one line of at most 250 characters',
  read: (value) => (/^[^\r\n\f]{0,250}$/.test(value) ? value : undefined),
};

export const modes: ValueType = {
  holds: 'modes',
  expected: 'numbers from 0 to 31, parted by commas',
  code: 'SC1036',
  read(value) {
    const parts = value.split(',');
    return parts.every((part) => /^(?:[12]?\d|3[01])$/.test(part.trim())) ? parts.map(Number) : undefined;
  },
};

export const shortcut: ValueType = {
  holds: 'option',
  expected: 'a key after any of Mod, Ctrl, Alt, Shift and Meta, such as Mod+Shift+B',
  read: (value) => parseShortcut(value) && value,
};
