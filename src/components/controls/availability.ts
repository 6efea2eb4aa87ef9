import type { ControlDefinition, MenuContent } from '../../definition/controls.js';
import { marksOf } from '../../definition/marks.js';
import { buttonItemOf, menuGroups } from '../../definition/walk.js';
import type { RibbonModel } from '../../framework/model.js';

/** A menu with nothing to choose disables its button. It stops at the first item that works, to ask no more than needed. */
export function hasEnabledItem(model: RibbonModel, menu: { items?: MenuContent }): boolean {
  // One that is written as elements may be filled as it opens.
  if (marksOf(menu).origin && !menu.items?.length) return true;
  return menuGroups(menu.items).some((group) => {
    const isOn =
      group.command === undefined || (model.isVisible(group) && model.commandOf(group).get('Enabled'));
    return isOn && group.items?.some((item) => isUsable(model, item));
  });
}

function isUsable(model: RibbonModel, control: ControlDefinition): boolean {
  if (!model.isVisible(control) || !model.commandOf(control).get('Enabled')) return false;
  if (control.type === 'dropDownButton') return hasEnabledItem(model, control);
  if (control.type !== 'splitButton') return true;
  const buttonItem = buttonItemOf(control);
  return (buttonItem !== undefined && isUsable(model, buttonItem)) || hasEnabledItem(model, control);
}
