import { html, type CSSResultGroup, type PropertyValues, type TemplateResult } from 'lit';
import type { ControlDefinition, MenuContent } from '../../definition/controls.js';
import { closestAcross, consume, parentOf } from '../base/dom.js';
import { nameOf } from '../face/command-text.js';
import { faceOf, type FaceSpec } from '../face/face.js';
import type { Anchor } from '../popup/placement.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { ControlElement } from './control-element.js';

/** An element that lends an area for its items' submenus to cover. */
export interface SubmenuArea extends HTMLElement {
  readonly submenuArea: HTMLElement | undefined;
  /** Makes the area and the submenu that covers it the same size, until the result is called. */
  fitSubmenu(submenu: HTMLElement): () => void;
}

/** A control that opens a popup. In a menu, that popup is a submenu. */
export class OpenerElement<Definition extends ControlDefinition> extends ControlElement<Definition> {
  static override styles: CSSResultGroup = [ControlElement.styles, popupStyles];

  #releaseArea: (() => void) | undefined;

  protected readonly popup: Popup = new Popup(this, {
    role: () => this.popupRole,
    anchor: () => this.popupAnchor(),
    onShow: () => this.onPopupShow(),
    onHide: () => this.onPopupHide(),
  });

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#openByAltDown(event));
  }

  protected get popupRole(): 'menu' | 'listbox' {
    return 'menu';
  }

  /** Whether the popup can be opened. It closes when this stops being true. */
  protected canOpen(): boolean {
    return this.isEnabled();
  }

  protected popupAnchor(): Anchor {
    const area = this.#areaOwner()?.submenuArea;
    return area
      ? { element: area, side: 'over' }
      : { element: this, side: this.isInMenu ? 'beside' : 'below' };
  }

  protected onPopupShow(): void {
    const owner = this.#areaOwner();
    if (owner?.submenuArea) this.#releaseArea = owner.fitSubmenu(this.popup.element!);
    this.context.opened(this, this.definition, this.command);
  }

  protected onPopupHide(): void {
    this.#releaseArea?.();
    this.#releaseArea = undefined;
  }

  protected openerSpec(base: FaceSpec): FaceSpec {
    return {
      ...base,
      disabled: !this.canOpen(),
      popup: this.popup,
      submenu: this.isInMenu ? this.popup : undefined,
    };
  }

  protected renderMenu(items: MenuContent | undefined, name = nameOf(this.command)): TemplateResult {
    return html`<ui-ribbon-menu .context=${this.context} .items=${items} .name=${name}></ui-ribbon-menu>`;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    if (this.popup.isOpen && !this.canOpen()) this.popup.hide();
  }

  #areaOwner(): SubmenuArea | null {
    if (!this.isInMenu) return null;
    const popup = closestAcross(this, '[popover]');
    const owner = popup && parentOf(popup);
    return owner && 'submenuArea' in owner ? (owner as SubmenuArea) : null;
  }

  #openByAltDown(event: KeyboardEvent): void {
    if (event.key !== 'ArrowDown' || !event.altKey || event.defaultPrevented || this.popup.isOpen) return;
    if (!faceOf(event) || !this.canOpen()) return;
    consume(event);
    this.popup.show('first');
  }
}
