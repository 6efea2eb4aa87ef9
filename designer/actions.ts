// What the toolbar, the panes' buttons and the keys do to the selection. An action is undefined while it cannot be done.
import { nameOf } from './document/commands.js';
import type { Design } from './document/design.js';
import { removeView, VIEWS } from './document/views.js';
import { ask } from './shell.js';
import { neighbourOf, swap } from './xml/edits.js';
import type { XmlNode } from './xml/tree.js';

export type Action = (() => unknown) | undefined;

function move(design: Design, node: XmlNode | undefined, step: 1 | -1): Action {
  const other = node && neighbourOf(node, step);
  return other && (() => design.edit(swap(node, other)));
}

/** The selection goes to a neighbour, so that one key can remove several. */
function removeAndSelectNext(design: Design, node: XmlNode): void {
  const heir = neighbourOf(node, 1) ?? neighbourOf(node, -1) ?? node.parent!;
  design.select(heir);
  design.edit(removeView(node));
}

async function removeCommand(design: Design, command: XmlNode): Promise<void> {
  const users = design.model!.commands.usersOf(command);
  const kinds = [...new Set(users.map(({ name }) => name))].join(', ');
  const warning = `It is used ${users.length === 1 ? 'once' : `${users.length} times`} (${kinds}). Those elements stay, without a label or an image.`;
  if (users.length > 0 && !(await ask(`Remove ${nameOf(command)}?`, warning, ['Remove']))) return;
  // The file may have been read again while the question was up.
  if (design.selectedCommand === command) removeAndSelectNext(design, command);
}

/** For a command that was just made. It is named after the label that the user types. */
export function focusLabel(): void {
  const field = document.querySelector<HTMLInputElement>('#command-LabelTitle');
  field?.focus();
  field?.select();
}

export function commandActions(design: Design): Record<'add' | 'remove' | 'up' | 'down', Action> {
  const { model, selectedCommand: command } = design;
  const add = (): void => {
    design.edit(model!.commands.declare([model!.commands.invent('Command')], command));
    focusLabel();
  };
  return {
    add: model && add,
    remove: command && (() => removeCommand(design, command)),
    up: move(design, command, -1),
    down: move(design, command, 1),
  };
}

export function viewActions(design: Design): Record<'remove' | 'up' | 'down', Action> {
  const view = design.selectedView;
  const isNeeded = !view || [VIEWS, 'Ribbon'].includes(view.name);
  return {
    remove: isNeeded ? undefined : () => removeAndSelectNext(design, view),
    up: move(design, view, -1),
    down: move(design, view, 1),
  };
}
