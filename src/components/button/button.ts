import type { TemplateResult } from 'lit';
import type { ButtonDefinition, ToggleButtonDefinition } from '../../definition/controls.js';
import { ControlElement } from '../shared/control-element.js';
import { renderFace } from '../shared/face.js';
import { LAUNCHER } from '../shared/glyphs.js';

/** A Button or ToggleButton. */
export class ButtonElement extends ControlElement<ButtonDefinition | ToggleButtonDefinition> {
  protected override render(): TemplateResult {
    const { command } = this;
    const spec = this.pushSpecFor(command, this.definition.type === 'toggleButton');
    const look = this.presentation.isLauncher ? { image: LAUNCHER } : this.lookFor(command);
    if (this.presentation.isLauncher) spec.className += ' launcher';
    if (this.presentation.form === 'navItem')
      spec.isCurrent = this.context.backstagePage.get() === this.definition;
    return renderFace(spec, this.renderLook({ ...look, isChecked: spec.checked }));
  }
}
