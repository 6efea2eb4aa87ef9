// The elements as a program sees them. Each property is also an attribute, in kebab case, unless it says otherwise.
import type {
  ColorPickerDefinition,
  ControlBase,
  ControlSize,
  FontControlDefinition,
  GalleryDefinition,
} from '../definition/controls.js';
import type { IconSource } from '../definition/icon-source.js';
import type { FontProperties } from '../framework/properties.js';

export interface RibbonCommonProperties {
  /** The name of its command. Only what is named can go on the Quick Access Toolbar or be customised. */
  name?: string;
  /** Plain text. */
  label?: string;
  /** A URL, SVG text or `library:name`, tinted with the text colour. A child with `slot="icon"` goes before it. */
  icon?: string;
  /** The icon is drawn in its own colours. */
  keepColors?: boolean;
  /** Shown in its tooltip, under its label. */
  tooltip?: string;
  /** A second line in a menu, and elsewhere the body of its tooltip. */
  description?: string;
  /** The keys that reach it after Alt. Default: automatic. */
  keytip?: string;
  /** Such as `Mod+B`. */
  shortcut?: string;
  /** On a tab, group or row it disables all that is inside. */
  disabled?: boolean;
  /** Takes it, and all that is inside, out of the ribbon. */
  hidden?: boolean;
  /** `large` is an icon over its label, `medium` (the default) an icon beside it, and `small` an icon alone. */
  size?: ControlSize;
  /** As the ribbon narrows, what has the lowest priority shrinks first. Default: 0. */
  priority?: number;
  /** The name of the sibling that it goes before, where it is merged into a loaded ribbon. */
  before?: string;
  /** The name of the sibling that it goes after, where it is merged into a loaded ribbon. */
  after?: string;
}

/** One of a long list, in place of a `<ribbon-item>`. */
export interface RibbonListItem {
  /** Default: its label. */
  value?: string | number;
  label?: string;
  /** A URL, SVG text, `library:name` or a node. */
  icon?: IconSource;
  /** The icon is drawn in its own colours. */
  keepColors?: boolean;
  /** The heading that it is listed under. */
  category?: string;
  /** For a recent item: its full path. */
  description?: string;
  /** Draws the item in place of its icon. */
  render?(): Node | string;
}

interface ListProperties {
  /** The `value` of the chosen item. It stays chosen when the items are reordered. */
  value?: string | number;
  /** A property only. It takes the place of `<ribbon-item>` children. */
  items?: readonly (RibbonListItem | (RibbonListItem & Record<string, unknown>))[];
}

interface CheckableProperties {
  /** Whether it is on. It follows the user. */
  checked?: boolean;
  /** Of those that share a radio group, one at most is checked. */
  radioGroup?: string;
}

type OptionsOf<Definition> = Omit<Definition, keyof ControlBase | 'type'>;

