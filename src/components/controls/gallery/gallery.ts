import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { GalleryDefinition } from '../../../definition/controls.js';
import { renderFace } from '../../face/face.js';
import { menuPartStyles } from '../../popup/menu.styles.js';
import type { Anchor } from '../../popup/placement.js';
import type { ControlElement } from '../control-element.js';
import { itemListStyles } from '../item-list/item-list.styles.js';
import { SplitElement } from '../split-element.js';
import { isCommandGallery } from './command-items.js';
import { GalleryPopup } from './gallery-popup.js';
import { galleryStyles } from './gallery.styles.js';
import { InlineGallery } from './inline-gallery.js';

/** A DropDownGallery, SplitButtonGallery or InRibbonGallery. They differ only in what opens the popup. */
export class GalleryElement extends SplitElement<GalleryDefinition> {
  static override styles: CSSResultGroup = [
    SplitElement.styles,
    menuPartStyles,
    itemListStyles,
    galleryStyles,
  ];

  readonly #content = new GalleryPopup(this);
  readonly #inline = new InlineGallery(this);

  /** How many columns it shows in place; undefined while it is a button. */
  get #columns(): number | undefined {
    return this.definition.type === 'inRibbonGallery' ? this.presentation.columns : undefined;
  }

  protected override get popupRole(): 'menu' | 'listbox' {
    return isCommandGallery(this) || this.isInMenu ? 'menu' : 'listbox';
  }

  protected override popupAnchor(): Anchor {
    return this.#columns ? { element: this, side: 'over' } : super.popupAnchor();
  }

  protected override onPopupShow(): void {
    this.#inline.unmark();
    if (this.#columns) this.popup.element!.style.minWidth = `min(${this.offsetWidth}px, var(--_room-width))`;
    this.#content.list.onShown();
    super.onPopupShow();
  }

  protected override onPopupHide(): void {
    this.#content.list.onHidden();
    super.onPopupHide();
  }

  override setSuspended(isSuspended: boolean): void {
    if (isSuspended) this.#inline.unmark();
    super.setSuspended(isSuspended);
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    // Items that vanish from under the pointer get no `pointerleave`.
    if (!this.#columns) this.#inline.unmark();
  }

  protected override innerElements(): Iterable<ControlElement> {
    return this.renderRoot?.querySelectorAll<ControlElement>('.window > [command]') ?? [];
  }

  protected override render(): TemplateResult {
    const popup = this.popup.render(() => this.#content.render(this.#columns), { className: 'has-list' });
    return html`${this.#renderOpener()}${popup}`;
  }

  #renderOpener(): TemplateResult {
    const { command } = this;
    const spec = this.specFor(command);
    const columns = this.#columns;
    if (columns) return this.#inline.render(columns, this.openerSpec(spec));

    const look = this.lookFor(command);
    if (this.definition.type !== 'splitButtonGallery') {
      return renderFace(this.openerSpec(spec), this.renderLook({ ...look, hasChevron: true }));
    }
    // The application says whether the button half looks pressed. A click does not flip it.
    const checked = (!this.isInMenu && command.get('BooleanValue')) || undefined;
    return this.renderHalves({ ...spec, checked, run: () => this.context.run(this, command) }, look);
  }
}
