import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { containsAcross, deepActiveElement, isRendered } from './dom.js';
import { facesIn, type Face } from './face.js';
import { follow, place, type Anchor } from './placement.js';
import { popupStack } from './popup-stack.js';
import { settleTypedText } from './typed-text.js';
import { WatchingElement } from './watching-element.js';

/** Where focus goes on opening. `inside` takes it without marking an item; `none` leaves it in the page. */
export type PopupFocus = 'first' | 'last' | 'inside' | 'none';

/** The first element in a popup. */
export interface PopupContent extends HTMLElement {
  takeFocus?(where: Exclude<PopupFocus, 'none'>): void;
  /** Gets the keys while focus is still in the page. */
  handleKey?(event: KeyboardEvent): void;
}

export interface PopupOptions {
  /** Default: `menu`. */
  role?(): 'menu' | 'listbox' | 'dialog';
  /** Default: below the host. */
  anchor?(): Anchor;
  /** It opens on top of whatever is open, rather than closing what it is not inside. */
  joinsStack?: boolean;
  /** It takes focus even when the pointer opens it. */
  takesFocus?: boolean;
  onShow?(): void;
  onHide?(): void;
}

/** A popover in the top layer, so nothing around the ribbon can clip it. Its content exists only while it is open. */
export class Popup implements ReactiveController {
  isOpen = false;
  #element: HTMLElement | undefined;
  #focusBefore: HTMLElement | null = null;
  #following: AbortController | undefined;

  constructor(
    private readonly host: WatchingElement,
    private readonly options: PopupOptions = {},
  ) {
    host.addController(this);
  }

  get role(): string {
    return this.options.role?.() ?? 'menu';
  }

  get element(): HTMLElement | undefined {
    if (this.isOpen && !this.#element?.isConnected)
      this.#element = [
        ...this.host.renderRoot.querySelectorAll<HTMLElement & { owner: Popup }>('.popup'),
      ].find(({ owner }) => owner === this);
    return this.#element;
  }

  get content(): PopupContent | undefined {
    return (this.element?.firstElementChild as PopupContent | null) ?? undefined;
  }

  get isSubmenu(): boolean {
    return this.#button?.spec.submenu === this;
  }

  /** The face that opens it. */
  get #button(): Face | undefined {
    return facesIn(this.host).find(
      ({ spec, ariaSelected }) =>
        !spec.isSkipped && ariaSelected !== 'false' && (spec.popup ?? spec.submenu) === this,
    );
  }

  show(focus: PopupFocus): void {
    if (!this.isOpen) this.#open();
    // Without focus in this document there would be no keys, and no word of a click elsewhere.
    const isDeaf = !document.hasFocus() || deepActiveElement(document) instanceof HTMLIFrameElement;
    const where = focus === 'none' && (this.options.takesFocus || isDeaf) ? 'inside' : focus;
    if (this.isOpen && where !== 'none') this.content?.takeFocus?.(where);
  }

  hide(restoresFocus = true): void {
    if (!this.isOpen) return;
    popupStack.closeAbove(this);
    this.isOpen = false;
    popupStack.remove(this);
    this.#following?.abort();
    if (restoresFocus && containsAcross(this.element, deepActiveElement(document))) this.#restoreFocus();
    this.#focusBefore = null;
    if (this.element?.matches(':popover-open')) this.element.hidePopover();
    this.host.requestUpdate();
    this.options.onHide?.();
    if (!this.isOpen) this.#element = undefined;
  }

  hostDisconnected(): void {
    this.hide(false);
  }

  /** `name` is for a dialog. A menu or list names itself. */
  render(
    content: () => unknown,
    { className = '', name }: { className?: string; name?: string } = {},
  ): TemplateResult | typeof nothing {
    if (!this.isOpen) return nothing;
    return html`<div
      class="popup ${className}"
      part="popup"
      popover="manual"
      role=${name === undefined ? nothing : 'dialog'}
      aria-label=${name ?? nothing}
      .owner=${this}
    >
      ${content()}
    </div>`;
  }

  #open(): void {
    settleTypedText(this.host);
    if (!this.options.joinsStack) popupStack.closeOutside(this.host);
    this.isOpen = true;
    this.#focusBefore = deepActiveElement(document);
    popupStack.add(this);
    this.host.requestUpdate();
    WatchingElement.flush();
    const { element } = this;
    if (!element?.isConnected) return this.hide();

    element.showPopover();
    const anchor = this.options.anchor?.() ?? { element: this.host, side: 'below' };
    element.dataset.side = anchor.side;
    const { signal } = (this.#following = new AbortController());
    this.options.onShow?.();
    // The anchor is gone from view when, for one, the dialog around it has closed.
    const update = (): void => (isRendered(anchor.element) ? place(element, anchor) : this.hide(false));
    if (!signal.aborted) follow(element, anchor.element, update, signal);
  }

  #restoreFocus(): void {
    const target = this.isSubmenu ? this.#button : (this.#focusBefore ?? this.#button);
    target?.focus({ preventScroll: true });
  }
}
