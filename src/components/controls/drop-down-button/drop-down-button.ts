import { html, type TemplateResult } from 'lit';
import type { DropDownButtonDefinition } from '../../../definition/controls.js';
import { renderFace } from '../../face/face.js';
import { hasEnabledItem } from '../availability.js';
import { OpenerElement } from '../opener-element.js';

/** A DropDownButton. */
export class DropDownButtonElement extends OpenerElement<DropDownButtonDefinition> {
  protected override canOpen(): boolean {
    return super.canOpen() && hasEnabledItem(this.context.model, this.definition);
  }

  protected override render(): TemplateResult {
    const { command } = this;
    const look = this.renderLook({ ...this.lookFor(command), hasChevron: true });
    return html`${renderFace(this.openerSpec(this.specFor(command)), look)}
    ${this.popup.render(() => this.renderMenu(this.definition.items))}`;
  }
}
