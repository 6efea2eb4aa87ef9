import { COMMAND, controlsIn, GROUP_CONTROLS, MODES, PLACEMENT, PRIORITY } from './controls.js';
import { attributes, list, one, wrapper, type Rule } from './rule.js';
import { bool, integer, oneOf, reference, text } from './values.js';

const templateSlots = [wrapper('ControlNameMap'), list('sizes', ['GroupSizeDefinition'], 1, 3)];
const partName = attributes({ Name: { field: 'name', type: text, required: true } });

export const VIEW_RULES: Record<string, Rule> = {
  Application: { slots: [wrapper('Application.Commands'), wrapper('Application.Views')], ordered: true },
  'Application.Views': { slots: [wrapper('Ribbon'), wrapper('ContextPopup')] },
  Ribbon: {
    attributes: attributes({ Name: text, GroupSpacing: oneOf('Small', 'Medium', 'Large') }),
    slots: [
      'SizeDefinitions',
      'ApplicationMenu',
      'QuickAccessToolbar',
      'HelpButton',
      'Tabs',
      'ContextualTabs',
    ].map((property) => wrapper(`Ribbon.${property}`)),
  },

  'Ribbon.ApplicationMenu': { slots: [one('applicationMenu', ['ApplicationMenu'], 1)] },
  ApplicationMenu: {
    attributes: { ...COMMAND, 'web:Style': { field: 'style', type: oneOf('Menu', 'Backstage') } },
    slots: [wrapper('ApplicationMenu.RecentItems'), list('items', ['MenuGroup@applicationMenu'])],
    ordered: true,
  },
  'ApplicationMenu.RecentItems': { slots: [one('recentItems', ['RecentItems'], 1)] },
  RecentItems: { attributes: attributes({ ...COMMAND, MaxCount: integer(0), EnablePinning: bool }) },

  'Ribbon.QuickAccessToolbar': { slots: [one('quickAccessToolbar', ['QuickAccessToolbar'], 1)] },
  QuickAccessToolbar: {
    attributes: { ...COMMAND, CustomizeCommandName: { field: 'customizeCommand', type: reference } },
    slots: [wrapper('QuickAccessToolbar.ApplicationDefaults')],
  },
  'QuickAccessToolbar.ApplicationDefaults': { slots: [list('defaults', controlsIn('quickAccess'), 1, 20)] },
  'Ribbon.HelpButton': { slots: [one('helpButton', ['HelpButton'])] },
  HelpButton: { attributes: COMMAND },

  'Ribbon.Tabs': { slots: [list('tabs', ['Tab'], 1)] },
  'Ribbon.ContextualTabs': { slots: [list('contextualTabs', ['TabGroup'], 1)] },
  TabGroup: { attributes: { ...COMMAND, ...PLACEMENT }, slots: [list('tabs', ['Tab'], 1)] },
  Tab: {
    attributes: { ...COMMAND, ...MODES, ...PLACEMENT },
    slots: [wrapper('Tab.ScalingPolicy'), list('groups', ['Group'])],
    ordered: true,
  },
  Group: {
    attributes: attributes({
      ...COMMAND,
      ...MODES,
      SizeDefinition: text,
      'web:Launcher': { field: 'launcher', type: reference },
      ...PRIORITY,
      ...PLACEMENT,
    }),
    slots: [one('sizeDefinition', ['SizeDefinition@group']), list('controls', GROUP_CONTROLS)],
    ordered: true,
  },

  'Tab.ScalingPolicy': { slots: [one('scalingPolicy', ['ScalingPolicy'], 1)] },
  ScalingPolicy: {
    slots: [wrapper('ScalingPolicy.IdealSizes'), list('steps', ['Scale'], 0, 15)],
    ordered: true,
  },
  'ScalingPolicy.IdealSizes': { slots: [list('idealSizes', ['Scale'])] },
  Scale: {
    attributes: {
      Group: { field: 'group', type: reference, required: true },
      Size: {
        field: 'size',
        type: { ...oneOf('Large', 'Medium', 'Small', 'Popup'), code: 'SC1021' },
        required: true,
      },
    },
  },

  'Ribbon.SizeDefinitions': { slots: [list('sizeDefinitions', ['SizeDefinition'])] },
  SizeDefinition: {
    attributes: { Name: { field: 'name', type: reference, required: true } },
    slots: templateSlots,
    ordered: true,
  },
  'SizeDefinition@group': { slots: templateSlots, ordered: true },
  ControlNameMap: { slots: [list('controlNames', ['ControlNameDefinition'])] },
  ControlNameDefinition: { attributes: attributes({ Name: reference }) },
  GroupSizeDefinition: {
    attributes: attributes({ Size: oneOf('Large', 'Medium', 'Small') }),
    slots: [list('items', ['ControlSizeDefinition', 'ControlGroup@template', 'ColumnBreak', 'Row'])],
  },
  Row: { type: 'row', slots: [list('items', ['ControlSizeDefinition', 'ControlGroup@template'])] },
  'ControlGroup@template': { type: 'controlGroup', slots: [list('items', ['ControlSizeDefinition'])] },
  ColumnBreak: { type: 'columnBreak', attributes: attributes({ ShowSeparator: bool }) },
  ControlSizeDefinition: {
    type: 'control',
    attributes: attributes({
      ControlName: reference,
      ImageSize: oneOf('Large', 'Small'),
      IsLabelVisible: bool,
      IsImageVisible: bool,
      IsPopup: bool,
    }),
  },

  ContextPopup: {
    slots: ['MiniToolbars', 'ContextMenus', 'ContextMaps'].map((property) =>
      wrapper(`ContextPopup.${property}`),
    ),
    ordered: true,
  },
  'ContextPopup.MiniToolbars': { slots: [list('miniToolbars', ['MiniToolbar'])] },
  'ContextPopup.ContextMenus': { slots: [list('contextMenus', ['ContextMenu'])] },
  'ContextPopup.ContextMaps': { slots: [list('contextMaps', ['ContextMap'])] },
  MiniToolbar: { attributes: partName, slots: [list('items', ['MenuGroup@miniToolbar'], 1)] },
  ContextMenu: { attributes: partName, slots: [list('items', ['MenuGroup'], 1)] },
  ContextMap: { attributes: attributes({ ...COMMAND, MiniToolbar: text, ContextMenu: text }) },
};
