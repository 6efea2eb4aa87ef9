import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { consume, containsAcross, deepActiveElement, isComposing, isElement, isTab } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import type { PartElement } from '../base/part-element.js';
import type { Openable } from '../face/face.js';
import { focusablesIn, focusOn } from '../focus/focusables.js';
import { popupStack } from './popup-stack.js';

export interface ModalOptions {
  /** The ribbon's shortcuts go on working while it is open. */
  allowsShortcuts?: boolean;
  /** It must put focus inside. */
  onShow(): void;
  onHide?(): void;
}

/** A dialog that keeps focus inside. Its content exists only while it is open, and popups may open on top of it. */
export class Modal implements Openable, ReactiveController {
  readonly role = 'dialog';
  isOpen = false;
  #focusBefore: HTMLElement | null = null;
  #overlaysHome: Element | null = null;

  constructor(
    private readonly host: PartElement,
    readonly options: ModalOptions,
  ) {
    host.addController(this);
  }

  get element(): HTMLDialogElement | null {
    return this.host.renderRoot.querySelector('dialog');
  }

  get #overlays(): HTMLElement {
    return (
      this.host.querySelector('.overlays') ?? this.host.context.ribbon.shadowRoot!.querySelector('.overlays')!
    );
  }

  show(): void {
    const { host } = this;
    if (this.isOpen) return;
    popupStack.closeAll();
    host.context.modal?.hide();
    this.#focusBefore = deepActiveElement(host);
    // Left to itself, the dialog would give focus back without the selection.
    this.#focusBefore?.blur();
    this.isOpen = true;
    host.context.modal = this;
    // All outside a modal dialog is inert, and so would the menu of a right click be.
    this.#overlaysHome = this.#overlays.parentElement;
    host.append(this.#overlays);
    host.requestUpdate();
    afterDrawing(() => {
      if (!this.element?.isConnected) return this.hide();
      // jsdom has only the attribute.
      if (this.element.showModal) this.element.showModal();
      else this.element.open = true;
      this.options.onShow();
    });
  }

  hide(): void {
    const { context } = this.host;
    if (!this.isOpen) return;
    popupStack.closeAll();
    this.isOpen = false;
    context.modal = undefined;
    this.element?.close?.();
    this.#overlaysHome?.append(this.#overlays);
    this.host.requestUpdate();
    const before = this.#focusBefore;
    this.#focusBefore = null;
    if (before?.isConnected && containsAcross(context.ribbon, before)) before.focus();
    else context.returnFocus();
    this.options.onHide?.();
  }

  hostDisconnected(): void {
    this.hide();
  }

  render(name: string, part: string, content: () => unknown): TemplateResult | typeof nothing {
    if (!this.isOpen) return nothing;
    return html`<dialog
      part=${part}
      aria-label=${name}
      @keydown=${this.#onKeyDown}
      @cancel=${this.#onCancel}
      @close=${this.#onCancel}
    >
      ${content()}<slot></slot>
    </dialog>`;
  }

  /** A file input's `cancel` bubbles too. */
  readonly #onCancel = ({ target, type }: Event): void => {
    if (target === this.element && (type === 'cancel' || !this.element?.open)) this.hide();
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    // A dialog of the page's, opened from slotted content, has its own keys.
    const isOwn = event.composedPath().find((node) => isElement(node, 'dialog')) === this.element;
    if (!isOwn || event.defaultPrevented || isComposing(event)) return;
    if (event.key === 'Escape') {
      consume(event);
      this.hide();
    } else if (isTab(event)) {
      this.#onTab(event);
    }
  };

  /** Between two native controls the browser knows best. It would pass over the ribbon's own, and leave at the ends. */
  #onTab(event: KeyboardEvent): void {
    const stops = focusablesIn(this.element!);
    const at = stops.findIndex((stop) => containsAcross(stop, deepActiveElement(this.host)));
    const to = at + (event.shiftKey ? -1 : 1);
    if ([at, to].every((position) => (stops[position]?.tabIndex ?? -1) >= 0)) return;
    event.preventDefault();
    focusOn(stops.at(to % stops.length));
  }
}
