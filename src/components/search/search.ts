import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { consume, hasModifier, isComposing, isTab } from '../base/dom.js';
import { SEARCH_SHORTCUT, shortcutFor, spellShortcut } from '../base/keys.js';
import { PartElement } from '../base/part-element.js';
import type { FaceSpec } from '../face/face.js';
import { faceStyles } from '../face/face.styles.js';
import { MAGNIFIER } from '../face/glyphs.js';
import { itemLook } from '../face/look.js';
import { commandImage } from '../images/command-image.js';
import { Popup } from '../popup/popup.js';
import { popupStyles } from '../popup/popup.styles.js';
import { findCommands, type SearchResult } from './find-commands.js';
import { reveal } from './reveal.js';
import { searchStyles } from './search.styles.js';

/** The field that finds commands. */
export class SearchElement extends PartElement {
  static override properties: PropertyDeclarations = { query: { state: true }, marked: { state: true } };

  static override styles: CSSResultGroup = [faceStyles, popupStyles, searchStyles];

  private query = '';
  /**
   * The highlighted result; unset, the first. Not an index, because commands may come and go while the list is open.
   */
  private marked: SearchResult | undefined;

  #results: SearchResult[] = [];
  readonly #popup = new Popup(this, { role: () => 'listbox' });

  override focus(): void {
    this.renderRoot.querySelector('input')?.focus();
  }

  protected override render(): TemplateResult {
    const { strings } = this.context;
    const results = (this.#results = this.#popup.isOpen ? findCommands(this.context, this.query) : []);
    const hasList = results.length > 0;
    const shortcut = spellShortcut(SEARCH_SHORTCUT)!;
    const spec: FaceSpec = {
      name: strings.search,
      ownPopup: this.#popup,
      keytip: () => 'Q',
      run: () => this.focus(),
    };
    return html`<label class="box" part="search">
        ${MAGNIFIER}
        <input
          role="combobox"
          tabindex="-1"
          autocomplete="off"
          spellcheck="false"
          placeholder="${strings.searchHint} (${shortcut.shown})"
          aria-label=${strings.search}
          aria-keyshortcuts=${shortcut.aria}
          aria-autocomplete="list"
          aria-expanded=${hasList}
          aria-controls=${hasList ? 'results' : nothing}
          aria-activedescendant=${hasList ? `result-${this.#activeIndex}` : nothing}
          .value=${this.query}
          .spec=${spec}
          @input=${this.#onInput}
          @keydown=${this.#onKeyDown}
          @blur=${this.#clear}
        />
      </label>
      <span class="status" role="status"
        >${this.#popup.isOpen ? strings.searchResults(results.length) : ''}</span
      >
      ${this.#popup.render(() => this.#renderResults())}`;
  }

  protected override updated(): void {
    this.renderRoot.querySelector('[aria-selected=true]')?.scrollIntoView({ block: 'nearest' });
  }

  get #activeIndex(): number {
    const { marked } = this;
    const at = this.#results.findIndex(
      ({ place, item }) => place.command === marked?.place.command && item === marked.item,
    );
    return Math.max(0, at);
  }

  #renderResults(): TemplateResult {
    const { context } = this;
    if (this.#results.length === 0) return html`<div class="none">${context.strings.searchResults(0)}</div>`;
    const options = this.#results.map((result, index) => {
      const { place, name, trail, isDisabled } = result;
      const description = trail.join(' › ');
      const image = commandImage(context, place.command, false);
      return html`<div
        id="result-${index}"
        class="face item"
        role="option"
        aria-description=${description || nothing}
        aria-selected=${index === this.#activeIndex}
        aria-disabled=${isDisabled || nothing}
        @pointermove=${() => index === this.#activeIndex || (this.marked = result)}
        @click=${() => this.#choose(result)}
      >
        ${itemLook({ image, label: { text: name, mnemonicAt: -1 }, description, hint: shortcutFor(place.command)?.shown })}
      </div>`;
    });
    return html`<div id="results" role="listbox" aria-label=${context.strings.search}>${options}</div>`;
  }

  #choose({ place, item, isDisabled }: SearchResult): void {
    if (isDisabled) return;
    const { context } = this;
    this.#clear();
    const { command } = place;
    if (item)
      context.run(this, command, ['SelectedItem', [...command.known('ItemsSource')].indexOf(item), item]);
    else if (!context.runDirectly(this, command)) void reveal(context, place);
  }

  readonly #clear = (): void => {
    this.query = '';
    this.#popup.hide(false);
  };

  readonly #onInput = (event: Event): void => {
    this.query = (event.target as HTMLInputElement).value;
    this.marked = undefined;
    if (this.query.trim()) this.#popup.show('none');
    else this.#popup.hide(false);
  };

  readonly #onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const count = this.#results.length;
    if (isComposing(event)) return event.stopPropagation();
    // While the field is empty, the arrow keys move along the tab row.
    if (!this.query || hasModifier(event) || key === 'Escape' || isTab(event)) return;
    event.stopPropagation();
    if (key !== 'Enter' && key !== 'ArrowDown' && key !== 'ArrowUp') return;
    consume(event);
    if (!this.#popup.isOpen) this.#popup.show('none');
    else if (count && key === 'Enter') this.#choose(this.#results[this.#activeIndex]!);
    else if (count)
      this.marked = this.#results.at((this.#activeIndex + (key === 'ArrowDown' ? 1 : -1)) % count);
  };
}
