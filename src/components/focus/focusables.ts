import { childrenOf, isVisible } from '../base/dom.js';
import { isFace } from '../face/face.js';
import type { PopupContent } from '../popup/popup.js';

/** The focusable elements inside `root`, in order. The ribbon's faces and menus count, whatever their `tabindex`. */
export function focusablesIn(root: Element): PopupContent[] {
  return ([...childrenOf(root)] as HTMLElement[]).flatMap((child) => {
    if (child.matches('[popover], [inert], :disabled')) return [];
    const isOwn = isFace(child) || 'takeFocus' in child;
    const isNative = (child.tabIndex >= 0 && !child.matches('a:not([href])')) || child.isContentEditable;
    if (!isOwn && !isNative) return focusablesIn(child);
    return isVisible(child) ? child : [];
  });
}

/** Focuses an element, or the first item of a menu or toolbar. */
export function focusOn(stop: PopupContent | undefined): void {
  if (stop?.takeFocus) stop.takeFocus('first');
  else stop?.focus();
}

/**
 * Focuses a part of the ribbon from a key that was pressed anywhere in the page. The whole ribbon comes into view, and
 * at once, or the keytips that are out of view would not show.
 */
export function focusInView(ribbon: HTMLElement, part: HTMLElement): void {
  // The part comes last, for a ribbon that is wider than the window.
  for (const element of [ribbon, part]) element.scrollIntoView?.({ block: 'nearest', behavior: 'instant' });
  part.focus({ preventScroll: true });
}
