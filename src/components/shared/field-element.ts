import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ControlDefinition } from '../../definition/controls.js';
import { oneLine } from '../../layout/label.js';
import { ControlElement } from './control-element.js';
import { hasModifier, isComposing, isTab, logicalKey } from './dom.js';
import type { FaceSpec } from './face.js';
import { fieldStyles } from './field.styles.js';

/** A control with a text field. What is typed is a draft until it is committed. */
export abstract class FieldElement<Definition extends ControlDefinition> extends ControlElement<Definition> {
  static override styles: CSSResultGroup = [ControlElement.styles, fieldStyles];

  protected hasDraft = false;
  #shownText = '';
  #wasClicked = false;

  protected get input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  /** The committed value as text. */
  protected abstract get text(): string;

  /** Takes the field's text. `keepsFocus` is set when the user is moving on rather than finishing. */
  protected abstract commit(text: string, keepsFocus: boolean): void;

  /** Returns true for a key that it has dealt with. */
  protected abstract handleKey(event: KeyboardEvent): boolean;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.revert();
  }

  protected revert(): void {
    if (!this.hasDraft) return;
    this.hasDraft = false;
    this.requestUpdate();
  }

  protected commitDraft(keepsFocus: boolean): void {
    const { hasDraft } = this;
    this.revert();
    if (hasDraft) this.commit(this.input.value, keepsFocus);
    else if (!keepsFocus) this.context.finish(this);
  }

  /** For the input itself, with the listeners below. */
  protected fieldSpec(): FaceSpec {
    this.#shownText = this.text;
    return {
      ...this.specFor(this.command),
      role: undefined,
      revert: () => this.revert(),
      run: () => this.input.focus(),
    };
  }

  protected renderFrame(input: TemplateResult, buttons: TemplateResult, sample: string): TemplateResult {
    const { label: wantsLabel = true } = this.presentation;
    const { image, label } = this.lookFor(this.command);
    return html`<div class="frame ${this.isInMenu ? 'in-menu' : ''} ${this.isEnabled() ? '' : 'disabled'}">
      ${wantsLabel || this.showsImageAlone ? image : nothing}
      ${wantsLabel && label && this.command.get('Label') ? html`<span class="label" aria-hidden="true">${oneLine(label.text)}</span>` : nothing}
      <div class="field" part="field">
        <span class="entry" data-sample=${sample || nothing}>${input}</span>${buttons}
      </div>
    </div>`;
  }

  /** A field is its own face, so in a row of icons it needs none, unless nothing else tells what it is for. */
  protected get showsImageAlone(): boolean {
    return false;
  }

  protected override updated(): void {
    const { input } = this;
    if (this.hasDraft || input.value === this.#shownText) return;
    input.value = this.#shownText;
    if (input.matches(':focus')) input.select();
  }

  protected readonly onFocus = (): void => this.input.select();

  protected readonly onMouseDown = (event: MouseEvent): void => {
    const { input } = this;
    this.#wasClicked = true;
    if (input.matches(':focus')) return;
    // The first click selects all, which placing the caret would undo.
    event.preventDefault();
    if (!input.readOnly && event.button === 0) input.focus();
  };

  protected onBlur(): void {
    this.#wasClicked = false;
  }

  protected readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return event.stopPropagation();
    if (!this.isEnabled()) return;
    if (event.key === 'Escape') return this.revert();
    if (isTab(event)) return this.commitDraft(true);
    if (this.handleKey(event)) {
      event.preventDefault();
    } else if (event.key === 'Enter') {
      event.preventDefault();
      this.commitDraft(false);
    } else if (this.#leadsOut(event)) {
      return;
    }
    event.stopPropagation();
  };

  /** Arrow keys pass through a field that was only arrived at, and leave one being edited from its ends. */
  #leadsOut(event: KeyboardEvent): boolean {
    const { selectionStart, selectionEnd, value, readOnly } = this.input;
    const key = logicalKey(event, this);
    if (hasModifier(event) || /^F\d|^Arrow(?:Up|Down)$/.test(key)) return true;
    if (event.shiftKey || (key !== 'ArrowLeft' && key !== 'ArrowRight')) return false;
    const isUntouched =
      !this.hasDraft && !this.#wasClicked && selectionStart === 0 && selectionEnd === value.length;
    const edge = key === 'ArrowLeft' ? 0 : value.length;
    return readOnly || isUntouched || (selectionStart === edge && selectionEnd === edge);
  }
}
