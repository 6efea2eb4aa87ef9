import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { FontControlDefinition } from '../../../definition/controls.js';
import type { FontPartName } from '../../../definition/font-parts.js';
import { FontPart } from '../../../framework/font-part.js';
import { layoutWidth } from '../../base/dom.js';
import { nameOf } from '../../face/command-text.js';
import { ControlElement } from '../control-element.js';
import { createControl, present } from '../draw-control.js';
import { fontRows } from './font-rows.js';
import { partRules } from './part-rules.js';

FontPart.rulesFor = partRules;

/** A FontControl. Its parts are the ribbon's ordinary controls, each bound to a `FontPart`. */
export class FontControlElement extends ControlElement<FontControlDefinition> {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex: none;
      box-sizing: border-box;
      max-inline-size: 100%;
    }

    .rows {
      display: flex;
      flex-direction: column;
      justify-content: space-evenly;
    }

    :host([data-form='large']) .rows {
      min-block-size: var(--_body-height);
    }

    :host([data-form='item']) .rows {
      gap: 4px;
      padding: 4px 2px;
    }

    .row,
    .cluster {
      display: flex;
      flex-wrap: var(--_wrap, nowrap);
      align-items: center;
    }

    /* In one line there are no gaps, so that the parts' widths add up. */
    :host(:not([data-form='small'])) .row {
      column-gap: 4px;
    }
  `;

  readonly #parts = new Map<FontPartName, ControlElement>();

  /** Zero for a part that is not drawn. */
  widthOf(part: FontPartName): number {
    const element = this.#parts.get(part);
    return element ? layoutWidth(element) : 0;
  }

  protected override innerElements(): Iterable<ControlElement> {
    return this.#parts.values();
  }

  protected override render(): TemplateResult {
    const rows = fontRows(this.definition, this.presentation);
    return html`<div
      class="rows"
      role="group"
      aria-label=${nameOf(this.command, this.context.strings.fontControl)}
    >
      ${rows.map((row) => html`<div class="row">${row.map((cluster) => html`<div class="cluster">${cluster.map((name) => this.#partNamed(name))}</div>`)}</div>`)}
    </div>`;
  }

  #partNamed(name: FontPartName): ControlElement | undefined {
    const control = this.command.entry.fontParts?.[name];
    if (!control || !this.context.model.isVisible(control)) return undefined;
    let part = this.#parts.get(name);
    if (part?.definition !== control) this.#parts.set(name, (part = createControl(this.context, control)));
    part.dataset.fontPart = name;
    return present(part, { form: 'small', label: false, disabled: this.presentation.disabled });
  }
}
