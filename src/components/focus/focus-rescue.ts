import { closestAcross, containsAcross, deepActiveElement, isVisible, parentOf } from '../base/dom.js';
import { facesIn, type Face } from '../face/face.js';

function canHoldFocus(element: Element | null): boolean {
  return element !== null && isVisible(element) && !closestAcross(element, '[inert], :disabled');
}

/** Browsers take focus from a hidden or disabled element only a little later. */
const isFocusLost = (): boolean => !canHoldFocus(deepActiveElement(document));

/**
 * Call it before an element redraws, and its result after. If that removed, hid or disabled the focused control,
 * focus goes to the control's successor or its nearest neighbour, rather than to the start of the page.
 */
export function guardFocus(element: HTMLElement): (() => void) | undefined {
  const focused = deepActiveElement(document);
  // Not `:focus-within`, which stops at a popup.
  if (!containsAcross(element, focused)) return undefined;
  const ancestors: Element[] = [];
  for (let at: Element | null = focused; at && ancestors.at(-1)?.localName !== 'ui-ribbon'; at = parentOf(at))
    ancestors.push(at);
  const command = closestAcross(focused, '[command]')?.getAttribute('command');

  const rescue = (): void => {
    const around = ancestors.filter(({ isConnected }) => isConnected);
    if (!isFocusLost() || around.length === 0) return;
    // Browsers send none for a removed element, and the Tab stop that it was in must open again.
    around[0]!.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
    const heirIn = (ancestor: Element): Face | undefined => {
      const faces = facesIn(ancestor).filter(({ spec }) => !spec.isSkipped);
      const isSuccessor = (face: Face): boolean =>
        closestAcross(face, '[command]')?.getAttribute('command') === command;
      return faces.find(isSuccessor) ?? faces.find(({ ariaSelected }) => ariaSelected === 'true') ?? faces[0];
    };
    const heir = canHoldFocus(focused) ? focused : around.map(heirIn).find(Boolean);
    heir?.focus({ preventScroll: true });
    if (isFocusLost()) around.at(-1)!.dispatchEvent(new Event(FOCUS_STRANDED));
  };
  // What replaces it may itself be waiting to be drawn.
  return () => void (isFocusLost() && requestAnimationFrame(rescue));
}

/** Sent to a ribbon in which nothing is left to take focus. */
export const FOCUS_STRANDED = 'ui-ribbon-focus-stranded';
