import { kindOf } from './control-kinds.js';
import type {
  ButtonDefinition,
  CheckBoxDefinition,
  CommandUse,
  ControlDefinition,
  ControlType,
  GroupContent,
  MenuContent,
  MenuGroupDefinition,
  SplitButtonDefinition,
  ToggleButtonDefinition,
} from './controls.js';
import type { GroupDefinition, RibbonDefinition, TabDefinition } from './ribbon.js';

export type UseKind =
  | ControlType
  | 'applicationMenu'
  | 'recentItems'
  | 'quickAccessToolbar'
  | 'helpButton'
  | 'tabGroup'
  | 'tab'
  | 'group'
  | 'menuGroup'
  | 'contextMap';

export type UseVisitor = (use: CommandUse, kind: UseKind, parent: CommandUse | undefined) => void;

/** Core tabs, then contextual ones. */
export function allTabs({ tabs = [], contextualTabs = [] }: RibbonDefinition): TabDefinition[] {
  return [...tabs, ...contextualTabs.flatMap((group) => group.tabs ?? [])];
}

/** A group's controls in order, without the rows and control groups around them. */
export function flattenControls(
  content: GroupContent = [],
  found: ControlDefinition[] = [],
): ControlDefinition[] {
  for (const item of content) {
    if (item.type === 'controlGroup' || item.type === 'row') flattenControls(item.controls, found);
    else if (item.type !== 'separator') found.push(item);
  }
  return found;
}

const launchers = new WeakMap<GroupDefinition, ButtonDefinition>();

/** A group's dialog launcher, as the button that it is everywhere but in the group's corner. */
export function launcherOf(group: GroupDefinition): ButtonDefinition | undefined {
  if (group.launcher === undefined) return undefined;
  if (launchers.get(group)?.command !== group.launcher)
    launchers.set(group, { type: 'button', command: group.launcher });
  return launchers.get(group);
}

/** A group's controls, and last its launcher. */
export function controlsOf(group: GroupDefinition): ControlDefinition[] {
  return flattenControls(group.controls).concat(launcherOf(group) ?? []);
}

/** Controls that stand together in a menu, between two lines. */
export interface MenuSection extends MenuGroupDefinition {
  items?: ControlDefinition[];
}

/** A menu as groups alone: each run of bare controls becomes one, and a separator starts another. */
export function menuGroups(content: MenuContent = [], around?: MenuGroupDefinition): MenuSection[] {
  const groups: MenuSection[] = [];
  let run: ControlDefinition[] | undefined;
  const startRun = (command: CommandUse['command']): ControlDefinition[] => {
    const items: ControlDefinition[] = [];
    groups.push({
      type: 'menuGroup',
      ...(around?.class && { class: around.class }),
      ...(command !== undefined && { command }),
      items,
    });
    return items;
  };
  for (const item of content) {
    if (item.type === 'menuGroup') {
      const isWhole = !item.items?.some(({ type }) => type === 'separator');
      groups.push(...(isWhole ? [item as MenuSection] : menuGroups(item.items, item)));
      run = undefined;
    } else if (item.type === 'separator') {
      run = startRun(item.command);
    } else {
      (run ??= startRun(around?.command)).push(item);
    }
  }
  return groups;
}

export type PushControl = ButtonDefinition | ToggleButtonDefinition | CheckBoxDefinition;

export function isPushControl(control: ControlDefinition): control is PushControl {
  const { commandType } = kindOf(control);
  return commandType === 'action' || commandType === 'boolean';
}

/** What the button half of a split button runs. */
export function buttonItemOf(split: SplitButtonDefinition): PushControl | undefined {
  return (
    split.buttonItem ??
    menuGroups(split.items)
      .flatMap((group) => group.items ?? [])
      .find(isPushControl)
  );
}

/** Visits all that can name a command. The ribbon's own controls come before their copies elsewhere. */
export function forEachUse(definition: RibbonDefinition, visit: UseVisitor): void {
  const visitMenu = (content: MenuContent | undefined, parent: CommandUse | undefined): void => {
    for (const item of content ?? []) {
      visit(item, item.type === 'separator' ? 'menuGroup' : item.type, parent);
      if (item.type === 'button') continue;
      if ('buttonItem' in item && item.buttonItem) visit(item.buttonItem, item.buttonItem.type, item);
      if ('items' in item) visitMenu(item.items, item.type === 'menuGroup' ? parent : item);
    }
  };
  const visitTabs = (tabs: TabDefinition[] | undefined, parent?: CommandUse): void => {
    for (const tab of tabs ?? []) {
      visit(tab, 'tab', parent);
      for (const group of tab.groups ?? []) {
        visit(group, 'group', tab);
        visitMenu(controlsOf(group), group);
      }
    }
  };
  const { applicationMenu, quickAccessToolbar, helpButton } = definition;

  visitTabs(definition.tabs);
  for (const tabGroup of definition.contextualTabs ?? []) {
    visit(tabGroup, 'tabGroup', undefined);
    visitTabs(tabGroup.tabs, tabGroup);
  }
  if (applicationMenu) {
    visit(applicationMenu, 'applicationMenu', undefined);
    if (applicationMenu.recentItems) visit(applicationMenu.recentItems, 'recentItems', applicationMenu);
    visitMenu(applicationMenu.items, applicationMenu);
  }
  if (helpButton) visit(helpButton, 'helpButton', undefined);
  for (const part of definition.contextMenus ?? []) visitMenu(part.items, undefined);
  for (const part of definition.miniToolbars ?? []) visitMenu(part.items, undefined);
  for (const map of definition.contextMaps ?? []) visit(map, 'contextMap', undefined);
  if (quickAccessToolbar) {
    visit(quickAccessToolbar, 'quickAccessToolbar', undefined);
    visitMenu(quickAccessToolbar.defaults, quickAccessToolbar);
  }
}
