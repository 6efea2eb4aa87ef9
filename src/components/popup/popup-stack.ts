import { consume, containsAcross, deepActiveElement, isComposing, isElement, isTab } from '../base/dom.js';
import { listenFirst } from '../base/listening.js';
import { windowOf } from '../base/window.js';
import { faceOf, isFace } from '../face/face.js';
import type { Popup } from './popup.js';

/** The open popups of the page, outermost first. Escape closes the top one, a click those it lands outside. */
class PopupStack {
  readonly #open: Popup[] = [];
  #listening: AbortController | undefined;

  get top(): Popup | undefined {
    return this.#open.at(-1);
  }

  /** Closes every popup that `element` is not inside. */
  closeOutside(element: Element): void {
    this.#keep(this.#open.findLastIndex((popup) => containsAcross(popup.element, element)) + 1);
  }

  closeAbove(popup: Popup): void {
    if (this.#open.includes(popup)) this.#keep(this.#open.indexOf(popup) + 1);
  }

  closeAll(): void {
    this.#keep(0);
  }

  hasOpenIn(container: Element): boolean {
    return this.#open.some(
      (popup) => popup.element !== undefined && containsAcross(container, popup.element),
    );
  }

  add(popup: Popup, host: Element): void {
    this.#open.push(popup);
    if (this.#listening) return;
    const { signal } = (this.#listening = new AbortController());
    listenFirst(host, 'pointerdown', this.#onPointerDown, { signal });
    listenFirst(host, 'keydown', this.#onKeyDownFirst, { signal });
    // A click in another frame is heard only as a loss of focus.
    windowOf(host).addEventListener('blur', () => this.#keep(0, false), { signal });
  }

  remove(popup: Popup): void {
    this.#open.splice(this.#open.indexOf(popup), 1);
    if (this.#open.length > 0) return;
    this.#listening?.abort();
    this.#listening = undefined;
  }

  #keep(count: number, restoresFocus = true): void {
    for (const popup of this.#open.slice(count).reverse()) popup.hide(restoresFocus);
  }

  readonly #onPointerDown = (event: PointerEvent): void => {
    const path = event.composedPath();
    // A popup's own button is left to close it, or the click that follows would open it again.
    const isHit = (popup: Popup): boolean =>
      path.some(
        (node) =>
          node === popup.element ||
          (isFace(node) && (node.spec.popup ?? node.spec.submenu ?? node.spec.ownPopup) === popup),
      );
    this.#keep(this.#open.findLastIndex(isHit) + 1);
  };

  readonly #onKeyDownFirst = (event: KeyboardEvent): void => {
    const { top } = this;
    if (!top || isComposing(event) || ['Shift', 'Control', 'Alt', 'Meta', 'AltGraph'].includes(event.key))
      return;
    if (event.key === 'Escape') {
      // Consumed, or a dialog around the ribbon would close too.
      consume(event);
      faceOf(event)?.spec.revert?.();
      top.hide();
    } else if (isTab(event)) {
      // A field closes them itself, once it has taken what was typed or marked.
      if (!faceOf(event)?.spec.settle) this.closeAll();
    } else if ((event.ctrlKey || event.metaKey) && !isElement(event.composedPath()[0], 'input')) {
      this.closeAll();
    } else if (
      !this.#open.some(({ element }) => element && containsAcross(element, deepActiveElement(element)))
    ) {
      // The pointer opened it and focus stayed in the page, but the keys are meant for the popup.
      top.content?.handleKey?.(event);
    }
  };
}

export const popupStack = new PopupStack();
