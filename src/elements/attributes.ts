import { parseShortcut } from '../definition/shortcut.js';
import { complain } from './complain.js';
import type { RibbonCommonProperties, RibbonOwnProperties, RibbonProperties, RibbonTag } from './types.js';

/**
 * A `flag` is on if it is there. A `switch` has a default of its own, so it also takes `false`. A list gives the
 * choices. What is `state` is read and written by `values.ts`.
 */
export type AttributeType = 'text' | 'number' | 'flag' | 'switch' | 'shortcut' | 'state' | readonly string[];

type TypesOf<Properties> = { [Name in Exclude<keyof Properties, 'items'>]-?: AttributeType };

const COMMON: TypesOf<RibbonCommonProperties> = {
  name: 'text',
  label: 'text',
  icon: 'text',
  keepColors: 'flag',
  tooltip: 'text',
  description: 'text',
  keytip: 'text',
  shortcut: 'shortcut',
  disabled: 'flag',
  hidden: 'flag',
  size: ['large', 'medium', 'small'],
  priority: 'number',
  before: 'text',
  after: 'text',
};

const CHECKABLE = { checked: 'state', radioGroup: 'text' } as const;

const OWN: { [Tag in RibbonTag]: TypesOf<RibbonOwnProperties[Tag]> } = {
  'ribbon-tab': {},
  'ribbon-contextual-tabs': { active: 'flag' },
  'ribbon-group': { template: 'text' },
  'ribbon-launcher': {},
  'ribbon-row': {},
  'ribbon-separator': {},
  'ribbon-button': { page: 'text' },
  'ribbon-toggle-button': CHECKABLE,
  'ribbon-check-box': CHECKABLE,
  'ribbon-drop-down-button': {},
  'ribbon-split-button': { toggle: 'flag', checked: 'state' },
  'ribbon-combo-box': { value: 'state', editable: 'flag' },
  'ribbon-gallery': {
    value: 'state',
    kind: ['drop-down', 'split', 'inline'],
    columns: 'number',
    rows: 'number',
    itemWidth: 'number',
    itemHeight: 'number',
    textPosition: ['bottom', 'hide', 'left', 'overlap', 'right', 'top'],
  },
  'ribbon-item': { value: 'text', category: 'text' },
  'ribbon-text-box': { value: 'state', placeholder: 'text' },
  'ribbon-spinner': { value: 'state', min: 'number', max: 'number', step: 'number', unit: 'text' },
  'ribbon-color-picker': {
    value: 'state',
    colorTemplate: ['themeColors', 'standardColors', 'highlightColors'],
    chipSize: ['small', 'medium', 'large'],
    columns: 'number',
    themeColorGridRows: 'number',
    standardColorGridRows: 'number',
    recentColorGridRows: 'number',
    isAutomaticColorButtonVisible: 'switch',
    isNoColorButtonVisible: 'switch',
  },
  'ribbon-font-control': {
    value: 'state',
    fontType: ['fontOnly', 'fontWithColor', 'richFont'],
    isUnderlineButtonVisible: 'switch',
    isStrikethroughButtonVisible: 'switch',
    isHighlightButtonVisible: 'switch',
    isGrowShrinkButtonGroupVisible: 'switch',
    minimumFontSize: 'number',
    maximumFontSize: 'number',
    showTrueTypeOnly: 'switch',
    showVerticalFonts: 'switch',
  },
  'ribbon-slot': {},
  'ribbon-application-menu': { backstage: 'flag' },
  'ribbon-recent-items': { value: 'state' },
  'ribbon-quick-access': {},
  'ribbon-help-button': {},
  'ribbon-context-popup': { for: 'text' },
};

export const TAGS = Object.keys(OWN) as RibbonTag[];

export const isTag = (name: string): name is RibbonTag => Object.hasOwn(OWN, name);

export const attributeOf = (property: string): string =>
  property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** An element's properties, each with its type. */
export function propertiesOf(tag: RibbonTag): Record<string, AttributeType> {
  return { ...COMMON, ...OWN[tag] };
}

const byAttribute = new Map<RibbonTag, Map<string, [property: string, type: AttributeType]>>();

const plain = (choice: string): string => choice.replaceAll('-', '').trim().toLowerCase();

/** Gives undefined for text that is not of the type. */
export function parseAttribute(type: AttributeType, text: string): unknown {
  if (type === 'flag') return true;
  if (type === 'switch') return { '': true, true: true, false: false }[plain(text)];
  if (type === 'number') return text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined;
  if (type === 'shortcut') return parseShortcut(text) && text;
  return typeof type === 'string' ? text : type.find((choice) => plain(choice) === plain(text));
}

const EXPECTED = {
  number: 'a number',
  switch: 'true or false',
  shortcut: 'a key after any of Mod, Ctrl, Alt, Shift and Meta, such as Mod+Shift+B',
};

/** What an element's attributes say, apart from its state. A bad value is complained of and left out, and an empty one is absent. */
export function readAttributes<Tag extends RibbonTag>(element: Element, tag: Tag): RibbonProperties<Tag> {
  let types = byAttribute.get(tag);
  if (!types) {
    types = new Map(Object.entries(propertiesOf(tag)).map((entry) => [attributeOf(entry[0]), entry]));
    byAttribute.set(tag, types);
  }
  const properties: Record<string, unknown> = {};
  for (const attribute of element.getAttributeNames()) {
    const [property, type] = types.get(attribute) ?? [];
    const text = property && element.getAttribute(attribute)!;
    if (!property || !type || type === 'state' || (!text && type !== 'flag' && type !== 'switch')) continue;
    const value = parseAttribute(type, text!);
    if (value !== undefined) properties[property] = value;
    else
      complainOfValue(
        element,
        attribute,
        Array.isArray(type) ? `one of ${type.join(', ')}` : EXPECTED[type as 'number'],
      );
  }
  return properties as RibbonProperties<Tag>;
}

export function complainOfValue(element: Element, attribute: string, expected: string): undefined {
  complain(element, `needs ${attribute} to be ${expected}, not "${element.getAttribute(attribute)}".`);
}
