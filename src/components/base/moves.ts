// To the browser, moving an element is removing it: it loses focus, and its popovers close.
import { deepActiveElement } from './dom.js';
import { measureNow } from './drawing.js';

interface Departure {
  element: Element;
  onGone(): void;
  onBack?(): void;
}

/** The elements that have left the page during `rearrange`. */
let departures: Departure[] | undefined;

export function isRearranging(): boolean {
  return departures !== undefined;
}

/** For an element that has just left the page. If that was only a move, `onBack` is called in place of `onGone`. */
export function unlessMoved(element: Element, onGone: () => void, onBack?: () => void): void {
  if (departures) departures.push({ element, onGone, onBack });
  else onGone();
}

/** Makes a change in `container` and draws it. Whatever it only moves keeps its focus, its typed text and its open popup. */
export function rearrange(container: Element, change: () => void): void {
  if (departures) return change();
  const restoreFocus = rememberFocus(container);
  const left: Departure[] = (departures = []);
  try {
    change();
  } finally {
    measureNow(() => {
      departures = undefined;
      for (const { element, onGone, onBack } of left) (element.isConnected ? onBack : onGone)?.();
      restoreFocus();
    });
  }
}

function rememberFocus(near: Element): () => void {
  const focused = deepActiveElement(near) as HTMLInputElement | null;
  const { selectionStart = null, selectionEnd = null, selectionDirection } = focused ?? {};
  return () => {
    if (!focused?.isConnected || deepActiveElement(near)) return;
    focused.focus({ preventScroll: true });
    if (selectionStart !== null)
      focused.setSelectionRange(selectionStart, selectionEnd, selectionDirection ?? undefined);
  };
}
