import { html, type CSSResultGroup, type TemplateResult } from 'lit';
import type { CheckBoxDefinition } from '../../../definition/controls.js';
import { shortcutFor } from '../../base/keys.js';
import { labelOf } from '../../face/command-text.js';
import { renderFace } from '../../face/face.js';
import { TICK } from '../../face/glyphs.js';
import { ControlElement } from '../control-element.js';
import { checkBoxStyles } from './check-box.styles.js';

export const BOX = html`<span class="box">${TICK}</span>`;
const DOT = html`<span class="box round"></span>`;

/** A CheckBox. It has no icon, so it always shows its label; in a menu it is an item with a tick. */
export class CheckBoxElement extends ControlElement<CheckBoxDefinition> {
  static override styles: CSSResultGroup = [ControlElement.styles, checkBoxStyles];

  protected override render(): TemplateResult {
    const { command, isInMenu } = this;
    const spec = this.pushSpecFor(command, true);
    const isRadio = command.entry.radioGroup !== undefined;
    const look = {
      label: labelOf(command),
      description: this.descriptionOf(command),
      hint: shortcutFor(command)?.shown,
      isChecked: spec.checked,
    };
    return isInMenu
      ? renderFace(spec, this.renderLook(look))
      : renderFace(
          { ...spec, role: spec.role ?? (isRadio ? 'radio' : 'checkbox') },
          this.renderLook({ ...look, image: isRadio ? DOT : BOX }),
        );
  }
}
