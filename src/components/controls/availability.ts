import type { ControlDefinition, MenuContent } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { RibbonModel } from '../../framework/model.js';

/** A menu with nothing to choose disables its button. It stops at the first item that works, to ask no more than needed. */
export function hasEnabledItem(model: RibbonModel, items: MenuContent = []): boolean {
  return items.some((item) => {
    if (item.type !== 'menuGroup') return isUsable(model, item);
    const isOn =
      item.command === undefined || (model.isVisible(item) && model.commandOf(item).get('Enabled'));
    return isOn && hasEnabledItem(model, item.items);
  });
}

function isUsable(model: RibbonModel, control: ControlDefinition): boolean {
  if (!model.isVisible(control) || !model.commandOf(control).get('Enabled')) return false;
  if (control.type === 'dropDownButton') return hasEnabledItem(model, control.items);
  if (control.type !== 'splitButton') return true;
  const buttonItem = buttonItemOf(control);
  return (buttonItem !== undefined && isUsable(model, buttonItem)) || hasEnabledItem(model, control.items);
}
