import type { CommandDefinition } from './ribbon.js';

/** A command's name or id. */
export type CommandKey = string | number;

/** Anything that shows a command. Without one, a command is generated for it. */
export interface CommandUse {
  command?: CommandKey;
}

/** A command may be declared where it is used. One without a `name` cannot go on the toolbar or be customised. */
export type InlineCommand = Omit<CommandDefinition, 'id' | 'symbol' | 'comment'>;

/** Where a part goes when it is contributed to a ribbon. Default: at the end. */
export interface Placement {
  /** The command of the sibling that it goes before. */
  before?: CommandKey;
  /** The command of the sibling that it goes after. */
  after?: CommandKey;
}

/** `large` is an icon over its label, `medium` an icon beside it, and `small` an icon alone. */
export type ControlSize = 'large' | 'medium' | 'small';

export interface ControlBase extends CommandUse, InlineCommand, Placement {
  /** In a group without a template. Once one control there has a size, the others are `medium`. */
  size?: ControlSize;
  /** Within its group, the lowest shrinks and overflows first. Default: 0. */
  priority?: number;
}

export interface RadioBound {
  /** Of the controls that share a radio group, one at most is checked. */
  radioGroup?: string;
}

export interface ModeBound {
  /** The application modes (0 to 31) in which it shows. Default: mode 0 alone. */
  modes?: number[];
}

export interface ButtonDefinition extends ControlBase, ModeBound {
  type: 'button';
  /** At the top level of a backstage: it shows the page's `slot` content of this name, rather than running. */
  page?: string;
}

/** The page's own `slot` content as a control. A command can give it a name, a keytip and a state. */
export interface SlotDefinition extends ControlBase {
  type: 'slot';
  name: string;
}

export interface ToggleButtonDefinition extends ControlBase, RadioBound {
  type: 'toggleButton';
}

export interface CheckBoxDefinition extends ControlBase, RadioBound {
  type: 'checkBox';
}

export interface MenuGroupDefinition extends CommandUse, InlineCommand, Placement {
  type: 'menuGroup';
  /** Default: `majorItems` at the top of the application menu, else `standardItems`. */
  class?: 'standardItems' | 'majorItems';
  items?: (ControlDefinition | SeparatorDefinition)[];
}

/** A line between controls. In a menu, the label of its command makes it a heading. */
export interface SeparatorDefinition extends CommandUse, InlineCommand, Placement {
  type: 'separator';
}

/** Controls that stand outside any menu group form a group of their own. */
export type MenuContent = (ControlDefinition | MenuGroupDefinition | SeparatorDefinition)[];

export interface DropDownButtonDefinition extends ControlBase, ModeBound {
  type: 'dropDownButton';
  items?: MenuContent;
}

export interface SplitButtonDefinition extends ControlBase, ModeBound {
  type: 'splitButton';
  /** Default: the command that it declares itself, else the first button, toggle button or check box of the menu. */
  buttonItem?: ButtonDefinition | ToggleButtonDefinition;
  items?: MenuContent;
}

export interface SpinnerDefinition extends ControlBase {
  type: 'spinner';
}

export interface TextBoxDefinition extends ControlBase {
  type: 'textBox';
  /** Shown while it is empty. */
  placeholder?: string;
}

export interface ComboBoxDefinition extends ControlBase {
  type: 'comboBox';
  /** Default: true. */
  isEditable?: boolean;
  /** Default: true. */
  isAutoCompleteEnabled?: boolean;
  /** Default: `noResize`. */
  resizeType?: 'noResize' | 'verticalResize';
}

export interface VerticalMenuLayout {
  type: 'verticalMenuLayout';
  /** Rows in view without scrolling. Default: -1, as many as fit. */
  rows?: number;
  /** Default: `vertical`. */
  gripper?: 'none' | 'vertical';
  isMultipleHighlightingEnabled?: boolean;
}

export interface FlowMenuLayout {
  type: 'flowMenuLayout';
  /** Rows in view without scrolling. Default: -1, as many as fit. */
  rows?: number;
  /** Default: 2. */
  columns?: number;
  /** Default: `corner`. */
  gripper?: 'none' | 'vertical' | 'corner';
}

