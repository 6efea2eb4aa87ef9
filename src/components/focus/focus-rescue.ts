import { closestAcross, containsAcross, deepActiveElement, isVisible, parentOf } from '../base/dom.js';
import { beforeNextFrame } from '../base/window.js';
import { facesIn, type Face } from '../face/face.js';

function canHoldFocus(element: Element | null): boolean {
  return element !== null && isVisible(element) && !closestAcross(element, '[inert], :disabled');
}

/** Also true while a hidden or disabled element still has focus, since browsers blur it only later. */
const isFocusLost = (near: Element): boolean => !canHoldFocus(deepActiveElement(near));

/**
 * Call it before an element redraws, and call the function that it returns afterwards. If the redraw removed, hid or
 * disabled the focused control, focus goes to its replacement or a neighbour, not to the start of the page.
 */
export function guardFocus(element: HTMLElement): (() => void) | undefined {
  const focused = deepActiveElement(element);
  // Not `:focus-within`, which stops at a popup.
  if (!containsAcross(element, focused)) return undefined;
  const ancestors: Element[] = [];
  for (let at: Element | null = focused; at && ancestors.at(-1)?.localName !== 'ui-ribbon'; at = parentOf(at))
    ancestors.push(at);
  const command = closestAcross(focused, '[command]')?.getAttribute('command');

  const rescue = (): void => {
    const around = ancestors.filter(({ isConnected }) => isConnected);
    if (around.length === 0 || !isFocusLost(around[0]!)) return;
    // Browsers send no `focusout` for a removed element, and `RovingFocus` needs one to become a Tab stop again.
    around[0]!.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
    const targetIn = (ancestor: Element): Face | undefined => {
      const faces = facesIn(ancestor).filter(({ spec }) => !spec.isSkipped);
      const hasSameCommand = (face: Face): boolean =>
        closestAcross(face, '[command]')?.getAttribute('command') === command;
      return (
        faces.find(hasSameCommand) ?? faces.find(({ ariaSelected }) => ariaSelected === 'true') ?? faces[0]
      );
    };
    const target = canHoldFocus(focused) ? focused : around.map(targetIn).find(Boolean);
    target?.focus({ preventScroll: true });
    if (isFocusLost(around[0]!)) around.at(-1)!.dispatchEvent(new Event(FOCUS_STRANDED));
  };
  // A frame later, because the replacement may not be drawn yet.
  return () => void (isFocusLost(element) && beforeNextFrame(element, rescue));
}

/** Sent to a ribbon in which nothing is left to take focus. */
export const FOCUS_STRANDED = 'ui-ribbon-focus-stranded';
