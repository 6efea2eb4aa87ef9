import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import type { ContextMapDefinition, ContextPartDefinition } from '../../definition/ribbon.js';
import { menuGroups } from '../../definition/walk.js';
import type { MenuElement } from '../menu/menu.js';
import { control } from '../shared/control-table.js';
import { PartElement } from '../shared/part-element.js';
import { Popup, type PopupFocus } from '../shared/popup.js';
import { popupStack } from '../shared/popup-stack.js';
import { popupStyles } from '../shared/popup.styles.js';
import type { ToolbarElement } from '../toolbar/toolbar.js';
import { contextPopupStyles } from './context-popup.styles.js';
import { fadeWithDistance } from './fade.js';

/** The mini toolbar and context menu of one context map. */
export class ContextPopupElement extends PartElement {
  static override properties: PropertyDeclarations = { toolbar: { state: true }, menu: { state: true } };

  static override styles: CSSResultGroup = [popupStyles, contextPopupStyles];

  private toolbar: ContextPartDefinition | undefined;
  private menu: ContextPartDefinition | undefined;

  #point = { x: 0, y: 0 };
  #stopFading: (() => void) | undefined;
  readonly #popup = new Popup(this, {
    anchor: () => ({ element: this, box: new DOMRect(this.#point.x, this.#point.y), side: 'over' }),
    onShow: () => this.#fadeIfAlone(),
    onHide: () => this.#stopFading?.(),
  });

  show(map: ContextMapDefinition, x: number, y: number, byKeyboard: boolean): void {
    const { miniToolbars, contextMenus } = this.context.model.definition!;
    popupStack.closeAll();
    this.toolbar = miniToolbars?.find(({ name }) => name === map.miniToolbar);
    this.menu = contextMenus?.find(({ name }) => name === map.contextMenu);
    this.#point = { x, y };
    if (this.toolbar || this.menu) this.#popup.show(byKeyboard ? 'first' : 'none');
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
    return this.#popup.render(
      () =>
        html`<div class="cards" data-location="contextPopup" .takeFocus=${takeFocus} .handleKey=${handleKey}>
          ${this.#renderToolbar()}${this.#renderMenu()}
        </div>`,
      { className: 'bare' },
    );
  }

  #renderToolbar(): TemplateResult | typeof nothing {
    if (!this.toolbar) return nothing;
    const { context } = this;
    const rows = menuGroups(this.toolbar.items).map((group) =>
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
      ${rows.map((items) => html`<div class="row">${items.map((item) => control(context, item, { form: 'small', label: false, compact: true }))}</div>`)}
    </ui-ribbon-toolbar>`;
  }

  #renderMenu(): TemplateResult | typeof nothing {
    if (!this.menu) return nothing;
    return html`<ui-ribbon-menu
      class="card"
      .context=${this.context}
      .items=${this.menu.items}
      .name=${this.context.strings.contextMenu}
      .neighbours=${{ above: () => this.#toolbarElement }}
    ></ui-ribbon-menu>`;
  }

  /** The toolbar stays for further commands, but the menu would hide their effect. */
  #onStayedOpen(): void {
    if (!this.menu) return;
    this.menu = undefined;
    this.#fadeIfAlone();
  }

  #fadeIfAlone(): void {
    const toolbar = this.#toolbarElement;
    if (toolbar && !this.menu)
      this.#stopFading = fadeWithDistance(toolbar, () => popupStack.top !== this.#popup);
  }
}
