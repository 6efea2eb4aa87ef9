import type { CommandEntry } from '../../definition/command-index.js';
import type { RibbonModel } from '../../framework/model.js';
import type { RibbonContext } from '../shared/context.js';
import { isComposing } from '../shared/dom.js';
import { isApple, isShortcut, isTypingTarget, SEARCH_SHORTCUT } from '../shared/keys.js';

/** Keys that a text field of the ribbon needs for its own text. */
const EDITING_LETTERS = /^[acvxyz]$/i;

/** The enabled command, if any, whose `web:Shortcut` this is. */
function shortcutTarget(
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
function runShortcut(context: RibbonContext, { name }: CommandEntry): void {
  const command = context.model.find(name)!;
  if (context.runDirectly(context.ribbon, command)) return;
  context.model.guard(async () => (await import('../search/reveal.js')).revealCommand(context, command));
}

/** Acts on the shortcut of a command, or one of the ribbon's own. Returns false for any other key. */
export function takeShortcut(context: RibbonContext, event: KeyboardEvent): boolean {
  const { ribbon, model, modal } = context;
  if (modal && !modal.options.allowsShortcuts) return false;
  const target = shortcutTarget(ribbon, model, event);
  const search = ribbon.shadowRoot!.querySelector<HTMLElement>('ui-ribbon-search');
  // With Option, Q types a letter.
  const isTyped = isApple() && isTypingTarget(event);
  if (target) runShortcut(context, target);
  else if (search && !isTyped && isShortcut(event, SEARCH_SHORTCUT)) search.focus();
  else if (isShortcut(event, 'Ctrl+F1')) model.settings.toggleMinimized();
  else return false;
  return true;
}
