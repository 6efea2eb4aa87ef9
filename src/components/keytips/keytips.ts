import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isRightToLeft } from '../base/dom.js';
import { afterDrawing } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import type { Keytip } from './keytip-level.js';

const GAP = 1;

function overlap(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right + GAP && b.left < a.right + GAP && a.top < b.bottom + GAP && b.top < a.bottom + GAP;
}

/** Over the lower edge of a face, and for a wide one at its icon, so that its label can still be read. */
function preferredBox({ face }: Keytip, { width, height }: DOMRect): DOMRect {
  const box = face.getBoundingClientRect();
  const isWide = face.matches('.item, .small, input') && box.width > 48;
  const inset = Math.min(box.height, 28) - 4;
  const x = isWide ? (isRightToLeft(face) ? box.right - inset : box.left + inset) : box.left + box.width / 2;
  const y = face.matches('.item') ? box.bottom - height : box.bottom - height * 0.45;
  return new DOMRect(Math.round(x - width / 2), Math.round(y), width, height);
}

/** The badges of the keytips on show. They only repeat what keys do, so assistive technology is spared them. */
export class KeytipsElement extends PartElement {
  static override properties: PropertyDeclarations = { keytips: { state: true } };

  static override styles: CSSResultGroup = css`
    [popover] {
      position: fixed;
      inset: 0;
      inline-size: auto;
      block-size: auto;
      padding: 0;
      overflow: clip;
      border: 0;
      background: none;
      pointer-events: none;
    }

    .keytip {
      position: absolute;
      box-sizing: border-box;
      min-inline-size: 16px;
      padding-inline: 3px;
      border: 1px solid var(--_card);
      border-radius: 3px;
      background: var(--_text);
      color: var(--_card);
      font: var(--_group-font-size) / 14px var(--_font);
      text-align: center;
      white-space: nowrap;
    }

    .disabled {
      background: var(--_disabled-text);
    }
  `;

  private keytips: Keytip[] = [];

  show(keytips: Keytip[]): void {
    this.keytips = keytips;
    afterDrawing(() => this.#place(keytips));
  }

  #place(keytips: Keytip[]): void {
    const layer = this.renderRoot.querySelector<HTMLElement>('[popover]');
    if (!layer?.isConnected || keytips.length === 0) return;
    // Shown anew, to be above any popup that has opened since.
    layer.togglePopover(false);
    layer.showPopover();

    const badges = [...layer.children] as HTMLElement[];
    const placed: DOMRect[] = [];
    const boxes = keytips.map((keytip, at) => preferredBox(keytip, badges[at]!.getBoundingClientRect()));
    boxes.forEach((box, at) => {
      for (let other; (other = placed.find((earlier) => overlap(earlier, box)));) box.y = other.bottom + GAP;
      placed.push(box);
      Object.assign(badges[at]!.style, { left: `${box.x}px`, top: `${box.y}px` });
    });
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.keytips.length === 0) return nothing;
    return html`<div popover="manual" aria-hidden="true">
      ${this.keytips.map(({ face, text }) => html`<span class="keytip ${face.spec.disabled ? 'disabled' : ''}" part="keytip">${text}</span>`)}
    </div>`;
  }
}