/** What each element has besides the common properties. */
export interface RibbonOwnProperties {
  /** A tab. It holds groups. */
  'ribbon-tab': object;
  /** Tabs that show unless it is `hidden`. */
  'ribbon-contextual-tabs': {
    /** Selects its first tab when it appears. */
    active?: boolean;
  };
  /** A group. It holds controls, rows, separators and one launcher. */
  'ribbon-group': {
    /** The name of one of the Windows ribbon's templates, which then lays the group out. */
    template?: string;
  };
  /** The dialog launcher in a group's corner. It fires `click`. */
  'ribbon-launcher': object;
  /** Controls side by side on one line. In a context popup, rows make the mini toolbar. */
  'ribbon-row': object;
  /** A line between controls. In a menu, a `label` makes it a heading. */
  'ribbon-separator': object;
  /** A button. It fires `click`, however it was run. */
  'ribbon-button': {
    /** In a backstage: it shows the ribbon's child with this `slot`, rather than running. */
    page?: string;
  };
  /** A button that stays pressed. */
  'ribbon-toggle-button': CheckableProperties;
  /** A check box. */
  'ribbon-check-box': CheckableProperties;
  /** A button that opens the menu inside it. */
  'ribbon-drop-down-button': object;
  /** A button with an arrow that opens the menu inside it. */
  'ribbon-split-button': {
    /** Its button half stays pressed. */
    toggle?: boolean;
    /** Whether the button half of a `toggle` is pressed. */
    checked?: boolean;
  };
  /** A list of items to choose one from. */
  'ribbon-combo-box': ListProperties & {
    /** The user may type text that is not in the list, which then is the `value`. */
    editable?: boolean;
  };
  /** Items shown as pictures, and below them a menu. */
  'ribbon-gallery': ListProperties & {
    /** `drop-down` (the default) is a button, `split` one with an arrow, and `inline` shows its items in the group. */
    kind?: 'drop-down' | 'split' | 'inline';
    /** How many items stand side by side. */
    columns?: number;
    /** How many rows show without scrolling. */
    rows?: number;
    /** Of an item's picture, in pixels. */
    itemWidth?: number;
    /** Of an item's picture, in pixels. */
    itemHeight?: number;
    /** Where an item's label stands. */
    textPosition?: GalleryDefinition['textPosition'];
  };
  /** An item of a combo box, a gallery or the recent items. Its content is drawn in place of an icon. */
  'ribbon-item': {
    /** Default: its label. */
    value?: string | number;
    /** The heading that it is listed under. */
    category?: string;
  };
  /** A field for one line of text. */
  'ribbon-text-box': {
    /** The committed text. */
    value?: string;
    /** Shown while it is empty. */
    placeholder?: string;
  };
  /** A field for a number. */
  'ribbon-spinner': {
    /** The committed number. */
    value?: number;
    /** Default: 0. */
    min?: number;
    /** Default: 100. */
    max?: number;
    /** Default: 1. Its decimal places are those that the field shows. */
    step?: number;
    /** Shown after the number. */
    unit?: string;
  };
  /** A button that applies a colour, with a palette. */
  'ribbon-color-picker': OptionsOf<ColorPickerDefinition> & {
    /** `#rrggbb`, `automatic` or `none`. */
    value?: string;
  };
  /** The family, size, styles and colours of a font. */
  'ribbon-font-control': OptionsOf<FontControlDefinition> & {
    /** Any fields of a font; as an attribute, in JSON. It reads back whole. */
    value?: Partial<FontProperties>;
  };
  /** Shows the ribbon's child whose `slot` is this element's `name`. */
  'ribbon-slot': object;
  /** The File menu. It holds a menu's controls and the recent items. */
  'ribbon-application-menu': {
    /** It fills the window. */
    backstage?: boolean;
  };
  /** The list of recent documents in the application menu. It holds items. */
  'ribbon-recent-items': ListProperties;
  /** The Quick Access Toolbar. It holds the controls that are on it by default. */
  'ribbon-quick-access': object;
  /** The Help button at the end of the tab row. It fires `click`. */
  'ribbon-help-button': object;
  /** A context menu. It holds a menu's controls, and rows, which make the mini toolbar. */
  'ribbon-context-popup': {
    /** A selector for the elements whose right click opens it. */
    for?: string;
  };
}

export type RibbonTag = keyof RibbonOwnProperties;

/** All that can be set on an element. */
export type RibbonProperties<Tag extends RibbonTag> = RibbonCommonProperties & RibbonOwnProperties[Tag];

/** An element's state always has a value to read. */
type WithState<Own> = Own & { [Key in Extract<keyof Own, 'checked' | 'value'>]-?: Own[Key] & {} };

interface RibbonMethods {
  'ribbon-context-popup': {
    /** Opens it with its corner at a point of the viewport, or as near as keeps it on screen. */
    showAt(clientX: number, clientY: number): void;
  };
}

/** `before` and `after` can be set too, but they read as the DOM's methods of those names, which frameworks call. */
export type RibbonElement<Tag extends RibbonTag = RibbonTag> = HTMLElement &
  Omit<RibbonCommonProperties, 'hidden' | 'before' | 'after'> &
  WithState<RibbonOwnProperties[Tag]> &
  (Tag extends keyof RibbonMethods ? RibbonMethods[Tag] : unknown);

type RibbonElementsByTag = { [Tag in RibbonTag]: RibbonElement<Tag> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the built-in map
  interface HTMLElementTagNameMap extends RibbonElementsByTag {}
}
