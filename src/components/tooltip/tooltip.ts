import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { closestAcross } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { shortcutFor } from '../base/keys.js';
import { PartElement } from '../base/part-element.js';
import type { Tip } from '../face/command-text.js';
import { place } from '../popup/placement.js';
import { popupStyles } from '../popup/popup.styles.js';
import { tooltipStyles } from './tooltip.styles.js';

/** Whatever has a tooltip. */
export interface TipSource {
  element: HTMLElement;
  tip(): Tip | undefined;
}

/** The one tooltip of a ribbon. */
export class TooltipElement extends PartElement {
  static override properties: PropertyDeclarations = { source: { state: true } };

  static override styles: CSSResultGroup = [popupStyles, tooltipStyles];

  private source: TipSource | undefined;

  get isShown(): boolean {
    return this.source !== undefined;
  }

  show(source: TipSource): void {
    this.hide();
    const tip = source.tip();
    if (!tip) return;
    this.source = source;
    afterDrawing(() => this.#place(source, tip));
  }

  #place(source: TipSource, tip: Tip): void {
    const box = this.renderRoot.querySelector<HTMLElement>('[popover]');
    if (!box) return;
    // Shown anew, to be above any popup that has opened since.
    box.togglePopover(false);
    box.showPopover();

    const { element } = source;
    const isMenuItem = element.role?.startsWith('menuitem');
    // Below the whole card, it hides none of the controls that the user is choosing among.
    const { bottom } = (
      closestAcross(element, '[popover], [role=tabpanel]') ?? element
    ).getBoundingClientRect();
    const own = element.getBoundingClientRect();
    const column = new DOMRect(own.x, own.y, own.width, bottom - own.y);
    place(box, isMenuItem ? { element, side: 'beside' } : { element, box: column, side: 'below' }, 4);
    if (tip.command) this.context.log('tooltipShown', element, tip.command);
  }

  hide(): void {
    this.source = undefined;
  }

  protected override render(): TemplateResult | typeof nothing {
    const tip = this.source?.tip();
    if (!tip) return nothing;
    const shortcut = tip.command && shortcutFor(tip.command)?.shown;
    const title = shortcut && !tip.title.includes(shortcut) ? `${tip.title} (${shortcut})` : tip.title;
    return html`<div class="popup" part="tooltip" role="tooltip" popover="manual">
      <div class="title">${title}</div>
      ${tip.description ? html`<div class="description">${tip.description}</div>` : nothing}
    </div>`;
  }
}
