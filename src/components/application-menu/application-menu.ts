import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ApplicationMenuDefinition } from '../../definition/ribbon.js';
import { PartElement } from '../base/part-element.js';
import { matchesMedia } from '../base/window.js';
import type { SubmenuArea } from '../controls/opener-element.js';
import { faceStyles } from '../face/face.styles.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import type { RecentItemsElement } from '../recent-items/recent-items.js';
import { applicationMenuStyles, SIDE_BY_SIDE } from './application-menu.styles.js';
import { fileButtonStyles, fileName, renderFileButton } from './file-button.js';

/** The File button and its menu: commands at the start, and beside them a pane that their submenus cover. */
export class ApplicationMenuElement extends PartElement implements SubmenuArea {
  static override styles: CSSResultGroup = [faceStyles, popupStyles, fileButtonStyles, applicationMenuStyles];

  /** Set once, before it is connected. */
  declare definition: ApplicationMenuDefinition;

  readonly #popup: Popup = new Popup(this, {
    takesFocus: true,
    onHide: () => this.#recentItems?.reportEdits(),
    onShow: () => this.context.openedApplicationMenu(this.definition),
  });

  get submenuArea(): HTMLElement | undefined {
    const pane = this.renderRoot.querySelector<HTMLElement>('.pane');
    return pane && matchesMedia(this, SIDE_BY_SIDE) ? pane : undefined;
  }

  fitSubmenu(submenu: HTMLElement): () => void {
    const pane = this.submenuArea!;
    submenu.classList.add('in-area');
    pane.style.minWidth = `${submenu.offsetWidth}px`;
    pane.style.minHeight = `${submenu.offsetHeight}px`;
    // Not its rectangle, which CSS zoom would enlarge a second time.
    const { width, height } = getComputedStyle(pane);
    submenu.style.minWidth = `min(${width}, var(--_room-width))`;
    submenu.style.minHeight = `min(${height}, ${this.#popup.element!.clientHeight}px, var(--_room))`;
    return () => pane.removeAttribute('style');
  }

  protected override render(): TemplateResult {
    const name = fileName(this.context, this.definition);
    const face = renderFileButton(this.context, this.definition, this.#popup);
    return html`${face}${this.#popup.render(() => this.#renderMenu(name), { className: 'two-panes' })}`;
  }

  protected override updated(): void {
    if (!this.context.model.commandOf(this.definition).get('Enabled')) this.#popup.hide();
  }

  get #recentItems(): RecentItemsElement | null {
    return this.renderRoot.querySelector('ui-ribbon-recent-items');
  }

  #renderMenu(name: string): TemplateResult {
    const { context, definition } = this;
    const { recentItems } = definition;
    return html`<ui-ribbon-menu
        .context=${context}
        .items=${definition.items}
        .name=${name}
        .isApplicationMenu=${true}
        .neighbours=${{ end: () => this.#recentItems?.menu }}
      ></ui-ribbon-menu>
      ${
        recentItems && context.model.isVisible(recentItems)
          ? html`<ui-ribbon-recent-items
              class="pane"
              command=${context.model.commandOf(recentItems).name}
              .context=${context}
              .definition=${recentItems}
              .neighbours=${{ start: () => this.#popup.content }}
            ></ui-ribbon-recent-items>`
          : nothing
      }`;
  }
}
