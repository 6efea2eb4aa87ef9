import { namesOf, rowsOf } from './doc-tables.js';

const MENU = 'control popup menu menu-heading';
const TOGGLE = { parts: 'control', keyboard: ['Buttons'], keys: 'Toggle button and check box' };
const BUTTON = { parts: 'control', keyboard: ['Buttons'] };

/**
 * For each element: the parts that draw it, its headings in keyboard.md, and its heading in controls.md.
 * @type {Record<string, { parts?: string, keyboard?: string[], keys?: string }>}
 */
const DOCS = {
  'ribbon-tab': { parts: 'tab tab-row card', keyboard: ['Tabs'] },
  'ribbon-contextual-tabs': { parts: 'tab context-label', keyboard: ['Tabs'], keys: 'Contextual tabs' },
  'ribbon-group': { parts: 'group group-label popup' },
  'ribbon-launcher': BUTTON,
  'ribbon-row': {},
  'ribbon-separator': { parts: 'menu-heading' },
  'ribbon-button': { ...BUTTON, parts: 'control tooltip keytip' },
  'ribbon-toggle-button': TOGGLE,
  'ribbon-check-box': TOGGLE,
  'ribbon-drop-down-button': { parts: MENU, keyboard: ['Menus'] },
  'ribbon-split-button': { ...TOGGLE, parts: MENU, keyboard: ['Buttons', 'Menus'] },
  'ribbon-combo-box': { parts: 'field popup item', keyboard: ['Combo boxes'], keys: 'Combo box' },
  'ribbon-gallery': {
    parts: 'control gallery popup item',
    keyboard: ['Galleries and palettes'],
    keys: 'Galleries',
  },
  'ribbon-item': { parts: 'item' },
  'ribbon-text-box': { parts: 'field', keyboard: ['Text fields'], keys: 'Text box' },
  'ribbon-spinner': { parts: 'field control', keyboard: ['Spinners', 'Text fields'], keys: 'Spinner' },
  'ribbon-color-picker': { parts: MENU, keyboard: ['Galleries and palettes'], keys: 'Colour picker' },
  'ribbon-font-control': {
    parts: 'control field popup item',
    keyboard: ['Buttons', 'Combo boxes'],
    keys: 'Font control',
  },
  'ribbon-slot': {},
  'ribbon-application-menu': { parts: `${MENU} backstage backstage-page`, keyboard: ['Menus'] },
  'ribbon-recent-items': { parts: 'control', keyboard: ['Recent items'], keys: 'Recent items' },
  'ribbon-quick-access': {
    parts: 'quick-access title-bar control',
    keyboard: ['Buttons'],
    keys: 'Quick Access Toolbar',
  },
  'ribbon-help-button': BUTTON,
  'ribbon-context-popup': { parts: `${MENU} mini-toolbar`, keyboard: ['Menus'] },
};

const PARTS = namesOf('theming', 'Parts', '`ui-ribbon::part');
const COMMON_KEYS = {
  name: 'Enabled',
  description: 'This, `Label` and the other [keys of every command](framework.md#property-keys)',
};

/** @param {string} column @param {string} type */
const tokens = (column, type) =>
  namesOf('theming', 'Tokens', column).map(({ name, description }) => ({
    name,
    description: `Default: ${description}`,
    type: { text: name.endsWith('-shadow') ? '*' : type },
  }));

export const ribbonDocs = {
  cssProperties: [...tokens('Colour', '<color>'), ...tokens('Size or font', '*')],
  cssParts: PARTS,
  propertyKeys: namesOf('theming', 'The Windows colour keys', 'Key'),
  keyboard: rowsOf('keyboard', 'Keyboard', 'Keys'),
};

/**
 * `cssParts` are those of the `<ui-ribbon>` that draws the element.
 * @param {string} tag
 */
export function elementDocs(tag) {
  if (!DOCS[tag]) throw new Error(`element-docs.js lacks <${tag}>.`);
  const { parts = '', keyboard = [], keys } = DOCS[tag];
  const hasCommand = !/row|separator|item$/.test(tag);
  return {
    cssParts: PARTS.filter(({ name }) => parts.split(' ').includes(name)),
    propertyKeys: [...(keys ? namesOf('controls', keys, 'Key') : []), ...(hasCommand ? [COMMON_KEYS] : [])],
    keyboard: keyboard.flatMap((heading) => rowsOf('keyboard', heading, 'Keys')),
  };
}
