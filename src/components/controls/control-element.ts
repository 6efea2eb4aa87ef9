import type { CSSResultGroup, PropertyDeclarations, TemplateResult } from 'lit';
import type { ControlDefinition } from '../../definition/controls.js';
import { isSameValue } from '../../definition/same-value.js';
import type { CommandState } from '../../framework/command-state.js';
import { mnemonicOf, oneLine } from '../../layout/label.js';
import { shortcutFor } from '../base/keys.js';
import { PartElement } from '../base/part-element.js';
import { extraTipOf, labelOf, tipOf } from '../face/command-text.js';
import type { FaceSpec } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { itemLook, largeLook, smallLook, type Look } from '../face/look.js';
import { commandImage } from '../images/command-image.js';
import { isMenuForm, type Form, type Presentation } from './presentation.js';

const CLASS_NAMES: Record<Form, string> = {
  large: 'large',
  small: 'small',
  item: 'item',
  majorItem: 'item major',
  applicationItem: 'item major',
  navItem: 'item nav',
};

/** A control holds a command, never state: it draws what the framework says. */
export class ControlElement<Definition extends ControlDefinition = ControlDefinition> extends PartElement {
  static override properties: PropertyDeclarations = {
    presentation: { attribute: false, hasChanged: (a, b) => !isSameValue(a, b) },
  };

  static override styles: CSSResultGroup = faceStyles;

  /** These are set once, before it is connected. */
  declare definition: Definition;
  command!: CommandState;

  presentation: Presentation = { form: 'small' };

  protected get isInMenu(): boolean {
    return isMenuForm(this.presentation.form);
  }

  protected isEnabled(command = this.command): boolean {
    return !this.presentation.disabled && command.get('Enabled');
  }

  /** What every face of a command has in common. */
  protected specFor(command: CommandState): FaceSpec {
    const { isInMenu } = this;
    const label = labelOf(command);
    const { form } = this.presentation;
    // In a backstage, keytips and mnemonics are one.
    const keytip = (): string =>
      command.get('Keytip') || (form === 'navItem' ? mnemonicOf(label) || [...label.text][0]! : '');
    return {
      name: oneLine(label.text),
      showsName: isInMenu,
      description: this.descriptionOf(command) || command.known('TooltipDescription'),
      className: CLASS_NAMES[form],
      role: isInMenu || this.presentation.isTile ? 'menuitem' : undefined,
      place: this.presentation.place,
      disabled: !this.isEnabled(command),
      mnemonic: isInMenu ? mnemonicOf(label) : undefined,
      shortcut: shortcutFor(command)?.aria,
      keytip: isInMenu && form !== 'navItem' ? undefined : keytip,
      tip: () => (isInMenu ? extraTipOf(command) : tipOf(command)),
    };
  }

  protected lookFor(command: CommandState): Look {
    const { form, label = true, image: wantsImage = true } = this.presentation;
    const image = wantsImage
      ? commandImage(
          this.context,
          command,
          form === 'large' || form === 'majorItem' || form === 'applicationItem',
        )
      : undefined;
    return {
      image,
      label: label || (wantsImage && !image) ? labelOf(command) : undefined,
      description: this.descriptionOf(command),
      hint: shortcutFor(command)?.shown,
    };
  }

  protected renderLook(look: Look): TemplateResult {
    const { form } = this.presentation;
    return form === 'large' ? largeLook(look) : form === 'small' ? smallLook(look) : itemLook(look);
  }

  protected pushSpecFor(command: CommandState, isToggle: boolean): FaceSpec {
    const spec = this.specFor(command);
    spec.run = () => this.context.press(this, command, isToggle, this.definition);
    if (isToggle) spec.checked = command.get('BooleanValue');
    if (isToggle && spec.role) spec.role = command.entry.radioGroup ? 'menuitemradio' : 'menuitemcheckbox';
    return spec;
  }

  protected descriptionOf(command: CommandState): string {
    return this.presentation.form === 'majorItem' ? command.get('LabelDescription') : '';
  }
}
