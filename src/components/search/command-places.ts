import type { CommandUse, ControlDefinition, MenuContent } from '../../definition/controls.js';
import { buttonItemOf, controlsOf, isPushControl, menuGroups } from '../../definition/walk.js';
import { runsByPress } from '../../framework/actions.js';
import type { CommandState } from '../../framework/command-state.js';
import type { RibbonModel } from '../../framework/model.js';
import type { ShownTab } from '../../framework/tabs.js';

/** A command that the user can get to now, and the way there. */
export interface CommandPlace {
  command: CommandState;
  control?: ControlDefinition;
  tab?: ShownTab;
  /** Outermost first: a group or the application menu, then any menus. */
  path: CommandUse[];
  /** Something on the way is disabled. */
  isBlocked: boolean;
}

/** The controls of the commands that a command gallery has been given. */
function galleryCommands(model: RibbonModel, gallery: ControlDefinition): ControlDefinition[] {
  const command = model.commandOf(gallery);
  if (command.command.type !== 'commandCollection') return [];
  return [...command.known('ItemsSource')].flatMap(({ commandId }) => {
    const member = commandId ? model.find(commandId) : undefined;
    return member && runsByPress(member) && member.entry.use ? (member.entry.use as ControlDefinition) : [];
  });
}

/** Each available command once, at its first place: on the tabs, in the application menu, or among the toolbar's defaults. */
export function commandPlaces(model: RibbonModel): CommandPlace[] {
  const places = new Map<CommandState, CommandPlace>();
  const { applicationMenu, quickAccessToolbar, helpButton } = model.definition ?? {};
  type Way = Omit<CommandPlace, 'command' | 'control'>;

  const add = (use: CommandUse, way: Way, control?: ControlDefinition): void => {
    const command = model.commandOf(use);
    if (places.get(command)?.isBlocked !== false) places.set(command, { ...way, command, control });
  };
  const visit = (content: MenuContent | undefined, way: Way, hasModes = false): void => {
    for (const group of menuGroups(content)) {
      if (group.command !== undefined && !model.isVisible(group)) continue;
      const here = {
        ...way,
        isBlocked: way.isBlocked || (group.command !== undefined && !model.commandOf(group).get('Enabled')),
      };
      for (const control of (group.items ?? []).flatMap((item) => model.partsOf(item))) {
        if (!model.isVisible(control) || (hasModes && !model.isInMode('modes' in control ? control : {})))
          continue;
        if (control.type === 'slot' && control.command === undefined) continue;
        const isBlocked = here.isBlocked || !model.commandOf(control).get('Enabled');
        const buttonItem = control.type === 'splitButton' ? buttonItemOf(control) : undefined;
        if (buttonItem)
          add(buttonItem, { ...here, isBlocked: hasModes ? here.isBlocked : isBlocked }, buttonItem);
        else add(control, here, control);
        const inside = { ...here, path: [...way.path, control], isBlocked };
        if ('items' in control) visit(control.items, inside);
        visit(galleryCommands(model, control), inside);
      }
    }
  };

  for (const tab of model.tabs.shown()) {
    for (const group of model.tabs.groupsOf(tab.definition))
      visit(controlsOf(group), { tab, path: [group], isBlocked: false });
  }
  if (applicationMenu && model.isVisible(applicationMenu))
    visit(applicationMenu.items, { path: [applicationMenu], isBlocked: false }, true);
  if (quickAccessToolbar)
    visit(quickAccessToolbar.defaults?.filter(isPushControl), {
      path: [quickAccessToolbar],
      isBlocked: false,
    });
  if (helpButton && model.isVisible(helpButton)) add(helpButton, { path: [], isBlocked: false });
  return [...places.values()];
}
