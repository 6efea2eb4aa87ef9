import { autoUpdate } from '@floating-ui/dom';
import { css, html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { afterDrawing } from '../base/drawing.js';
import { PartElement } from '../base/part-element.js';
import { queued, showOnTop } from '../popup/floating.js';
import { placeBadges } from './badge-placement.js';
import type { Keytip } from './keytip-level.js';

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
      position: fixed;
      inset: 0 auto auto 0;
      box-sizing: border-box;
      min-inline-size: 16px;
      padding-inline: 3px;
      border: 1px solid var(--_card);
      border-radius: 3px;
      background: var(--_text);
      color: var(--_card);
      font: var(--_group-font-size) / calc(1em + 3px) var(--_font);
      text-align: center;
      white-space: nowrap;
    }

    .disabled {
      background: var(--_disabled-text);
    }
  `;

  private keytips: Keytip[] = [];

  #following: AbortController | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#following?.abort();
  }

  /** Replaces the badges. An empty list removes them. */
  show(keytips: Keytip[]): void {
    this.#following?.abort();
    this.keytips = keytips;
    const { signal } = (this.#following = new AbortController());
    afterDrawing(() => this.#open(signal));
  }

  #open(signal: AbortSignal): void {
    const layer = this.renderRoot.querySelector<HTMLElement>('[popover]');
    if (!layer?.isConnected || signal.aborted) return;
    // Shown anew, to be above any popup that has opened since.
    showOnTop(layer);

    const badges = [...layer.children] as HTMLElement[];
    const faces = this.keytips.map(({ face }) => face);
    const update = queued(() => placeBadges(badges, faces), signal);
    for (const face of faces)
      signal.addEventListener('abort', autoUpdate(face, layer, update, { elementResize: false }));
  }

  protected override render(): TemplateResult | typeof nothing {
    if (this.keytips.length === 0) return nothing;
    return html`<div popover="manual" aria-hidden="true">
      ${this.keytips.map(({ face, text }) => html`<span class="keytip ${face.spec.disabled ? 'disabled' : ''}" part="keytip">${text}</span>`)}
    </div>`;
  }
}
