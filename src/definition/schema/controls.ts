import { CONTROL_KINDS, controlTypesWhere, type ControlPlace } from '../control-kinds.js';
import type { ControlType } from '../controls.js';
import { attributes, elementOf, list, one, wrapper, type Field, type Rule, type Slot } from './rule.js';
import {
  bool,
  integer,
  lowerFirst,
  modes,
  oneOf,
  reference,
  slotName,
  text,
  type ValueType,
} from './values.js';

export const COMMAND = { CommandName: { field: 'command', type: reference } };
export const MODES = { ApplicationModes: { field: 'modes', type: modes } };

/** The rules of the controls that may stand in a place. Where a control has no rule for that place, its usual one applies. */
export function controlsIn(place: ControlPlace): string[] {
  const types = controlTypesWhere(({ places }) => places.includes(place));
  return types.map((type) => `${CONTROL_KINDS[type].element}@${place}`);
}

export const PLACEMENT = attributes({
  'web:Before': { field: 'before', type: reference, isExtra: true },
  'web:After': { field: 'after', type: reference, isExtra: true },
});
export const PRIORITY = attributes({ 'web:Priority': { field: 'priority', type: integer(), isExtra: true } });
const SIZE = { 'web:Size': { field: 'size', type: oneOf('Large', 'Medium', 'Small') } };
const RADIO = attributes({ 'web:RadioGroup': { field: 'radioGroup', type: text, isExtra: true } });

const MENU_CONTROLS = [...controlsIn('menu'), 'web:Separator'];
export const GROUP_CONTROLS = [...controlsIn('group'), 'ControlGroup', 'web:Row', 'web:Separator@group'];

type Attributes = Record<string, ValueType | Field>;

function part(element: string, own: Attributes, slots?: Slot[]): Rule {
  const type = lowerFirst(element.replace('web:', ''));
  return { type, attributes: attributes({ ...COMMAND, ...own, ...PLACEMENT }), slots };
}

function control(element: string, own: Attributes = {}, slots?: Slot[]): Rule {
  return part(element, { ...own, ...SIZE, ...PRIORITY }, slots);
}

function menuGroup(controls: string[]): Rule {
  return part('MenuGroup', { Class: oneOf('StandardItems', 'MajorItems') }, [list('items', controls)]);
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
const fontType = oneOf('FontOnly', 'FontWithColor', 'RichFont');
const fontList: Attributes = {
  MinimumFontSize: integer(1, 9999),
  MaximumFontSize: integer(1, 9999),
  ShowTrueTypeOnly: bool,
  ShowVerticalFonts: bool,
};

/** For each kind of control: the rule of its element, those for places where it differs, and those of its wrappers. */
const RULES_BY_KIND: Record<ControlType, Record<string, Rule>> = {
  button: {
    Button: control('Button', MODES),
    'Button@applicationMenu': control('Button', { ...MODES, 'web:Page': { field: 'page', type: slotName } }),
  },
  toggleButton: { ToggleButton: control('ToggleButton', RADIO) },
  checkBox: { CheckBox: control('CheckBox', RADIO) },
  splitButton: {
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
  },
  dropDownButton: {
    DropDownButton: control('DropDownButton', MODES, [list('items', [...MENU_CONTROLS, 'MenuGroup'])]),
  },
  dropDownGallery: {
    ...galleryRules('DropDownGallery', MODES),
    'DropDownGallery@applicationMenu': control('DropDownGallery', MODES),
  },
  splitButtonGallery: {
    ...galleryRules('SplitButtonGallery', MODES),
    'SplitButtonGallery@applicationMenu': control('SplitButtonGallery', MODES),
  },
  dropDownColorPicker: {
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
  },
  comboBox: {
    ComboBox: control('ComboBox', {
      IsEditable: bool,
      IsAutoCompleteEnabled: bool,
      ResizeType: oneOf('NoResize', 'VerticalResize'),
    }),
  },
  spinner: { Spinner: control('Spinner') },
  textBox: { 'web:TextBox': control('web:TextBox', { Placeholder: text }) },
  inRibbonGallery: galleryRules('InRibbonGallery', {
    MaxColumns: integer(),
    MinColumnsLarge: integer(),
    MaxColumnsMedium: integer(),
    MinColumnsMedium: integer(),
    MaxRows: integer(),
  }),
  fontControl: {
    FontControl: control('FontControl', {
      FontType: fontType,
      IsUnderlineButtonVisible: bool,
      IsStrikethroughButtonVisible: bool,
      IsHighlightButtonVisible: bool,
      IsGrowShrinkButtonGroupVisible: bool,
      ...fontList,
    }),
    'FontControl@miniToolbar': control('FontControl', {
      ...fontList,
      'web:FontType': { field: 'fontType', type: fontType },
    }),
  },
  slot: { 'web:Slot': control('Slot', { Name: { field: 'name', type: slotName, required: true } }) },
};

/** Among the toolbar's defaults a control only names its command. */
const quickAccessRules = controlsIn('quickAccess').map((name): [string, Rule] => [
  name,
  part(elementOf(name), { 'ApplicationDefaults.IsChecked': { field: 'isChecked', type: bool } }),
]);

export const CONTROL_RULES: Record<string, Rule> = {
  ...Object.fromEntries([...Object.values(RULES_BY_KIND).flatMap(Object.entries), ...quickAccessRules]),
  MenuGroup: menuGroup(MENU_CONTROLS),
  'MenuGroup@applicationMenu': menuGroup([...controlsIn('applicationMenu'), 'web:Separator']),
  'MenuGroup@miniToolbar': menuGroup(controlsIn('miniToolbar')),
  'web:Separator': part('web:Separator', {}),
  'web:Separator@group': { type: 'separator', attributes: PLACEMENT },
  'web:Row': { type: 'row', attributes: PLACEMENT, slots: [list('controls', controlsIn('group'))] },
  ControlGroup: {
    type: 'controlGroup',
    attributes: attributes({ SequenceNumber: { ...integer(1), code: 'SC1011' } }),
    slots: [list('controls', GROUP_CONTROLS)],
  },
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
};
