import type { CommandEntry } from '../../definition/command-index.js';
import type { RibbonModel } from '../../framework/model.js';
import type { RibbonContext } from '../shared/context.js';
import { isComposing } from '../shared/dom.js';
import { isShortcut, isTypingTarget } from '../shared/keys.js';

/** Keys that a text field of the ribbon needs for its own text. */
const EDITING_LETTERS = /^[acvxyz]$/i;

/** The enabled command, if any, whose `web:Shortcut` this is. */
export function shortcutTarget(
  ribbon: HTMLElement,
  model: RibbonModel,
  event: KeyboardEvent,
): CommandEntry | undefined {
  const isForField =
    isTypingTarget(event) && event.composedPath().includes(ribbon) && EDITING_LETTERS.test(event.key);
  if (isForField || isComposing(event)) return undefined;
  return model.structure
    .peek()
    ?.index.withShortcuts.find(
      ({ name, declaration }) =>
        isShortcut(event, declaration!.shortcut!) && model.find(name)!.get('Enabled'),
    );
}

/** A command that needs a choice is opened rather than run. */
export function runShortcut(context: RibbonContext, { name }: CommandEntry): void {
  const command = context.model.find(name)!;
  if (context.runDirectly(context.ribbon, command)) return;
  context.model.guard(async () => (await import('../search/reveal.js')).revealCommand(context, command));
}
