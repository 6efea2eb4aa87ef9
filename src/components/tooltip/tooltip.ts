import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { closestAcross } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { shortcutFor } from '../base/keys.js';
import { PartElement } from '../base/part-element.js';
import type { Tip } from '../face/command-text.js';
import { showOnTop } from '../popup/floating.js';
import { follow, type Anchor } from '../popup/placement.js';
import { popupStyles } from '../popup/popup.styles.js';
import { tooltipStyles } from './tooltip.styles.js';

/** Whatever has a tooltip. */
export interface TipSource {
  element: HTMLElement;
  tip(): Tip | undefined;
}

/** The distance between a tooltip and what it describes. */
const GAP = 4;

/** Beside a menu item. For any other control it is below the whole panel or popup, where it hides no other. */
function anchorFor(element: HTMLElement): Anchor {
  if (element.role?.startsWith('menuitem')) return { element, side: 'beside' };
  const panel = closestAcross(element, '[popover], [role=tabpanel]') ?? element;
  return {
    element,
    side: 'below',
    get box(): DOMRect {
      const { x, y, width } = element.getBoundingClientRect();
      return new DOMRect(x, y, width, panel.getBoundingClientRect().bottom - y);
    },
  };
}

/** The one tooltip of a ribbon. */
export class TooltipElement extends PartElement {
  static override properties: PropertyDeclarations = { source: { state: true } };

  static override styles: CSSResultGroup = [popupStyles, tooltipStyles];

  private source: TipSource | undefined;

  #following: AbortController | undefined;

  get isShown(): boolean {
    return this.source !== undefined;
  }

  /** Whether its text is too long for the window, so that the user must scroll it. */
  get scrolls(): boolean {
    const popover = this.#popover;
    return popover !== null && popover.scrollHeight > popover.clientHeight;
  }

  get #popover(): HTMLElement | null {
    return this.renderRoot.querySelector('[popover]');
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hide();
  }

  show(source: TipSource): void {
    this.hide();
    const tip = source.tip();
    if (!tip) return;
    this.source = source;
    const { signal } = (this.#following = new AbortController());
    afterDrawing(() => this.#open(source.element, tip, signal));
  }

  hide(): void {
    this.#following?.abort();
    this.source = undefined;
  }

  #open(element: HTMLElement, tip: Tip, signal: AbortSignal): void {
    const popover = this.#popover;
    if (!popover || signal.aborted) return;
    // Shown anew, to be above any popup that has opened since.
    showOnTop(popover);
    follow(popover, anchorFor(element), {
      signal,
      gap: GAP,
      onUpdate: (anchorState) => anchorState === 'inView' || this.hide(),
    });
    if (tip.command) this.context.log('tooltipShown', element, tip.command);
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
