import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import { menuPartStyles } from '../menu/menu.styles.js';
import type { ContextRequest } from '../shared/context-gesture.js';
import { faceStyles } from '../shared/face.styles.js';
import { PartElement } from '../shared/part-element.js';
import { pointAnchor } from '../shared/placement.js';
import { Popup } from '../shared/popup.js';
import { popupStyles } from '../shared/popup.styles.js';
import { layoutItem, minimizeItem } from './option-items.js';

/** The menu of a right click on the ribbon. */
export class OptionsMenuElement extends PartElement {
  static override styles: CSSResultGroup = [
    faceStyles,
    popupStyles,
    menuPartStyles,
    css`
      :host {
        display: contents;
      }
    `,
  ];

  #request: ContextRequest | undefined;
  readonly #popup = new Popup(this, {
    joinsStack: true,
    position: () => ({ anchor: pointAnchor(this.parentElement!, this.#request!), side: 'below' }),
    onHide: () => (this.#request = undefined),
  });

  /** Returns false where the gesture belongs to the browser: in a text field, and on the page's own content. */
  show(request: ContextRequest): boolean {
    const { path } = request;
    if (path.includes(this)) return true;
    if (
      path.some(
        (node) =>
          node instanceof HTMLInputElement || (node instanceof HTMLSlotElement && 'page' in node.dataset),
      )
    )
      return false;
    this.#popup.hide();
    this.#request = request;
    this.#popup.show(request.byKeyboard ? 'first' : 'none');
    return true;
  }

  protected override render(): unknown {
    return this.#popup.render(() => this.#renderMenu());
  }

  #renderMenu(): TemplateResult {
    const { context } = this;
    return html`<ui-ribbon-menu .context=${context} .name=${context.strings.ribbonOptions}>
      ${layoutItem(context)}${minimizeItem(context)}
    </ui-ribbon-menu>`;
  }
}
