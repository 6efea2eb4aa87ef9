import { attributes, list, one, wrapper, type Field, type Rule, type Slot } from './rule.js';
import { bool, integer, lowerFirst, modes, oneOf, reference, slotName, type ValueType } from './values.js';

export const COMMAND = { CommandName: { field: 'command', type: reference } };
export const MODES = { ApplicationModes: { field: 'modes', type: modes } };

const MENU_CONTROLS = [
  'Button',
  'ToggleButton',
  'CheckBox',
  'SplitButton',
  'DropDownButton',
  'DropDownGallery',
  'SplitButtonGallery',
  'DropDownColorPicker',
];
export const GROUP_CONTROLS = [
  ...MENU_CONTROLS,
  'ComboBox',
  'Spinner',
  'InRibbonGallery',
  'FontControl',
  'ControlGroup',
  'web:Slot',
];
const TOOLBAR_CONTROLS = [...MENU_CONTROLS, 'ComboBox', 'Spinner', 'FontControl@toolbar', 'web:Slot'];
const APPLICATION_CONTROLS = [
  'Button@application',
  'SplitButton',
  'DropDownButton',
  'DropDownGallery@application',
  'SplitButtonGallery@application',
];
const QUICK_ACCESS_ELEMENTS = [
  'Button',
  'ToggleButton',
  'CheckBox',
  'ComboBox',
  'DropDownGallery',
  'SplitButtonGallery',
  'InRibbonGallery',
];
export const QUICK_ACCESS_CONTROLS = QUICK_ACCESS_ELEMENTS.map((element) => `${element}@quickAccess`);

type Attributes = Record<string, ValueType | Field>;

function control(element: string, own: Attributes = {}, slots?: Slot[]): Rule {
  return { type: lowerFirst(element), attributes: attributes({ ...COMMAND, ...own }), slots };
}

function menuGroup(controls: string[]): Rule {
  return control('MenuGroup', { Class: oneOf('StandardItems', 'MajorItems') }, [list('items', controls)]);
}

const bareItems = list('items', MENU_CONTROLS);
const menuGroups: Rule = { slots: [list('items', ['MenuGroup'], 1)] };

function galleryRules(element: string, own: Attributes): Record<string, Rule> {
  const shared: Attributes = {
    Type: { field: 'galleryType', type: oneOf('Items', 'Commands') },
    HasLargeItems: bool,
    ItemWidth: integer(),
    ItemHeight: integer(),
    TextPosition: oneOf('Bottom', 'Hide', 'Left', 'Overlap', 'Right', 'Top'),
  };
  const slots = [wrapper(`${element}.MenuLayout`), bareItems, wrapper(`${element}.MenuGroups`)];
  return {
    [element]: { ...control(element, { ...shared, ...own }, slots), ordered: true },
    [`${element}.MenuLayout`]: { slots: [one('menuLayout', ['VerticalMenuLayout', 'FlowMenuLayout'], 1)] },
    [`${element}.MenuGroups`]: menuGroups,
  };
}

const gridSize = integer(1, 256);
const fontList: Attributes = {
  MinimumFontSize: integer(1, 9999),
  MaximumFontSize: integer(1, 9999),
  ShowTrueTypeOnly: bool,
  ShowVerticalFonts: bool,
};

export const CONTROL_RULES: Record<string, Rule> = {
  MenuGroup: menuGroup(MENU_CONTROLS),
  'MenuGroup@application': menuGroup(APPLICATION_CONTROLS),
  'MenuGroup@toolbar': menuGroup(TOOLBAR_CONTROLS),
  ControlGroup: {
    type: 'controlGroup',
    attributes: attributes({ SequenceNumber: { ...integer(1), code: 'SC1011' } }),
    slots: [list('controls', GROUP_CONTROLS)],
  },
  Button: control('Button', MODES),
  'Button@application': control('Button', { ...MODES, 'web:Page': { field: 'page', type: slotName } }),
  'web:Slot': control('Slot', { Name: { field: 'name', type: slotName, required: true } }),
  ToggleButton: control('ToggleButton'),
  CheckBox: control('CheckBox'),
  Spinner: control('Spinner'),
  ComboBox: control('ComboBox', {
    IsEditable: bool,
    IsAutoCompleteEnabled: bool,
    ResizeType: oneOf('NoResize', 'VerticalResize'),
  }),
  DropDownButton: control('DropDownButton', MODES, [list('items', [...MENU_CONTROLS, 'MenuGroup'])]),
  SplitButton: {
    ...control('SplitButton', MODES, [
      wrapper('SplitButton.ButtonItem'),
      bareItems,
      wrapper('SplitButton.MenuGroups'),
    ]),
    ordered: true,
  },
  'SplitButton.ButtonItem': { slots: [one('buttonItem', ['Button', 'ToggleButton'])] },
  'SplitButton.MenuGroups': menuGroups,
  ...galleryRules('DropDownGallery', MODES),
  ...galleryRules('SplitButtonGallery', MODES),
  ...galleryRules('InRibbonGallery', {
    MaxColumns: integer(),
    MinColumnsLarge: integer(),
    MaxColumnsMedium: integer(),
    MinColumnsMedium: integer(),
    MaxRows: integer(),
  }),
  'DropDownGallery@application': control('DropDownGallery', MODES),
  'SplitButtonGallery@application': control('SplitButtonGallery', MODES),
  VerticalMenuLayout: {
    type: 'verticalMenuLayout',
    attributes: attributes({
      Rows: integer(),
      Gripper: oneOf('None', 'Vertical'),
      IsMultipleHighlightingEnabled: bool,
    }),
  },
  FlowMenuLayout: {
    type: 'flowMenuLayout',
    attributes: attributes({
      Rows: integer(),
      Columns: integer(),
      Gripper: oneOf('None', 'Vertical', 'Corner'),
    }),
  },
  DropDownColorPicker: control('DropDownColorPicker', {
    ColorTemplate: oneOf('ThemeColors', 'StandardColors', 'HighlightColors'),
    ChipSize: oneOf('Small', 'Medium', 'Large'),
    Columns: gridSize,
    ThemeColorGridRows: gridSize,
    StandardColorGridRows: gridSize,
    RecentColorGridRows: gridSize,
    IsAutomaticColorButtonVisible: bool,
    IsNoColorButtonVisible: bool,
  }),
  FontControl: control('FontControl', {
    FontType: oneOf('FontOnly', 'FontWithColor', 'RichFont'),
    IsUnderlineButtonVisible: bool,
    IsStrikethroughButtonVisible: bool,
    IsHighlightButtonVisible: bool,
    IsGrowShrinkButtonGroupVisible: bool,
    ...fontList,
  }),
  'FontControl@toolbar': control('FontControl', fontList),
  ...Object.fromEntries(
    QUICK_ACCESS_ELEMENTS.map((element) => [
      `${element}@quickAccess`,
      control(element, { 'ApplicationDefaults.IsChecked': { field: 'isChecked', type: bool } }),
    ]),
  ),
};
