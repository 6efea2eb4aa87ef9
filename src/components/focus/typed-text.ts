import { containsAcross, deepActiveElement } from '../base/dom.js';
import { isFace } from '../face/face.js';

/**
 * Has the focused field of a ribbon commit or drop what was typed, as leaving it would. Call it before anything else
 * acts, because clicks and shortcuts leave focus where it is. It does nothing if `actor` is part of that very field.
 */
export function settleTypedText(actor: Element | null = null): void {
  const input = deepActiveElement(document);
  if (isFace(input) && input.spec.settle && !containsAcross((input.getRootNode() as ShadowRoot).host, actor))
    input.spec.settle();
}

/** The `click` is for assistive technology, which may send nothing before it. */
export function settleBeforeClicks(ribbon: HTMLElement): void {
  for (const type of ['mousedown', 'click'])
    ribbon.addEventListener(type, (event) => settleTypedText(event.composedPath()[0] as Element), true);
}
