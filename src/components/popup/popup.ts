import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { containsAcross, deepActiveElement, isElement } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { unlessMoved } from '../base/moves.js';
import type { WatchingElement } from '../base/watching-element.js';
import { facesIn, type Face } from '../face/face.js';
import { settleTypedText } from '../focus/typed-text.js';
import { showOnTop } from './floating.js';
import { bringIntoWindow, follow, type Anchor, type AnchorState } from './placement.js';
import { popupStack } from './popup-stack.js';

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
  /** It stays open when its anchor's element scrolls out of view. */
  survivesScrolling?: boolean;
  /** Called once its content is drawn and can be measured, just before it is placed. */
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
    afterDrawing(() => this.#moveFocusIn(focus));
  }

  #moveFocusIn(focus: PopupFocus): void {
    // Without focus in this document it would get no keys, and would not hear of a click elsewhere.
    const isFocusElsewhere =
      !this.host.ownerDocument.hasFocus() || isElement(deepActiveElement(this.host), 'iframe');
    const where = focus === 'none' && (this.options.takesFocus || isFocusElsewhere) ? 'inside' : focus;
    if (this.isOpen && where !== 'none') this.content?.takeFocus?.(where);
  }

  hide(restoresFocus = true): void {
    if (!this.isOpen) return;
    popupStack.closeAbove(this);
    this.isOpen = false;
    popupStack.remove(this);
    this.#following?.abort();
    if (restoresFocus && containsAcross(this.element, deepActiveElement(this.host))) this.#restoreFocus();
    this.#focusBefore = null;
    if (this.element?.matches(':popover-open')) this.element.hidePopover();
    this.host.requestUpdate();
    this.options.onHide?.();
    if (!this.isOpen) this.#element = undefined;
  }

  hostDisconnected(): void {
    if (this.isOpen)
      unlessMoved(
        this.host,
        () => this.hide(false),
        () => this.#showAgain(),
      );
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
    this.#focusBefore = deepActiveElement(this.host);
    popupStack.add(this, this.host);
    this.host.requestUpdate();
    afterDrawing(() => this.#showPopover(this.options.onShow));
  }

  /** The browser closes a popover that is moved. */
  #showAgain(): void {
    this.#following?.abort();
    this.#showPopover();
  }

  #showPopover(onShow?: () => void): void {
    const { element } = this;
    if (!this.isOpen || !element?.isConnected) return this.hide();

    showOnTop(element);
    const anchor = this.options.anchor?.() ?? { element: this.host, side: 'below' };
    element.dataset.side = anchor.side;
    const { signal } = (this.#following = new AbortController());
    bringIntoWindow(element);
    onShow?.();
    if (!signal.aborted) this.#follow(element, anchor, signal);
  }

  #follow(element: HTMLElement, anchor: Anchor, signal: AbortSignal): void {
    let previous: AnchorState | undefined;
    const onUpdate = (state: AnchorState): void => {
      // A key can open a popup whose button is out of view already, and that one must not close at once.
      const hasScrolledAway = state === 'scrolledAway' && previous === 'inView';
      if (state === 'gone') this.hide(false);
      else if (hasScrolledAway && !this.options.survivesScrolling) this.hide();
      else if (!previous) revealCurrentItem(element);
      previous = state;
    };
    follow(element, anchor, { signal, onUpdate });
  }

  #restoreFocus(): void {
    const target = this.isSubmenu ? this.#button : (this.#focusBefore ?? this.#button);
    target?.focus({ preventScroll: true });
  }
}

/** The first placement can shorten a popup, and so hide the item that it had scrolled to on opening. */
function revealCurrentItem(popup: HTMLElement): void {
  const focused = deepActiveElement(popup);
  const current = [
    focused?.ariaActiveDescendantElement,
    popup.querySelector('[role=option][aria-selected=true]'),
    focused?.role?.startsWith('menuitem') ? focused : null,
  ].find((item) => item && containsAcross(popup, item));
  current?.scrollIntoView({ block: 'nearest' });
}