interface GalleryBase extends ControlBase {
  /** What the application fills the gallery with. Default: `items`. */
  galleryType?: 'items' | 'commands';
  /** Default: true. */
  hasLargeItems?: boolean;
  itemWidth?: number;
  itemHeight?: number;
  textPosition?: 'bottom' | 'hide' | 'left' | 'overlap' | 'right' | 'top';
  menuLayout?: VerticalMenuLayout | FlowMenuLayout;
  /** The fixed commands below the gallery's items. */
  items?: MenuContent;
}

export interface DropDownGalleryDefinition extends GalleryBase, ModeBound {
  type: 'dropDownGallery';
}

export interface SplitButtonGalleryDefinition extends GalleryBase, ModeBound {
  type: 'splitButtonGallery';
}

export interface InRibbonGalleryDefinition extends GalleryBase {
  type: 'inRibbonGallery';
  maxColumns?: number;
  minColumnsLarge?: number;
  maxColumnsMedium?: number;
  minColumnsMedium?: number;
  /** Default: 1. */
  maxRows?: number;
}

export type GalleryDefinition =
  DropDownGalleryDefinition | SplitButtonGalleryDefinition | InRibbonGalleryDefinition;

export interface ColorPickerDefinition extends ControlBase {
  type: 'dropDownColorPicker';
  /** Default: `themeColors`. It decides the defaults of the other fields. */
  colorTemplate?: 'themeColors' | 'standardColors' | 'highlightColors';
  /** The size of a swatch. */
  chipSize?: 'small' | 'medium' | 'large';
  /** Swatches in a row. */
  columns?: number;
  /** Rows of theme colours. */
  themeColorGridRows?: number;
  /** Rows of standard colours. */
  standardColorGridRows?: number;
  /** Rows for the colours that the user picks under "More colors". */
  recentColorGridRows?: number;
  /** Whether "Automatic" is offered. */
  isAutomaticColorButtonVisible?: boolean;
  /** Whether "No color" is offered. */
  isNoColorButtonVisible?: boolean;
}

export interface FontControlDefinition extends ControlBase {
  type: 'fontControl';
  /** Default: `fontOnly`. It decides the defaults of the other fields. */
  fontType?: 'fontOnly' | 'fontWithColor' | 'richFont';
  /** Default: true. */
  isUnderlineButtonVisible?: boolean;
  /** Default: true. */
  isStrikethroughButtonVisible?: boolean;
  /** Adds the highlight colour to `fontWithColor`. */
  isHighlightButtonVisible?: boolean;
  /** Default: false for `fontOnly`, else true. */
  isGrowShrinkButtonGroupVisible?: boolean;
  /** Default: 1. */
  minimumFontSize?: number;
  /** Default: 9999. */
  maximumFontSize?: number;
  /** It has no effect, because a page cannot tell. */
  showTrueTypeOnly?: boolean;
  /** False leaves out the families that start with `@`. */
  showVerticalFonts?: boolean;
}

export type ControlDefinition =
  | ButtonDefinition
  | ToggleButtonDefinition
  | CheckBoxDefinition
  | DropDownButtonDefinition
  | SplitButtonDefinition
  | SpinnerDefinition
  | ComboBoxDefinition
  | TextBoxDefinition
  | GalleryDefinition
  | ColorPickerDefinition
  | FontControlDefinition
  | SlotDefinition;

export type ControlType = ControlDefinition['type'];

/** Marks the rows and clusters of the `ButtonGroups` templates. */
export interface ControlGroupDefinition {
  type: 'controlGroup';
  sequenceNumber?: number;
  controls?: GroupContent;
}

/** Controls side by side on one line of a group that has no template. */
export interface ControlRowDefinition extends Placement {
  type: 'row';
  controls?: ControlDefinition[];
}

export type GroupContent = (
  ControlDefinition | ControlGroupDefinition | ControlRowDefinition | SeparatorDefinition
)[];
