import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { GroupDefinition } from '../../definition/ribbon.js';
import { cellsOf, type Arrangement } from '../../layout/arrangement.js';
import type { GroupLayout } from '../../layout/group-layout.js';
import { oneLine, parseLabel } from '../../layout/label.js';
import { extraTipOf, nameOf } from '../shared/command-text.js';
import type { ControlElement } from '../shared/control-element.js';
import { createControl, present } from '../shared/control-table.js';
import { PartElement } from '../shared/part-element.js';
import { groupStyles } from './group.styles.js';

/** A group. Its controls are its children, and a layout only says which slot each goes to. */
export class GroupElement extends PartElement {
  static override styles: CSSResultGroup = groupStyles;

  /** Set once, before it is connected. */
  definition!: GroupDefinition;
  layout!: GroupLayout;

  readonly #controls = new Map<number, ControlElement>();

  protected override render(): TemplateResult {
    const { model } = this.context;
    const command = model.commandOf(this.definition);
    const arrangement = this.layout.arrange('large', (control) => model.isVisible(control));
    this.#placeControls(arrangement);
    return html`<div class="group" part="group" role="group" aria-label=${nameOf(command)}>
      <div class="body">${renderColumns(arrangement)}</div>
      <div class="caption" part="group-label" aria-hidden="true" .tip=${() => extraTipOf(command)}>
        ${oneLine(parseLabel(command.get('Label')).text)}
      </div>
    </div>`;
  }

  #placeControls(arrangement: Arrangement): void {
    const unplaced = new Set(this.#controls.keys());
    for (const { control, large, label, image, popup } of cellsOf(arrangement)) {
      let element = this.#controls.get(control);
      if (!element) {
        element = createControl(this.context, this.layout.controls[control]!);
        element.slot = String(control);
        this.#controls.set(control, element);
      }
      present(element, { form: large ? 'large' : 'small', label, image, popup });
      if (element.parentNode !== this) this.append(element);
      unplaced.delete(control);
    }
    for (const control of unplaced) this.#controls.get(control)?.remove();
  }
}

function renderColumns(arrangement: Arrangement): TemplateResult[] {
  return arrangement.map(
    ({ rows, fill, separator }) =>
      html`${separator ? html`<div class="separator"></div>` : nothing}
        <div class="column ${fill}">
          ${rows.map(
            (row) =>
              html`<div class="row">
                ${row.map((cluster, index) =>
                  cluster.map(
                    ({ control }, at) =>
                      html`<slot name=${control} class=${index > 0 && at === 0 ? 'apart' : nothing}></slot>`,
                  ),
                )}
              </div>`,
          )}
        </div>`,
  );
}
