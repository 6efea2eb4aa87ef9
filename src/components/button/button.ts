import type { TemplateResult } from 'lit';
import type { ButtonDefinition, ToggleButtonDefinition } from '../../definition/controls.js';
import { ControlElement } from '../shared/control-element.js';
import { renderFace } from '../shared/face.js';

/** A Button or ToggleButton. */
export class ButtonElement extends ControlElement<ButtonDefinition | ToggleButtonDefinition> {
  protected override render(): TemplateResult {
    const { command } = this;
    const spec = this.pushSpecFor(command, this.definition.type === 'toggleButton');
    return renderFace(spec, this.renderLook({ ...this.lookFor(command), isChecked: spec.checked }));
  }
}
