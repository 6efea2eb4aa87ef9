import { containsAcross, deepActiveElement } from '../base/dom.js';
import { isFace } from '../face/face.js';

/**
 * Makes the ribbon's focused field commit or discard its typed text, as on blur. Call it before running anything else,
 * because clicks and shortcuts do not move focus. It does nothing if `actor` is inside that field.
 */
export function settleTypedText(actor: Element): void {
  const input = deepActiveElement(actor);
  if (isFace(input) && input.spec.settle && !containsAcross((input.getRootNode() as ShadowRoot).host, actor))
    input.spec.settle();
}

/**
 * Calls `settleTypedText` before each press on the ribbon. Assistive technology may send `click` with no `mousedown`.
 */
export function settleBeforeClicks(ribbon: HTMLElement): void {
  for (const type of ['mousedown', 'click'])
    ribbon.addEventListener(type, (event) => settleTypedText(event.composedPath()[0] as Element), true);
}
