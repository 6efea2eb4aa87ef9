import type { RibbonContext } from '../base/context.js';
import { loadElement } from '../on-demand.js';
import { overlay } from '../popup/overlay.js';
import type { ContextRequest } from './context-gesture.js';
import type { OptionsMenuElement } from './options-menu.js';

/** Returns false where the gesture belongs to the browser: in a text field, and on the page's own content. */
export function offerOptions({ model, ribbon }: RibbonContext, request: ContextRequest): boolean {
  if (
    request.path.some(
      (node) => node instanceof Element && node.matches('input:not([readonly]):focus, [data-page]'),
    )
  )
    return false;
  model.guard(async () => {
    // What the user is about to add needs a toolbar.
    await Promise.all([loadElement('options-menu'), loadElement('quick-access')]);
    overlay<OptionsMenuElement>(ribbon, 'options-menu')?.show(request);
  });
  return true;
}
