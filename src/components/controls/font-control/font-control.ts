import { css, html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ControlDefinition, FontControlDefinition } from '../../../definition/controls.js';
import { layoutWidth } from '../../base/dom.js';
import { nameOf } from '../../face/command-text.js';
import { ControlElement } from '../control-element.js';
import { createControl, present } from '../draw-control.js';
import type { FontPartName } from './font-glyphs.js';
import { FontPart, type PartRule } from './font-part.js';
import { fontRows } from './font-rows.js';
import { partRules } from './part-rules.js';

const CLUSTER_GAP = 4;

const PART_CONTROLS: Partial<Record<FontPartName, ControlDefinition>> = {
  family: { type: 'comboBox', resizeType: 'verticalResize' },
  // Completion would turn a typed 1 into 10.
  size: { type: 'comboBox', isAutoCompleteEnabled: false },
  grow: { type: 'button' },
  shrink: { type: 'button' },
  highlight: { type: 'dropDownColorPicker', colorTemplate: 'highlightColors' },
  color: { type: 'dropDownColorPicker', colorTemplate: 'standardColors', isNoColorButtonVisible: false },
};

/** A FontControl. Its parts are the ribbon's ordinary controls, each bound to a `FontPart`. */
export class FontControlElement extends ControlElement<FontControlDefinition> {
  static override styles: CSSResultGroup = css`
    :host {
      display: flex;
      flex: none;
      box-sizing: border-box;
    }

    .rows {
      display: flex;
      flex-direction: column;
      justify-content: space-evenly;
    }

    :host([data-form='large']) .rows {
      block-size: var(--_body-height);
    }

    :host([data-form='item']) .rows {
      gap: 4px;
      padding: 4px 2px;
    }

    .row,
    .cluster {
      display: flex;
      align-items: center;
    }

    .row {
      gap: ${CLUSTER_GAP}px;
    }
  `;

  readonly #parts = new Map<FontPartName, ControlElement>();
  #rules: { revision: number; byPart: Record<FontPartName, PartRule> } | undefined;

  /** Its width with only family, size, bold and italic, which the simplified layout falls back to. */
  get compactWidth(): number {
    const [clusters = []] = fontRows(this.definition, { form: 'small', compact: true });
    return clusters
      .flat()
      .reduce((sum, name) => sum + layoutWidth(this.#parts.get(name)!), (clusters.length - 1) * CLUSTER_GAP);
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

  /** The rules are rebuilt when a load changes this control. Reading the revision here makes each part redraw then. */
  #ruleOf(name: FontPartName): PartRule {
    const { model, environment } = this.context;
    const revision = model.revisionOf(this.definition);
    if (revision !== this.#rules?.revision) {
      const byPart = partRules(this.command, this.definition, () => environment.locale.get());
      this.#rules = { revision, byPart };
    }
    return this.#rules.byPart[name];
  }

  #partNamed(name: FontPartName): ControlElement {
    const { context, command } = this;
    let part = this.#parts.get(name);
    if (!part) {
      part = createControl(
        context,
        PART_CONTROLS[name] ?? { type: 'toggleButton' },
        new FontPart(context, command, name, () => this.#ruleOf(name)),
      );
      this.#parts.set(name, part);
    }
    return present(part, { form: 'small', label: false, disabled: this.presentation.disabled });
  }
}
