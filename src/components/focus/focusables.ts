import { childrenOf, isVisible } from '../base/dom.js';
import { isFace } from '../face/face.js';
import type { PopupContent } from '../popup/popup.js';

/** What Tab would visit inside `root`, were each of the ribbon's faces and menus a Tab stop. */
export function focusablesIn(root: Element): PopupContent[] {
  return ([...childrenOf(root)] as HTMLElement[]).flatMap((child) => {
    if (child.matches('[popover], [inert], :disabled')) return [];
    const isOwn = isFace(child) || 'takeFocus' in child;
    const isNative = (child.tabIndex >= 0 && !child.matches('a:not([href])')) || child.isContentEditable;
    if (!isOwn && !isNative) return focusablesIn(child);
    return isVisible(child) ? child : [];
  });
}

export function focusOn(stop: PopupContent | undefined): void {
  if (stop?.takeFocus) stop.takeFocus('first');
  else stop?.focus();
}
