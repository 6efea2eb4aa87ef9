// How each element's `checked` or `value` stands in its attribute, and in its command.
import type { CommandState } from '../framework/command-state.js';
import { withFontFields } from '../framework/font-values.js';
import type { FontProperties, PropertyKey } from '../framework/properties.js';
import { PROPERTY_RULES } from '../framework/property-rules.js';
import { complainOfValue, parseAttribute } from './attributes.js';
import type { ValuedItem } from './items.js';
import type { RibbonTag } from './types.js';

export interface ValueRule<Value = unknown> {
  attribute: 'checked' | 'value';
  /** The property keys that hold it. */
  keys: PropertyKey[];
  /** What the element's attribute says, or the default. */
  parse(element: Element): Value;
  /** The text of the attribute for a value that is given to the property. Null takes the attribute away. */
  format(value: unknown): string | null;
  give(command: CommandState, value: Value): void;
  read(command: CommandState, element: Element): Value;
}

const asText = (value: unknown): string | null =>
  value === undefined || value === null ? null : String(value);
const attribute = (element: Element): string => element.getAttribute('value') ?? '';

const checked: ValueRule<boolean> = {
  attribute: 'checked',
  keys: ['BooleanValue'],
  parse: (element) => element.hasAttribute('checked'),
  // Frameworks hand over an attribute that has no value as an empty string.
  format: (value) => (value || value === '' ? '' : null),
  give: (command, value) => command.set('BooleanValue', value),
  read: (command) => command.known('BooleanValue'),
};

const text: ValueRule<string> = {
  attribute: 'value',
  keys: ['StringValue'],
  parse: attribute,
  format: asText,
  give: (command, value) => command.set('StringValue', value),
  read: (command) => command.known('StringValue'),
};

const number: ValueRule<number> = {
  attribute: 'value',
  keys: ['DecimalValue'],
  parse(element) {
    const value = attribute(element) && parseAttribute('number', attribute(element));
    return Number(value ?? complainOfValue(element, 'value', 'a number') ?? 0);
  },
  format: asText,
  give: (command, value) => command.set('DecimalValue', value),
  read: (command) => command.known('DecimalValue'),
};

const itemsOf = (command: CommandState): ValuedItem[] => [...command.known('ItemsSource')];
const indexOf = (command: CommandState, value: string | number): number =>
  itemsOf(command).findIndex((item) => String(item.value ?? item.label) === String(value));

const choice: ValueRule<string | number> = {
  attribute: 'value',
  keys: ['SelectedItem', 'StringValue'],
  parse: attribute,
  format: asText,
  give(command, value) {
    const index = indexOf(command, value);
    const { kind, use } = command.entry;
    const showsText =
      index < 0 && kind === 'comboBox' && (use as { isEditable?: boolean }).isEditable !== false;
    command.set('StringValue', showsText ? String(value) : '');
    command.set('SelectedItem', index);
    if (showsText) command.set('StringValue', String(value));
  },
  read(command, element) {
    const item = itemsOf(command)[command.known('SelectedItem')];
    const shown = command.choice.knownText;
    if (item && shown === (item.label ?? '')) return item.value ?? shown;
    // A value that is in no item is kept, because its item may be still to come.
    return shown || (indexOf(command, attribute(element)) < 0 ? attribute(element) : '');
  },
};

const color: ValueRule<string> = {
  attribute: 'value',
  keys: ['ColorType', 'Color'],
  parse(element) {
    const value = attribute(element).trim().toLowerCase() || 'none';
    if (/^#[\da-f]{3}$/.test(value)) return value.replace(/\w/g, '$&$&');
    if (/^(?:#[\da-f]{6}|automatic|none)$/.test(value)) return value;
    return complainOfValue(element, 'value', '#rrggbb, automatic or none') ?? 'none';
  },
  format: asText,
  give(command, value) {
    if (value.startsWith('#')) command.set('Color', value);
    command.set('ColorType', value === 'none' ? 'noColor' : value === 'automatic' ? value : 'rgb');
  },
  read: (command) =>
    ({ noColor: 'none', automatic: 'automatic', rgb: command.known('Color') })[command.known('ColorType')],
};

const FONT = PROPERTY_RULES.FontProperties;

/** A font with the given fields, and the defaults for the others. Undefined if they are not fields of a font. */
const wholeFont = (part: unknown): FontProperties | undefined =>
  FONT.accepts(part) ? withFontFields(FONT.initial(), part as Partial<FontProperties>) : undefined;

const font: ValueRule<FontProperties> = {
  attribute: 'value',
  keys: ['FontProperties'],
  parse(element) {
    let part: unknown;
    try {
      part = JSON.parse(attribute(element) || '{}');
    } catch {
      // It is complained of below.
    }
    const expected = `JSON such as {"family":"Arial","size":12}`;
    return wholeFont(part) ?? complainOfValue(element, 'value', expected) ?? FONT.initial();
  },
  format: (value) => (value && typeof value === 'object' ? JSON.stringify(value) : asText(value)),
  give: (command, value) => command.set('FontProperties', value),
  read: (command) => ({ ...command.known('FontProperties') }),
};

/** The application owns the list, and the value only tells which item was chosen last. */
const recent: ValueRule<string> = {
  ...text,
  keys: [],
  give() {},
  read: (_command, element) => attribute(element),
};

export const VALUE_RULES: Partial<Record<RibbonTag, ValueRule>> = {
  'ribbon-toggle-button': checked,
  'ribbon-check-box': checked,
  'ribbon-split-button': checked,
  'ribbon-combo-box': choice,
  'ribbon-gallery': choice,
  'ribbon-text-box': text,
  'ribbon-spinner': number,
  'ribbon-color-picker': color,
  'ribbon-font-control': font,
  'ribbon-recent-items': recent,
};

export const valueRuleOf = (element: Element): ValueRule | undefined =>
  VALUE_RULES[element.localName as RibbonTag];
