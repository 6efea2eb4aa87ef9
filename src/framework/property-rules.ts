import type { CommandType } from '../definition/command-index.js';
import { CONTROL_KINDS } from '../definition/control-kinds.js';
import { describeValue, isObject, isThenable } from '../definition/describe-value.js';
import { isIconSource, type IconSource } from '../definition/icon-source.js';
import { UICollection } from './collection.js';
import { checkItem, isCollectionKey } from './item-rules.js';
import type { FontProperties, PropertyKey, PropertyValues } from './properties.js';

export interface PropertyRule<T> {
  /** Completes "must be ...". */
  expected: string;
  accepts(value: unknown): boolean;
  initial(): T;
  /** For a value with fields: says which of them is wrong. */
  explain?(value: unknown): string | undefined;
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

const icon: PropertyRule<IconSource> = {
  expected: 'a URL, SVG text or library:name as a string, or a node',
  accepts: isIconSource,
  initial: () => '',
};

const isColor = (value: unknown): value is string =>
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

const collection = <T>(): PropertyRule<UICollection<T>> => ({
  expected: 'a UICollection or an array of objects',
  accepts: (value) => value instanceof UICollection || Array.isArray(value),
  initial: () => new UICollection(),
});

const listOf = <T>(what: string, isItem: (item: unknown) => boolean): PropertyRule<readonly T[]> => ({
  expected: `an array of ${what}`,
  accepts: (value) => Array.isArray(value) && Array.from(value).every(isItem),
  initial: () => [],
});

const number = (
  initial: number,
  expected = 'a finite number',
  isInRange?: (value: number) => boolean,
): PropertyRule<number> => ({
  expected,
  accepts: (value) => Number.isFinite(value) && (isInRange?.(value as number) ?? true),
  initial: () => initial,
});

const fontStyle = choice('notSet', 'set', 'notAvailable');

const FONT_FIELDS: { [K in keyof FontProperties]: PropertyRule<FontProperties[K]> } = {
  family: text,
  size: number(0, 'a number of points, or 0', (size) => size >= 0),
  bold: fontStyle,
  italic: fontStyle,
  underline: fontStyle,
  strikethrough: fontStyle,
  verticalPositioning: choice('notSet', 'superscript', 'subscript', 'notAvailable'),
  foregroundColor: color('#000000'),
  foregroundColorType: choice('automatic', 'rgb'),
  backgroundColor: color('#ffff00'),
  backgroundColorType: choice('noColor', 'rgb'),
};

function explainFont(value: unknown): string | undefined {
  for (const [field, given] of Object.entries(isObject(value) ? value : {})) {
    if (!Object.hasOwn(FONT_FIELDS, field)) return `has no field "${field}"`;
    const { accepts, expected } = FONT_FIELDS[field as keyof FontProperties];
    if (given !== undefined && !accepts(given))
      return `needs ${field} to be ${expected}, not ${describeValue(given)}`;
  }
  return undefined;
}

const font: PropertyRule<FontProperties> = {
  expected: 'an object',
  accepts: (value) => isObject(value) && !isThenable(value) && !explainFont(value),
  explain: explainFont,
  initial: () =>
    Object.fromEntries(Object.entries(FONT_FIELDS).map(([field, rule]) => [field, rule.initial()])) as never,
};

const colors = listOf<string>('colours as #rrggbb', isColor);
const texts = listOf<string>('strings', text.accepts);

export const PROPERTY_RULES: { readonly [K in PropertyKey]: PropertyRule<PropertyValues[K]> } = {
  Enabled: flag(true),
  Visible: flag(true),
  Label: text,
  LabelDescription: text,
  TooltipTitle: text,
  TooltipDescription: text,
  Keytip: text,
  Icon: icon,
  SmallImage: image,
  LargeImage: image,
  SmallHighContrastImage: image,
  LargeHighContrastImage: image,
  BooleanValue: flag(false),
  ContextAvailable: choice('notAvailable', 'available', 'active'),
  ItemsSource: collection(),
  Categories: collection(),
  RecentItems: listOf('objects with a label', (item) => isObject(item) && typeof item.label === 'string'),
  SelectedItem: number(-1, 'an index, or -1', (index) => Number.isInteger(index) && index >= -1),
  StringValue: text,
  RepresentativeString: text,
  DecimalValue: number(0),
  MinValue: number(0),
  MaxValue: number(100),
  Increment: number(1, 'a number above 0', (step) => step > 0),
  DecimalPlaces: number(
    0,
    'a whole number from 0 to 20',
    (places) => Number.isInteger(places) && places >= 0 && places <= 20,
  ),
  FormatString: text,
  FontProperties: font,
  Color: color('#000000'),
  ColorType: choice('noColor', 'automatic', 'rgb'),
  ThemeColors: colors,
  StandardColors: colors,
  ThemeColorsTooltips: texts,
  StandardColorsTooltips: texts,
  ThemeColorsCategoryLabel: text,
  StandardColorsCategoryLabel: text,
  RecentColorsCategoryLabel: text,
  AutomaticColorLabel: text,
  NoColorLabel: text,
  MoreColorsLabel: text,
};

export const PROPERTY_KEYS = Object.keys(PROPERTY_RULES) as PropertyKey[];

/** The keys that the `value` flag invalidates: those of every kind of control that a type of command can serve. */
export const VALUE_KEYS: Partial<Record<CommandType, PropertyKey[]>> = {
  commandCollection: ['BooleanValue'],
  recentItems: ['RecentItems'],
  context: ['ContextAvailable'],
};
for (const { commandType, valueKeys } of Object.values(CONTROL_KINDS))
  VALUE_KEYS[commandType] = [...new Set([...(VALUE_KEYS[commandType] ?? []), ...valueKeys])];

export function checkKey(command: string, key: unknown): asserts key is PropertyKey {
  if (typeof key === 'string' && Object.hasOwn(PROPERTY_RULES, key)) return;
  throw new TypeError(`Command "${command}": there is no property key ${describeValue(key)}.`);
}

export function checkValue(command: string, key: PropertyKey, value: unknown): void {
  const rule = PROPERTY_RULES[key];
  if (!rule.accepts(value)) {
    const fault = rule.explain?.(value) ?? `must be ${rule.expected}, not ${describeValue(value)}`;
    throw new TypeError(`Command "${command}": ${key} ${fault}.`);
  }
  if (!isCollectionKey(key)) return;
  let index = 0;
  for (const item of value as Iterable<unknown>) checkItem(command, key, item, index++);
}
