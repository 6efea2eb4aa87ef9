import type { CommandType } from '../definition/command-index.js';
import { UICollection } from './collection.js';
import type { PropertyKey, PropertyValues } from './properties.js';

export interface PropertyRule<T> {
  /** Completes "must be ...". */
  expected: string;
  accepts(value: unknown): boolean;
  initial(): T;
}

export const flag = (initial: boolean): PropertyRule<boolean> => ({
  expected: 'true or false',
  accepts: (value) => typeof value === 'boolean',
  initial: () => initial,
});

const text: PropertyRule<string> = {
  expected: 'a string',
  accepts: (value) => typeof value === 'string',
  initial: () => '',
};

const image: PropertyRule<string> = { ...text, expected: 'a URL as a string' };

export const isColor = (value: unknown): value is string =>
  typeof value === 'string' && /^#[\da-f]{6}$/i.test(value);

export const color = (initial: string): PropertyRule<string> => ({
  expected: 'a colour as #rrggbb',
  accepts: (value) => value === initial || isColor(value),
  initial: () => initial,
});

const choice = <T extends string>(...choices: [T, ...T[]]): PropertyRule<T> => ({
  expected: `one of '${choices.join("', '")}'`,
  accepts: (value) => choices.includes(value as T),
  initial: () => choices[0],
});

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

const collection = <T>(): PropertyRule<UICollection<T>> => ({
  expected: 'a UICollection or an array of objects',
  accepts: (value) => value instanceof UICollection || (Array.isArray(value) && value.every(isObject)),
  initial: () => new UICollection(),
});

const listOf = <T>(what: string, isItem: (item: unknown) => boolean): PropertyRule<readonly T[]> => ({
  expected: `an array of ${what}`,
  accepts: (value) => Array.isArray(value) && value.every(isItem),
  initial: () => [],
});

export const PROPERTY_RULES: { readonly [K in PropertyKey]: PropertyRule<PropertyValues[K]> } = {
  Enabled: flag(true),
  Visible: flag(true),
  Label: text,
  LabelDescription: text,
  TooltipTitle: text,
  TooltipDescription: text,
  Keytip: text,
  SmallImage: image,
  LargeImage: image,
  SmallHighContrastImage: image,
  LargeHighContrastImage: image,
  BooleanValue: flag(false),
  ContextAvailable: choice('notAvailable', 'available', 'active'),
  ItemsSource: collection(),
  Categories: collection(),
  RecentItems: listOf('objects with a label', (item) => isObject(item) && typeof item.label === 'string'),
};

export const PROPERTY_KEYS = Object.keys(PROPERTY_RULES) as PropertyKey[];

/** The keys that the `value` flag invalidates. */
export const VALUE_KEYS: Partial<Record<CommandType, PropertyKey[]>> = {
  boolean: ['BooleanValue'],
  recentItems: ['RecentItems'],
  context: ['ContextAvailable'],
};

export function describeValue(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return isObject(value) ? (Array.isArray(value) ? 'this array' : 'this object') : String(value);
}

export function checkKey(command: string, key: unknown): asserts key is PropertyKey {
  if (typeof key === 'string' && Object.hasOwn(PROPERTY_RULES, key)) return;
  throw new TypeError(`Command "${command}": there is no property key ${describeValue(key)}.`);
}

export function checkValue(command: string, key: PropertyKey, value: unknown): void {
  const rule = PROPERTY_RULES[key];
  if (rule.accepts(value)) return;
  throw new TypeError(`Command "${command}": ${key} must be ${rule.expected}, not ${describeValue(value)}.`);
}
