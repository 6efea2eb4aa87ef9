import type { TemplateResult } from 'lit';
import type { ButtonDefinition, ToggleButtonDefinition } from '../../../definition/controls.js';
import { renderFace } from '../../face/face.js';
import { LAUNCHER } from '../../face/glyphs.js';
import { ControlElement } from '../control-element.js';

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
