import type {
  CommandKey,
  CommandUse,
  ControlType,
  GroupContent,
  InlineCommand,
  MenuContent,
  ModeBound,
  Placement,
} from './controls.js';
import type { ScalingPolicy, SizeDefinition } from './sizes.js';

/** The newest format of `RibbonDefinition` that this release reads. */
export const DEFINITION_VERSION = 1;

/** A string, alone or with the resource id and symbol that translations refer to. */
export type TextDefinition = string | { text?: string; id?: number; symbol?: string };

export interface ImageDefinition {
  /** A URL, or a path from the markup's folder. */
  source?: string;
  /** The lowest screen density that it serves. Default: 96. */
  minDpi?: number;
  id?: number;
  symbol?: string;
}

/** One image, or the same picture at several densities. */
export type ImageSet = string | ImageDefinition[];

export interface CommandDefinition {
  name?: string;
  /** From 2 to 59999. Default: the next free number. */
  id?: number;
  symbol?: string;
  comment?: string;
  /** `&` marks the mnemonic of a menu item, and `&&` is an ampersand. */
  label?: TextDefinition;
  labelDescription?: TextDefinition;
  tooltipTitle?: TextDefinition;
  tooltipDescription?: TextDefinition;
  keytip?: TextDefinition;
  smallImages?: ImageSet;
  largeImages?: ImageSet;
  smallHighContrastImages?: ImageSet;
  largeHighContrastImages?: ImageSet;
  /** One vector image for every size, tinted with the text colour. */
  icon?: string;
  /** The icon is drawn in its own colours. */
  keepColors?: boolean;
  /** Such as `Mod+B`. */
  shortcut?: string;
}

export interface GroupDefinition extends CommandUse, InlineCommand, Placement, ModeBound {
  /** On a narrow ribbon, the lowest shrinks and collapses first. Default: 0. */
  priority?: number;
  /** The name of a predefined or custom template, or a template of the group's own. */
  sizeDefinition?: string | SizeDefinition;
  controls?: GroupContent;
  /** The command behind its dialog launcher. */
  launcher?: CommandKey;
}

export interface TabDefinition extends CommandUse, InlineCommand, Placement, ModeBound {
  scalingPolicy?: ScalingPolicy;
  groups?: GroupDefinition[];
}

/** Contextual tabs, which show while their command's `ContextAvailable` says so. */
export interface TabGroupDefinition extends CommandUse, InlineCommand, Placement {
  tabs?: TabDefinition[];
}

export interface RecentItemsDefinition extends CommandUse, InlineCommand {
  /** Default: 10. */
  maxCount?: number;
  /** Default: true. */
  enablePinning?: boolean;
}

export interface ApplicationMenuDefinition extends CommandUse, InlineCommand {
  /** Default: `menu`. A `backstage` fills the window. */
  style?: 'menu' | 'backstage';
  recentItems?: RecentItemsDefinition;
  items?: MenuContent;
}

export interface QuickAccessDefault extends CommandUse, InlineCommand, Placement {
  type: Extract<
    ControlType,
    'button' | 'toggleButton' | 'checkBox' | 'comboBox' | 'textBox' | `${string}Gallery`
  >;
  /** Whether it starts on the toolbar, rather than only in the toolbar's menu. Default: true. */
  isChecked?: boolean;
}

export interface QuickAccessToolbarDefinition extends CommandUse {
  /** The command behind "More commands". */
  customizeCommand?: CommandKey;
  defaults?: QuickAccessDefault[];
}

/** A context menu, or a mini toolbar with one row for each menu group. */
export interface ContextPartDefinition {
  name: string;
  items?: MenuContent;
}

export interface ContextMapDefinition extends CommandUse {
  miniToolbar?: string;
  contextMenu?: string;
}

/** A whole ribbon as plain data. It survives `JSON.stringify`. */
export interface RibbonDefinition {
  /** The format's version. Default: 1. */
  version?: typeof DEFINITION_VERSION;
  name?: string;
  /** Default: `small`. */
  groupSpacing?: 'small' | 'medium' | 'large';
  commands?: CommandDefinition[];
  applicationMenu?: ApplicationMenuDefinition;
  quickAccessToolbar?: QuickAccessToolbarDefinition;
  helpButton?: CommandUse & InlineCommand;
  tabs?: TabDefinition[];
  contextualTabs?: TabGroupDefinition[];
  sizeDefinitions?: SizeDefinition[];
  miniToolbars?: ContextPartDefinition[];
  contextMenus?: ContextPartDefinition[];
  contextMaps?: ContextMapDefinition[];
}
