import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ContextMapDefinition, ContextPartDefinition } from '../../definition/ribbon.js';
import { menuGroups } from '../../definition/walk.js';
import { closestAcross, containsAcross, topModal } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { ControlCache, present } from '../controls/draw-control.js';
import type { MenuElement } from '../menu/menu.js';
import type { Anchor } from '../popup/placement.js';
import { Popup, type PopupFocus } from '../popup/popup.js';
import { popupStack } from '../popup/popup-stack.js';
import { popupStyles } from '../popup/popup.styles.js';
import { pointerBox } from '../popup/zoom.js';
import type { ToolbarElement } from '../toolbar/toolbar.js';
import { contextPopupStyles } from './context-popup.styles.js';
import { fadeWithDistance } from './fade.js';

function isInert(element: Element): boolean {
  const modal = topModal(element) ?? element.ownerDocument.querySelector(':modal');
  return (modal !== null && !containsAcross(modal, element)) || closestAcross(element, '[inert]') !== null;
}

/** The mini toolbar and context menu of one context map. */
export class ContextPopupElement extends PartElement {
  static override properties: PropertyDeclarations = {
    map: { state: true },
    isMenuDismissed: { state: true },
    isEscaping: { state: true },
  };

  static override styles: CSSResultGroup = [popupStyles, contextPopupStyles];

  private map: ContextMapDefinition | undefined;
  private isMenuDismissed = false;
  /** Outside the page's modal dialog nothing takes a click, except another modal dialog. So the popup stands in one. */
  private isEscaping = false;

  #cache: ControlCache | undefined;
  #point = { x: 0, y: 0 };
  #stopFading: (() => void) | undefined;
  readonly #popup = new Popup(this, {
    anchor: () => this.#anchor(),
    // It belongs to a point in the window, wherever the ribbon is.
    survivesScrolling: true,
    onShow: () => this.#fadeIfAlone(),
    onHide: () => {
      this.#stopFading?.();
      this.#stopEscaping();
    },
  });

  show(map: ContextMapDefinition, x: number, y: number, byKeyboard: boolean): void {
    popupStack.closeAll();
    this.map = map;
    this.isMenuDismissed = false;
    this.#point = { x, y };
    if (!this.#toolbar && !this.#menu) return;
    this.isEscaping = isInert(this);
    if (this.isEscaping) measureNow(() => this.#dialog?.showModal());
    this.#popup.show(byKeyboard ? 'first' : 'none');
  }

  get #dialog(): HTMLDialogElement | null {
    return this.renderRoot.querySelector('dialog');
  }

  #stopEscaping(): void {
    if (!this.#dialog?.open) return;
    this.#dialog.close();
    // The dialog gives focus back without the selection.
    this.context.returnFocus();
  }

  #anchor(): Anchor {
    const boxNow = (): DOMRect => pointerBox(this.#point.x, this.#point.y, this);
    return {
      element: this,
      side: 'over',
      get box(): DOMRect {
        return boxNow();
      },
    };
  }

  get #toolbar(): ContextPartDefinition | undefined {
    return this.context.model.definition?.miniToolbars?.find(({ name }) => name === this.map?.miniToolbar);
  }

  get #menu(): ContextPartDefinition | undefined {
    const menus = this.isMenuDismissed ? [] : this.context.model.definition?.contextMenus;
    return menus?.find(({ name }) => name === this.map?.contextMenu);
  }

  get #toolbarElement(): ToolbarElement | null {
    return this.renderRoot.querySelector('ui-ribbon-toolbar');
  }

  get #menuElement(): MenuElement | null {
    return this.renderRoot.querySelector('ui-ribbon-menu');
  }

  protected override render(): unknown {
    const takeFocus = (where: Exclude<PopupFocus, 'none'>): unknown =>
      (this.#menuElement ?? this.#toolbarElement)?.takeFocus(where);
    // A toolbar alone is only an offer: typing goes on in the page, and dismisses it.
    const handleKey = (event: KeyboardEvent): void =>
      this.#menuElement ? this.#menuElement.handleKey(event) : this.#popup.hide();
    const popup = this.#popup.render(
      () =>
        html`<div class="cards" data-location="contextPopup" .takeFocus=${takeFocus} .handleKey=${handleKey}>
          ${this.#renderToolbar()}${this.#renderMenu()}
        </div>`,
      { className: 'bare' },
    );
    if (!this.isEscaping) return popup;
    const { contextMenu } = this.context.strings;
    return html`<dialog class="escape" aria-label=${contextMenu} @cancel=${() => this.#popup.hide()}>
      ${popup}
    </dialog>`;
  }

  protected override updated(): void {
    const isInRibbon = this.map && this.context.model.definition?.contextMaps?.includes(this.map);
    if (!isInRibbon || !(this.#toolbar || this.#menu)) this.#popup.hide();
  }

  #renderToolbar(): TemplateResult | typeof nothing {
    if (!this.#toolbar) return nothing;
    const { context } = this;
    const cache = (this.#cache ??= new ControlCache(context));
    const rows = menuGroups(this.#toolbar.items).map((group) =>
      (group.items ?? []).filter((item) => context.model.isVisible(item)),
    );
    return html`<ui-ribbon-toolbar
      class="card"
      part="mini-toolbar"
      aria-label=${context.strings.miniToolbar}
      data-mini-toolbar
      .onLeaveDown=${() => this.#menuElement?.takeFocus('first')}
      .onStayedOpen=${() => this.#onStayedOpen()}
    >
      ${rows.map((items) => html`<div class="row">${items.map((item) => present(cache.elementOf(item), { form: 'small', label: false, compact: true }))}</div>`)}
    </ui-ribbon-toolbar>`;
  }

  #renderMenu(): TemplateResult | typeof nothing {
    if (!this.#menu) return nothing;
    return html`<ui-ribbon-menu
      class="card"
      .context=${this.context}
      .items=${this.#menu.items}
      .name=${this.context.strings.contextMenu}
      .neighbours=${{ above: () => this.#toolbarElement }}
    ></ui-ribbon-menu>`;
  }

  /** The toolbar stays for further commands, but the menu would hide their effect. */
  #onStayedOpen(): void {
    // The command is about to work on a page that is inert for as long as the toolbar shows.
    if (this.isEscaping) return this.#popup.hide();
    if (!this.#menu) return;
    this.isMenuDismissed = true;
    this.#fadeIfAlone();
  }

  #fadeIfAlone(): void {
    const toolbar = this.#toolbarElement;
    if (toolbar && !this.#menu)
      this.#stopFading = fadeWithDistance(toolbar, () => popupStack.top !== this.#popup);
  }
}
