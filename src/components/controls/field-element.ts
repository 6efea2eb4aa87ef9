import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ControlDefinition } from '../../definition/controls.js';
import { oneLine } from '../../layout/label.js';
import { closestAcross, consume, hasModifier, isComposing, isTab, logicalKey } from '../base/dom.js';
import { measureNow } from '../base/drawing.js';
import { isRearranging, unlessMoved } from '../base/moves.js';
import { facesIn, type Face, type FaceSpec } from '../face/face.js';
import { renderImage } from '../images/picture.js';
import { popupStack } from '../popup/popup-stack.js';
import { ControlElement } from './control-element.js';
import { fieldStyles } from './field.styles.js';

/** A group, its section of an overflow menu, or a toolbar that has no groups. */
const FIELD_SET = '[part=group], [role=group][command], ui-ribbon-toolbar, ui-ribbon-menu';

/** A control with a text field. What is typed is a draft until it is committed. */
export abstract class FieldElement<Definition extends ControlDefinition> extends ControlElement<Definition> {
  static override styles: CSSResultGroup = [ControlElement.styles, fieldStyles];

  protected hasDraft = false;
  #shownText = '';
  #wasClicked = false;
  /** The user came to work in it, and is not just passing through with the arrow keys. */
  #isInUse = false;

  protected get input(): HTMLInputElement {
    return this.renderRoot.querySelector('input')!;
  }

  /** The committed value as text. */
  protected abstract get text(): string;

  /** Takes the field's text. `keepsFocus` is set when the user is moving on rather than finishing. */
  protected abstract commit(text: string, keepsFocus: boolean): void;

  /** Returns true for a key that it has dealt with. */
  protected abstract handleKey(event: KeyboardEvent): boolean;

  /** Commits or drops what was typed, when the user turns to something else without Enter or Tab. */
  protected abstract settle(): void;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const revertUnlessFocused = (): void =>
      queueMicrotask(() => this.input?.matches(':focus') || this.revert());
    if (this.hasDraft) unlessMoved(this, () => this.revert(), revertUnlessFocused);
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

  /** Takes what the user has reached, for Tab. */
  protected commitAndStay(): void {
    this.commitDraft(true);
  }

  /** For the input itself, with the listeners below. */
  protected fieldSpec(): FaceSpec {
    this.#shownText = this.text;
    return {
      ...this.specFor(this.command),
      role: undefined,
      revert: () => this.revert(),
      settle: () => this.settle(),
      keepsKey: hasModifier,
      run: () => {
        this.input.focus();
        this.#isInUse = true;
      },
    };
  }

  protected renderFrame(input: TemplateResult, buttons: TemplateResult, sample: string): TemplateResult {
    const { label: wantsLabel = true } = this.presentation;
    const { image, label } = this.lookFor(this.command);
    return html`<div class="frame ${this.isInMenu ? 'in-menu' : ''} ${this.isEnabled() ? '' : 'disabled'}">
      ${wantsLabel || this.showsImageAlone ? renderImage(image) : nothing}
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
    if (!this.isEnabled()) this.hasDraft = false;
    if (this.hasDraft || input.value === this.#shownText) return;
    input.value = this.#shownText;
    if (input.matches(':focus')) input.select();
  }

  protected readonly onFocus = (): void => this.input.select();

  protected readonly onMouseDown = (event: MouseEvent): void => {
    const { input } = this;
    this.#wasClicked = true;
    if (input.matches(':focus') && !input.readOnly) return;
    // The first click selects all, which placing the caret would undo.
    event.preventDefault();
    if (!input.readOnly && event.button === 0) input.focus();
  };

  protected onBlur(): void {
    if (isRearranging()) return;
    this.#wasClicked = this.#isInUse = false;
    this.settle();
  }

  protected readonly onKeyDown = (event: KeyboardEvent): void => {
    if (isComposing(event)) return event.stopPropagation();
    if (isTab(event)) return this.#onTab(event);
    if (!this.isEnabled()) return;
    if (event.key === 'Escape') return this.revert();
    if (this.handleKey(event)) {
      consume(event);
      this.#isInUse = this.input.matches(':focus');
    } else if (event.key === 'Enter') {
      consume(event);
      this.commitDraft(false);
    } else if (!this.#leadsOut(event)) {
      event.stopPropagation();
    }
  };

  /** From a field being edited, Tab goes to the next one of its group. Otherwise it leaves, as from any control. */
  #onTab(event: KeyboardEvent): void {
    const isBeingEdited = this.hasDraft || this.#wasClicked || this.#isInUse || popupStack.hasOpenIn(this);
    this.commitAndStay();
    // The command may have enabled or disabled the other fields.
    const next = measureNow(() =>
      isBeingEdited && !hasModifier(event) ? this.#fieldBeside(event.shiftKey ? -1 : 1) : undefined,
    );
    if (!next) return popupStack.closeAll();
    event.preventDefault();
    next.spec.run?.();
  }

  #fieldBeside(step: 1 | -1): Face | undefined {
    const input: HTMLElement = this.input;
    const set = closestAcross(this, FIELD_SET);
    const fields = (set ? facesIn(set) : []).filter(
      (face) => face === input || (face.spec.settle && !face.spec.disabled),
    );
    const at = fields.findIndex((face) => face === input);
    return at < 0 ? undefined : fields[at + step];
  }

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
