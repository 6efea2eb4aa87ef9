import type { CommandEntry } from '../../definition/command-index.js';
import { fetchCode } from '../../framework/load-error.js';
import type { RibbonModel } from '../../framework/model.js';
import type { RibbonContext } from '../base/context.js';
import { isComposing } from '../base/dom.js';
import { isEditingKey, isSingleLineField } from '../base/editing-keys.js';
import { isApple, isShortcut, isTypingTarget, SEARCH_SHORTCUT } from '../base/keys.js';
import { pathOf } from '../base/listening.js';
import { spendKey } from '../base/spent-keys.js';
import { focusInView } from '../focus/focusables.js';
import { settleTypedText } from '../focus/typed-text.js';

/** A multi-line editor in the page is what the shortcuts are for. One in a slot or a backstage page is not. */
function isForField(ribbon: HTMLElement, event: KeyboardEvent): boolean {
  const path = pathOf(event);
  const isField = isSingleLineField(path[0]) || (isTypingTarget(event) && path.includes(ribbon));
  return isField && isEditingKey(event);
}

/** The enabled command, if any, whose `web:Shortcut` this is. */
function shortcutTarget(
  ribbon: HTMLElement,
  model: RibbonModel,
  event: KeyboardEvent,
): CommandEntry | undefined {
  if (isForField(ribbon, event) || isComposing(event)) return undefined;
  return model.structure
    .peek()
    ?.index.withShortcuts.find(
      ({ name, declaration }) =>
        isShortcut(event, declaration!.shortcut!) && model.find(name)!.get('Enabled'),
    );
}

/** A command that needs a choice is opened rather than run. */
function runShortcut(context: RibbonContext, { name }: CommandEntry, event: KeyboardEvent): void {
  const command = context.model.find(name)!;
  const { type } = command.command;
  // An action such as Undo repeats while its key is held. A toggle would flicker, and a menu take the key as its own.
  if (type !== 'action' && type !== 'unknown') spendKey(event);
  settleTypedText(context.ribbon);
  if (!command.get('Enabled') || context.runDirectly(context.ribbon, command)) return;
  context.model.guard(async () => {
    const { revealCommand } = await fetchCode('opening a control', () => import('../more-elements.js'));
    revealCommand(context, command);
  }, command.command);
}

/** Acts on the shortcut of a command, or one of the ribbon's own. Returns false for any other key. */
export function takeShortcut(context: RibbonContext, event: KeyboardEvent): boolean {
  const { ribbon, model, modal } = context;
  if (modal && !modal.options.allowsShortcuts) return false;
  const target = shortcutTarget(ribbon, model, event);
  const search = ribbon.shadowRoot!.querySelector<HTMLElement>('ui-ribbon-search');
  // With Option, Q types a letter.
  const isTyped = isApple() && isTypingTarget(event);
  if (target) {
    runShortcut(context, target, event);
    return true;
  }
  const isSearch = search && !isTyped && isShortcut(event, SEARCH_SHORTCUT);
  if (!isSearch && !isShortcut(event, 'Ctrl+F1')) return false;
  spendKey(event);
  settleTypedText(ribbon);
  if (isSearch) focusInView(ribbon, search);
  else model.settings.toggleMinimized();
  return true;
}
