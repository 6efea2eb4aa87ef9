import { html, type TemplateResult } from 'lit';
import type { SplitButtonDefinition } from '../../../definition/controls.js';
import { marksOf } from '../../../definition/marks.js';
import { buttonItemOf } from '../../../definition/walk.js';
import { locationOf } from '../../base/context.js';
import { tipOf } from '../../face/command-text.js';
import { hasEnabledItem } from '../availability.js';
import { SplitElement } from '../split-element.js';

/** A SplitButton. Its face comes from the button item's command; its own command governs the arrow. */
export class SplitButtonElement extends SplitElement<SplitButtonDefinition> {
  protected override canOpen(): boolean {
    const { context, definition } = this;
    const whole = marksOf(definition).isButtonHalf
      ? context.model.commandOf(definition.buttonItem!)
      : this.command;
    return this.isEnabled(whole) && hasEnabledItem(context.model, definition);
  }

  protected override render(): TemplateResult {
    const { command, definition } = this;
    const buttonItem = buttonItemOf(definition);
    const item = buttonItem ? this.context.model.commandOf(buttonItem) : command;
    const main = this.pushSpecFor(item, buttonItem !== undefined && buttonItem.type !== 'button');
    main.commandName = buttonItem && item.name;
    // In the application menu the two halves are disabled apart.
    main.disabled ||= !buttonItem || (!this.isEnabled() && locationOf(this) !== 'applicationMenu');

    const halves = this.renderHalves(
      main,
      { ...this.lookFor(item), isChecked: main.checked },
      {
        description: command.known('TooltipDescription'),
        tip: () => {
          const description = command.get('TooltipDescription');
          return description || !this.isInMenu
            ? { command, title: tipOf(item).title, description }
            : undefined;
        },
      },
    );
    return html`${halves}${this.popup.render(() => this.renderMenu(definition.items, main.name))}`;
  }
}
