import { html, nothing, type TemplateResult } from 'lit';
import type { TextBoxDefinition } from '../../../definition/controls.js';
import { FieldElement } from '../field-element.js';

/** A `web:TextBox`. Its text is committed by Enter, or when the user turns to something else. */
export class TextBoxElement extends FieldElement<TextBoxDefinition> {
  protected override get text(): string {
    return this.command.get('StringValue');
  }

  protected override get showsImageAlone(): boolean {
    return true;
  }

  protected override commit(text: string, keepsFocus: boolean): void {
    if (text !== this.text) this.context.run(this, this.command, ['StringValue', text, null], keepsFocus);
    else if (!keepsFocus) this.context.finish(this);
  }

  protected override handleKey(): boolean {
    return false;
  }

  protected override settle(): void {
    this.commitDraft(true);
  }

  protected override render(): TemplateResult {
    const spec = this.fieldSpec();
    const input = html`<input
      role="textbox"
      tabindex="-1"
      autocomplete="off"
      placeholder=${this.definition.placeholder ?? nothing}
      aria-label=${spec.name}
      aria-description=${spec.description || nothing}
      aria-disabled=${spec.disabled || nothing}
      ?readonly=${spec.disabled}
      .spec=${spec}
      @input=${() => (this.hasDraft = true)}
      @keydown=${this.onKeyDown}
      @mousedown=${this.onMouseDown}
      @focus=${this.onFocus}
      @blur=${this.onBlur}
    />`;
    return this.renderFrame(input, html``, this.command.get('RepresentativeString'));
  }
}
