import type { CommandType } from '../definition/command-index.js';
import type { UICollection } from './collection.js';

export interface Command {
  readonly id: number;
  readonly name: string;
  readonly type: CommandType;
}

/** A command, or its id, `Name` or `Symbol`. */
export type CommandRef = number | string | Command;

export type ContextAvailability = 'notAvailable' | 'available' | 'active';

/** An entry of a gallery, a combo box or the Quick Access Toolbar. */
export interface CollectionItem {
  label?: string;
  /** A URL. */
  image?: string;
  /** The index of its category; -1 or absent for none. */
  categoryId?: number;
  /** In a command gallery or the toolbar: the command that it stands for. */
  commandId?: number | string;
  commandType?: CommandType;
}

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
}

export type PropertyKey = keyof PropertyValues;

/** What a key can be set to: a plain array is taken in place of a collection. */
export type PropertyInput<K extends PropertyKey> =
  PropertyValues[K] extends UICollection<infer Item>
    ? UICollection<Item> | readonly Item[]
    : PropertyValues[K];

/** The key, value and further properties that come with a user's action. */
export type Execution =
  | [key: null, value: null, properties: null]
  | [key: 'BooleanValue', value: boolean, properties: null]
  | [key: 'SelectedItem', value: number, properties: CollectionItem & Partial<RecentItem>]
  | [key: 'RecentItems', value: readonly RecentItem[], properties: null];

export type ExecutionVerb = 'execute' | 'preview' | 'cancelPreview';
