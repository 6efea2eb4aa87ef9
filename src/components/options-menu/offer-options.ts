import type { RibbonContext } from '../base/context.js';
import { isElement } from '../base/dom.js';
import { loadElements } from '../on-demand.js';
import { overlay } from '../popup/overlay.js';
import type { ContextRequest } from './context-gesture.js';
import type { OptionsMenuElement } from './options-menu.js';

/** Returns false where the gesture belongs to the browser: in a text field, and on the page's own content. */
export function offerOptions({ model, ribbon }: RibbonContext, request: ContextRequest): boolean {
  if (request.path.some((node) => isElement(node, 'input:not([readonly]):focus, [data-page], dialog.escape')))
    return false;
  model.guard(async () => {
    await loadElements('ui-ribbon-options-menu');
    overlay<OptionsMenuElement>(ribbon, 'options-menu')?.show(request);
  });
  return true;
}
