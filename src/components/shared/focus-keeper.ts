import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { containsAcross, deepActiveElement } from './dom.js';

/** Remembers where the user was working, and takes them back there. */
export class FocusKeeper implements ReactiveController {
  readonly #ribbon: HTMLElement;
  #origin: HTMLElement | undefined;

  constructor(ribbon: HTMLElement & ReactiveControllerHost) {
    this.#ribbon = ribbon;
    ribbon.addController(this);
  }

  get hasFocus(): boolean {
    return containsAcross(this.#ribbon, deepActiveElement(this.#ribbon.ownerDocument));
  }

  hostConnected(): void {
    this.#ribbon.ownerDocument.addEventListener('focusout', this.#remember, true);
    window.addEventListener('blur', this.#rememberFrame);
  }

  hostDisconnected(): void {
    this.#ribbon.ownerDocument.removeEventListener('focusout', this.#remember, true);
    window.removeEventListener('blur', this.#rememberFrame);
    this.#origin = undefined;
  }

  /** Returns focus to the page, if the ribbon has it. */
  giveBack(): void {
    if (this.hasFocus) this.#origin?.focus({ preventScroll: true });
  }

  readonly #remember = (event: FocusEvent): void => {
    const path = event.composedPath();
    if (!path.includes(this.#ribbon)) this.#origin = path[0] as HTMLElement;
  };

  /** Focus that is inside a frame leaves it without an event in this document. */
  readonly #rememberFrame = (): void => {
    setTimeout(() => {
      const active = deepActiveElement(this.#ribbon.ownerDocument);
      if (active instanceof HTMLIFrameElement) this.#origin = active;
    });
  };
}

/** For `mousedown`: a click on the ribbon must leave the page's focus and selection where they are. */
export function keepPageFocus(event: MouseEvent): void {
  const target = event.composedPath()[0] as Element;
  const isPageContent = event
    .composedPath()
    .some((node) => node instanceof HTMLSlotElement && node.hasAttribute('data-page'));
  if (!isPageContent && !(target instanceof HTMLInputElement)) event.preventDefault();
}
