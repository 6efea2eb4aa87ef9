import type { CommandType } from '../definition/command-index.js';
import type { IconSource } from '../definition/icon-source.js';
import type { UICollection, WithOwnFields } from './collection.js';

/** The module that `ui-ribbon types` writes adds each name and symbol to this. Until then any string will do. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it is there to be augmented
export interface RibbonCommands {}

type CommandName = [keyof RibbonCommands] extends [never] ? string : keyof RibbonCommands;

export interface Command {
  readonly id: number;
  readonly name: CommandName;
  readonly type: CommandType;
}

/** A command, or its id, `Name` or `Symbol`. */
export type CommandRef = number | CommandName | Command;

export type ContextAvailability = 'notAvailable' | 'available' | 'active';

/** An entry of a gallery, a combo box or the Quick Access Toolbar. */
export interface CollectionItem {
  label?: string;
  /** A URL. */
  image?: string;
  /** In place of an image: a URL, SVG text, `library:name` or a node. It is tinted with the text colour. */
  icon?: IconSource;
  /** The icon is drawn in its own colours. */
  keepColors?: boolean;
  /** The index of its category; -1 or absent for none. */
  categoryId?: number;
  /** In a command gallery or the toolbar: the command that it stands for. */
  commandId?: number | CommandName;
  /** For a command that no control uses: `action` makes a button, `boolean` a toggle button. */
  commandType?: CommandType;
  /** Draws the item in place of its image. A string is shown as text. */
  render?(): Node | string;
}

export type ColorType = 'noColor' | 'automatic' | 'rgb';

/** `notAvailable` disables the style's button. */
export type FontStyleState = 'notAvailable' | 'notSet' | 'set';

export interface FontProperties {
  /** Empty for a mixed selection. */
  family: string;
  /** In points; 0 for a mixed selection. */
  size: number;
  bold: FontStyleState;
  italic: FontStyleState;
  underline: FontStyleState;
  strikethrough: FontStyleState;
  verticalPositioning: 'notAvailable' | 'notSet' | 'superscript' | 'subscript';
  foregroundColor: string;
  foregroundColorType: 'automatic' | 'rgb';
  backgroundColor: string;
  backgroundColorType: 'noColor' | 'rgb';
}

/** While sizes are mixed, grow and shrink report `deltaSize` in place of a size. */
export type FontChanges = Partial<FontProperties> & { deltaSize?: 'grow' | 'shrink' };

export interface Category {
  label: string;
  /** Default: its index in the collection. */
  categoryId?: number;
}

export interface RecentItem {
  label: string;
  /** Its tooltip; normally the full path. */
  labelDescription?: string;
  pinned?: boolean;
}

/** Each property key, which is the Windows name without `UI_PKEY_`, with the type of its value. */
export interface PropertyValues {
  Enabled: boolean;
  Visible: boolean;
  Label: string;
  LabelDescription: string;
  TooltipTitle: string;
  TooltipDescription: string;
  Keytip: string;
  /** For every size: a URL, SVG text, `library:name` or a node. An empty string is none. */
  Icon: IconSource;
  /** A URL, or an empty string for none. */
  SmallImage: string;
  LargeImage: string;
  SmallHighContrastImage: string;
  LargeHighContrastImage: string;
  BooleanValue: boolean;
  ContextAvailable: ContextAvailability;
  ItemsSource: UICollection<CollectionItem>;
  Categories: UICollection<Category>;
  RecentItems: readonly RecentItem[];
  /** An index, or -1 for none. */
  SelectedItem: number;
  StringValue: string;
  /** Never shown; a field is made as wide as it. */
  RepresentativeString: string;
  DecimalValue: number;
  MinValue: number;
  MaxValue: number;
  Increment: number;
  DecimalPlaces: number;
  /** The unit after a spinner's number. */
  FormatString: string;
  FontProperties: FontProperties;
  /** `#rrggbb`. */
  Color: string;
  ColorType: ColorType;
  /** Empty, these and the labels below are the built-in ones. */
  ThemeColors: readonly string[];
  StandardColors: readonly string[];
  ThemeColorsTooltips: readonly string[];
  StandardColorsTooltips: readonly string[];
  ThemeColorsCategoryLabel: string;
  StandardColorsCategoryLabel: string;
  RecentColorsCategoryLabel: string;
  AutomaticColorLabel: string;
  NoColorLabel: string;
  MoreColorsLabel: string;
}

export type PropertyKey = keyof PropertyValues;

/** What a key can be set to: a plain array is taken for a collection, and a font may be given in part. */
export type PropertyInput<K extends PropertyKey> =
  PropertyValues[K] extends UICollection<infer Item>
    ? UICollection<Item> | readonly WithOwnFields<Item>[]
    : K extends 'RecentItems'
      ? readonly WithOwnFields<RecentItem>[]
      : K extends 'FontProperties'
        ? Partial<FontProperties>
        : PropertyValues[K];

/** The key, value and further properties that come with a user's action. */
export type Execution =
  | [key: null, value: null, properties: null]
  | [key: 'BooleanValue', value: boolean, properties: null]
  | [key: 'SelectedItem', value: number, properties: CollectionItem & Partial<RecentItem>]
  | [key: 'StringValue', value: string, properties: null]
  | [key: 'DecimalValue', value: number, properties: null]
  | [key: 'ColorType', value: ColorType, properties: { color?: string }]
  | [key: 'FontProperties', value: FontProperties, properties: { changedProperties: FontChanges }]
  | [key: 'RecentItems', value: readonly RecentItem[], properties: null];

export type ExecutionVerb = 'execute' | 'preview' | 'cancelPreview';
