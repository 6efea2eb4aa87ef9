/** A command's name or id. */
export type CommandKey = string | number;

/** Anything that shows a command. Without one, a command is generated for it. */
export interface CommandUse {
  command?: CommandKey;
}

export interface ModeBound {
  /** The application modes (0 to 31) in which it shows. Default: mode 0 alone. */
  modes?: number[];
}

export interface ButtonDefinition extends CommandUse, ModeBound {
  type: 'button';
  /** At the top level of a backstage: it shows the page's `slot` content of this name, rather than running. */
  page?: string;
}

/** The page's own `slot` content as a control. A command can give it a name, a keytip and a state. */
export interface SlotDefinition extends CommandUse {
  type: 'slot';
  name: string;
}

export interface ToggleButtonDefinition extends CommandUse {
  type: 'toggleButton';
}

export interface CheckBoxDefinition extends CommandUse {
  type: 'checkBox';
}

export interface MenuGroupDefinition extends CommandUse {
  type: 'menuGroup';
  /** Default: `majorItems` at the top of the application menu, else `standardItems`. */
  class?: 'standardItems' | 'majorItems';
  items?: ControlDefinition[];
}

/** Controls that stand outside any menu group form a group of their own. */
export type MenuContent = (ControlDefinition | MenuGroupDefinition)[];

export interface DropDownButtonDefinition extends CommandUse, ModeBound {
  type: 'dropDownButton';
  items?: MenuContent;
}

export interface SplitButtonDefinition extends CommandUse, ModeBound {
  type: 'splitButton';
  /** Default: the first button, toggle button or check box of the menu. */
  buttonItem?: ButtonDefinition | ToggleButtonDefinition;
  items?: MenuContent;
}

export interface SpinnerDefinition extends CommandUse {
  type: 'spinner';
}

export interface ComboBoxDefinition extends CommandUse {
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

interface GalleryBase extends CommandUse {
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

export interface ColorPickerDefinition extends CommandUse {
  type: 'dropDownColorPicker';
  /** Default: `themeColors`. It decides the defaults of the other fields. */
  colorTemplate?: 'themeColors' | 'standardColors' | 'highlightColors';
  chipSize?: 'small' | 'medium' | 'large';
  columns?: number;
  themeColorGridRows?: number;
  standardColorGridRows?: number;
  recentColorGridRows?: number;
  isAutomaticColorButtonVisible?: boolean;
  isNoColorButtonVisible?: boolean;
}

export interface FontControlDefinition extends CommandUse {
  type: 'fontControl';
  /** Default: `fontOnly`. It decides the defaults of the other fields. */
  fontType?: 'fontOnly' | 'fontWithColor' | 'richFont';
  isUnderlineButtonVisible?: boolean;
  isStrikethroughButtonVisible?: boolean;
  isHighlightButtonVisible?: boolean;
  isGrowShrinkButtonGroupVisible?: boolean;
  minimumFontSize?: number;
  maximumFontSize?: number;
  showTrueTypeOnly?: boolean;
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

export type GroupContent = (ControlDefinition | ControlGroupDefinition)[];
