import { html, nothing, type CSSResultGroup, type TemplateResult } from 'lit';
import type { ComboBoxDefinition } from '../../../definition/controls.js';
import { consume } from '../../base/dom.js';
import { endsOpeningPress, renderFace } from '../../face/face.js';
import { CHEVRON } from '../../face/glyphs.js';
import { fold } from '../../focus/type-ahead.js';
import { Popup } from '../../popup/popup.js';
import { popupStyles } from '../../popup/popup.styles.js';
import { FieldElement } from '../field-element.js';
import { chooseItem } from '../item-list/item-choice.js';
import { itemListStyles } from '../item-list/item-list.styles.js';
import { ScrollingList } from '../item-list/scrolling-list.js';

const LIST_KEYS = /^(?:Arrow(?:Up|Down)|Page(?:Up|Down))$/;

/** A ComboBox. Focus stays in its field while the list is open. */
export class ComboBoxElement extends FieldElement<ComboBoxDefinition> {
  static override styles: CSSResultGroup = [FieldElement.styles, popupStyles, itemListStyles];

  readonly #list = new ScrollingList(this, 'item', () => ({ textPosition: 'right', isTextOnly: true }));
  readonly #popup: Popup = new Popup(this, {
    role: () => 'listbox',
    anchor: () => ({ element: this.renderRoot.querySelector('.field')!, side: 'below' }),
    onShow: () => {
      this.#popup.element!.style.minWidth = `${this.input.closest<HTMLElement>('.field')!.offsetWidth}px`;
      this.#list.onShown();
      this.context.opened(this, this.definition, this.command);
    },
    onHide: () => this.#list.onHidden(),
  });

  get #isEditable(): boolean {
    return this.definition.isEditable !== false;
  }

  protected override get text(): string {
    return this.command.choice.text;
  }

  protected override commit(text: string, keepsFocus: boolean): void {
    const { command } = this;
    const index = this.#indexNamed(text);
    if (index >= 0) return chooseItem(this, index, keepsFocus);
    if (!command.choice.accepts(text)) return keepsFocus ? undefined : this.context.finish(this);
    this.context.run(this, command, ['SelectedItem', -1, { label: text }], keepsFocus);
  }

  protected override handleKey({ key, altKey, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const list = this.#list;
    const isOpen = this.#popup.isOpen;
    if (ctrlKey || metaKey) return false;
    if (key === 'Enter' || (key === ' ' && !this.#isEditable && !list.isTyped(key))) {
      const takesMarked = isOpen && list.active >= 0 && (!this.hasDraft || list.isPreviewing);
      if (takesMarked) {
        this.revert();
        return list.choose();
      }
      if (this.#isEditable) return false;
      this.#popup.show('first');
      return true;
    }
    if (key === 'ArrowUp' && altKey && isOpen) {
      this.#takeReached();
      this.#popup.hide();
      return true;
    }
    if (key === 'ArrowDown' && !isOpen) {
      this.#popup.show('first');
      return true;
    }
    const picksByKey =
      !this.#isEditable && !altKey && (list.isTyped(key) || (isOpen && /^(?:Home|End)$/.test(key)));
    if (!picksByKey && !(isOpen && LIST_KEYS.test(key))) return false;
    if (!isOpen) this.#popup.show('none');
    list.move(key);
    return true;
  }

  protected override commitAndStay(): void {
    this.#takeReached();
    super.commitAndStay();
  }

  protected override settle(): void {
    this.revert();
    this.#popup.hide(false);
  }

  protected override updated(): void {
    super.updated();
    if (!this.isEnabled()) this.#popup.hide();
  }

  protected override render(): TemplateResult {
    const spec = this.fieldSpec();
    const { name, disabled } = spec;
    const popup = this.#popup;
    const hasList = popup.isOpen && this.command.get('ItemsSource').getCount() > 0;
    // Before the input, which names the marked option: laying the list out may move the mark.
    const list = popup.render(() => this.#renderList(name), { className: 'has-list' });
    const input = html`<input
      role="combobox"
      tabindex="-1"
      autocomplete="off"
      spellcheck="false"
      aria-label=${name}
      aria-description=${spec.description || nothing}
      aria-disabled=${disabled || nothing}
      aria-autocomplete=${this.#isEditable && this.definition.isAutoCompleteEnabled !== false ? 'inline' : nothing}
      aria-expanded=${hasList}
      aria-controls=${hasList ? 'list' : nothing}
      aria-activedescendant=${hasList ? this.#list.activeId : nothing}
      ?readonly=${disabled || !this.#isEditable}
      .spec=${{ ...spec, ownPopup: popup }}
      @input=${this.#onInput}
      @keydown=${this.onKeyDown}
      @mousedown=${this.onMouseDown}
      @click=${this.#onClick}
      @focus=${this.onFocus}
      @blur=${this.onBlur}
    />`;
    const arrow = renderFace(
      { name: this.context.strings.moreOptions(name), disabled, popup, isSkipped: true, tip: spec.tip },
      CHEVRON,
    );
    return html`${this.renderFrame(input, arrow, this.command.get('RepresentativeString'))}${list}`;
  }

  #renderList(name: string): TemplateResult {
    return html`<div class="list-panel text-list" .takeFocus=${this.#takeFocus} .handleKey=${this.#takeKey}>
      ${this.#list.render({ name, columns: 1, rows: -1 })}
      ${this.#list.view.renderGripper(this.definition.resizeType === 'verticalResize' ? 'vertical' : 'none')}
    </div>`;
  }

  /** Chooses the option that the keys have moved to. Merely opening the list, or pointing at it, chooses none. */
  #takeReached(): void {
    if (!this.#list.isReachedByKey) return;
    this.revert();
    this.#list.choose(this.#list.active, true);
  }

  /** Case and accents count only between items that differ in nothing else. */
  #indexNamed(text: string): number {
    const exact = this.#indexOf((label) => label === text);
    const folded = fold(text);
    return exact >= 0 ? exact : this.#indexOf((label) => fold(label) === folded);
  }

  /** The item that typed text stands for: the one of that name, else the first that starts with it. */
  #indexFor(typed: string): number {
    const named = this.#indexNamed(typed);
    const folded = fold(typed);
    return named >= 0 ? named : this.#indexOf((label) => fold(label).startsWith(folded));
  }

  #indexOf(matches: (label: string) => boolean): number {
    let index = 0;
    for (const { label } of this.command.get('ItemsSource')) {
      if (matches(label ?? '')) return index;
      index++;
    }
    return -1;
  }

  readonly #takeFocus = (where: string): void => {
    this.input.focus({ preventScroll: true });
    if (where !== 'inside') this.#list.markSelected();
  };

  /** The pointer opened the list and focus is still in the page. Typing goes to the field from here on. */
  readonly #takeKey = (event: KeyboardEvent): void => {
    if (this.input.matches(':focus')) return;
    this.input.focus({ preventScroll: true });
    if (this.handleKey(event) || event.key === 'Enter') consume(event);
  };

  readonly #onClick = (event: MouseEvent): void => {
    if (this.#isEditable || !this.isEnabled() || endsOpeningPress(event)) return;
    if (this.#popup.isOpen) this.#popup.hide();
    else this.#popup.show('none');
  };

  readonly #onInput = (event: InputEvent): void => {
    const { input } = this;
    const typed = input.value;
    this.hasDraft = true;
    this.#list.unmark();
    const index = typed ? this.#indexFor(typed) : -1;
    if (index < 0) return;
    if (this.#popup.isOpen) this.#list.markIndex(index);
    const isAtEnd =
      input.selectionEnd === typed.length && event.inputType === 'insertText' && !event.isComposing;
    if (!isAtEnd || this.definition.isAutoCompleteEnabled === false) return;
    input.value = typed + this.command.get('ItemsSource').getItem(index).label!.slice(typed.length);
    input.setSelectionRange(typed.length, input.value.length);
  };
}
