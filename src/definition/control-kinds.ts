import type { CommandType } from './command-index.js';
import type { ControlType } from './controls.js';

/** Where markup lets a control stand. A definition may put any control in any of them. */
export type ControlPlace = 'group' | 'menu' | 'miniToolbar' | 'applicationMenu' | 'quickAccess';

/**
 * How a control fills a group. A `button` can be large, and its icon can stand in for its label. An `input` and a
 * `checkBox` are one row high. What is `wide` takes the group's whole height. `content` is the page's, and fits anywhere.
 */
export type ControlShape = 'button' | 'input' | 'checkBox' | 'wide' | 'content';

type ValueKey =
  'BooleanValue' | 'SelectedItem' | 'StringValue' | 'DecimalValue' | 'ColorType' | 'Color' | 'FontProperties';

type WidthKey =
  'RepresentativeString' | 'MinValue' | 'MaxValue' | 'DecimalPlaces' | 'FormatString' | 'ItemsSource';

/** All that is known about a kind of control, apart from its attributes in markup and the element that draws it. */
export interface ControlKind {
  /** Its element in markup. */
  element: string;
  commandType: CommandType;
  shape: ControlShape;
  /** It takes keys of its own, so ARIA allows it in no menu, and a menu that holds it becomes a dialog. */
  isField: boolean;
  /** The property keys that hold what the user has chosen. The `value` flag invalidates them. */
  valueKeys: readonly ValueKey[];
  /** The property keys, besides its label and image, that change its width. */
  widthKeys: readonly WidthKey[];
  places: readonly ControlPlace[];
}

export const CONTROL_KINDS: Readonly<Record<ControlType, ControlKind>> = {
  button: {
    element: 'Button',
    commandType: 'action',
    shape: 'button',
    isField: false,
    valueKeys: [],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'applicationMenu', 'quickAccess'],
  },
  toggleButton: {
    element: 'ToggleButton',
    commandType: 'boolean',
    shape: 'button',
    isField: false,
    valueKeys: ['BooleanValue'],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'quickAccess'],
  },
  checkBox: {
    element: 'CheckBox',
    commandType: 'boolean',
    shape: 'checkBox',
    isField: false,
    valueKeys: ['BooleanValue'],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'quickAccess'],
  },
  splitButton: {
    element: 'SplitButton',
    commandType: 'anchor',
    shape: 'button',
    isField: false,
    valueKeys: [],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'applicationMenu'],
  },
  dropDownButton: {
    element: 'DropDownButton',
    commandType: 'anchor',
    shape: 'button',
    isField: false,
    valueKeys: [],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'applicationMenu'],
  },
  dropDownGallery: {
    element: 'DropDownGallery',
    commandType: 'collection',
    shape: 'button',
    isField: false,
    valueKeys: ['SelectedItem'],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'applicationMenu', 'quickAccess'],
  },
  splitButtonGallery: {
    element: 'SplitButtonGallery',
    commandType: 'collection',
    shape: 'button',
    isField: false,
    valueKeys: ['SelectedItem', 'BooleanValue'],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar', 'applicationMenu', 'quickAccess'],
  },
  dropDownColorPicker: {
    element: 'DropDownColorPicker',
    commandType: 'colorAnchor',
    shape: 'button',
    isField: false,
    valueKeys: ['ColorType', 'Color'],
    widthKeys: [],
    places: ['group', 'menu', 'miniToolbar'],
  },
  comboBox: {
    element: 'ComboBox',
    commandType: 'collection',
    shape: 'input',
    isField: true,
    valueKeys: ['SelectedItem', 'StringValue'],
    widthKeys: ['RepresentativeString'],
    places: ['group', 'miniToolbar', 'quickAccess'],
  },
  spinner: {
    element: 'Spinner',
    commandType: 'decimal',
    shape: 'input',
    isField: true,
    valueKeys: ['DecimalValue'],
    widthKeys: ['RepresentativeString', 'MinValue', 'MaxValue', 'DecimalPlaces', 'FormatString'],
    places: ['group', 'miniToolbar'],
  },
  textBox: {
    element: 'web:TextBox',
    commandType: 'text',
    shape: 'input',
    isField: true,
    valueKeys: ['StringValue'],
    widthKeys: ['RepresentativeString'],
    places: ['group', 'menu', 'miniToolbar', 'quickAccess'],
  },
  inRibbonGallery: {
    element: 'InRibbonGallery',
    commandType: 'collection',
    shape: 'wide',
    isField: false,
    valueKeys: ['SelectedItem'],
    widthKeys: ['ItemsSource'],
    places: ['group', 'quickAccess'],
  },
  fontControl: {
    element: 'FontControl',
    commandType: 'font',
    shape: 'wide',
    isField: true,
    valueKeys: ['FontProperties'],
    widthKeys: [],
    places: ['group', 'miniToolbar'],
  },
  slot: {
    element: 'web:Slot',
    commandType: 'anchor',
    shape: 'content',
    isField: true,
    valueKeys: [],
    widthKeys: [],
    places: ['group', 'miniToolbar'],
  },
};

export const CONTROL_TYPES = Object.keys(CONTROL_KINDS) as ControlType[];

export function isControlType(type: unknown): type is ControlType {
  return Object.hasOwn(CONTROL_KINDS, type as string);
}

export function kindOf({ type }: { type: ControlType }): ControlKind {
  return CONTROL_KINDS[type];
}

export function controlTypesWhere(isWanted: (kind: ControlKind) => boolean): ControlType[] {
  return CONTROL_TYPES.filter((type) => isWanted(CONTROL_KINDS[type]));
}
