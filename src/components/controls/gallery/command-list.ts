import { html, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { ControlDefinition, GalleryDefinition } from '../../../definition/controls.js';
import type { CollectionItem } from '../../../framework/properties.js';
import { sectionsOf, type Place } from '../../../layout/item-grid.js';
import { mnemonicOf } from '../../../layout/label.js';
import { afterDrawing } from '../../base/drawing.js';
import { labelOf } from '../../face/command-text.js';
import { fold } from '../../focus/type-ahead.js';
import type { ControlElement } from '../control-element.js';
import { ListView, type ListSize } from '../item-list/list-view.js';
import type { Presentation } from '../presentation.js';
import { renderCommandItem, shownControlOf, tileOf } from './command-items.js';

/**
 * The controls in a command gallery's popup. The menu around them moves among what exists, so besides the rows in
 * view it draws whatever one key can reach.
 */
export class CommandList implements ReactiveController {
  readonly view: ListView;
  /** The items, without those found to be hidden. An item is asked only once it would be drawn. */
  #items: CollectionItem[] = [];
  #hidden = new Set<CollectionItem>();
  #focused = -1;
  #typedFor: number[] = [];
  /** The widest that a column has been, so that scrolling never narrows the popup. */
  #columnWidth = 0;

  constructor(private readonly gallery: ControlElement<GalleryDefinition>) {
    this.view = new ListView(gallery, '.tile');
    gallery.addController(this);
  }

  onShown(): void {
    this.#measure();
  }

  onHidden(): void {
    this.view.rewind();
    this.#focused = -1;
    this.#typedFor = [];
    this.#columnWidth = 0;
  }

  hostUpdated(): void {
    if (this.view.element?.querySelector('.tile')) this.#measure();
  }

  /** Draws the items that a letter may mean: the next that starts with it, and the next two with that mnemonic. */
  readonly drawForLetter = (letters: string[]): void => {
    const { grid } = this.view;
    const following = Array.from(
      { length: grid.count },
      (_, step) => (this.#focused + 1 + step) % grid.count,
    );
    const labels = following.map((position) => {
      const control = this.#controlAt(grid.placeAt(position));
      return control && labelOf(this.gallery.context.model.commandOf(control));
    });
    const marked = following.filter(
      (_, at) => labels[at] && letters.includes(mnemonicOf(labels[at]).toUpperCase()),
    );
    const named = following.filter((_, at) => fold(labels[at]?.text ?? '').startsWith(fold(letters[0]!)));
    this.#typedFor = [...marked.slice(0, 2), ...named.slice(0, 1)];
    this.gallery.requestUpdate();
  };

  render(size: ListSize): TemplateResult {
    const { view } = this;
    const places = this.#layOut(size);
    const { columns, count, height } = view.grid;
    const presentation = this.#presentationFor(columns);
    const renderTile = ({ position, index, column, top }: Place): TemplateResult =>
      html`<div
        class="tile"
        .style=${`grid-column: ${column + 1}; top: ${top}px`}
        @focusin=${() => this.#onFocus(position)}
      >
        ${renderCommandItem(this.gallery, this.#items[index]!, { ...presentation, place: [position + 1, count] })}
      </div>`;

    return html`<div
      slot="before"
      class=${view.className}
      .style=${`height: ${view.height}px`}
      @scroll=${view.onScroll}
    >
      <div
        class="tiles pile"
        .style=${`height: ${height}px; grid-template-columns: repeat(${columns}, 1fr); min-width: ${columns * this.#columnWidth}px`}
      >
        ${repeat(
          new Set(places.map(({ section }) => section)),
          ({ heading }) => heading,
          (section) =>
            view.renderSection(
              section,
              repeat(
                places.filter((place) => place.section === section),
                ({ index }) => index,
                renderTile,
              ),
            ),
        )}
      </div>
    </div>`;
  }

  #layOut(size: ListSize): Place[] {
    const { command } = this.gallery;
    const categories = [...command.get('Categories')];
    const isHidden = (item: CollectionItem): boolean => !shownControlOf(this.gallery, item);
    const hidden = (this.#hidden = new Set([...this.#hidden].filter(isHidden)));
    this.#items = [...command.get('ItemsSource')];
    for (;;) {
      if (hidden.size > 0) this.#items = this.#items.filter((item) => !hidden.has(item));
      const inView = this.view.layOut(sectionsOf(this.#items, this.#items.length, categories), size);
      const { grid } = this.view;
      const places = [...new Set([...inView, ...this.#withinOneKey()])]
        .filter((position) => position >= 0 && position < grid.count)
        .sort((a, b) => a - b)
        .map((position) => grid.placeAt(position));
      const found = places.map(({ index }) => this.#items[index]!).filter(isHidden);
      if (found.length === 0) return places;
      for (const item of found) hidden.add(item);
    }
  }

  #withinOneKey(): number[] {
    const { count, columns } = this.view.grid;
    const around = Array.from({ length: 4 * columns + 1 }, (_, step) => this.#focused - 2 * columns + step);
    return [0, count - 1, ...around, ...this.#typedFor];
  }

  #presentationFor(columns: number): Presentation {
    const { definition } = this.gallery;
    if (columns > 1 || definition.textPosition === 'hide') return { ...tileOf(definition), isTile: true };
    return { form: definition.hasLargeItems === false ? 'item' : 'applicationItem' };
  }

  #controlAt({ index }: Place): ControlDefinition | undefined {
    return shownControlOf(this.gallery, this.#items[index]!);
  }

  #onFocus(position: number): void {
    this.#focused = position;
    this.gallery.requestUpdate();
  }

  #measure(): void {
    afterDrawing(() => this.view.measure());
    afterDrawing(() => {
      const width = this.view.element?.querySelector<HTMLElement>('.tile')?.offsetWidth ?? 0;
      if (this.view.grid.height > this.view.height)
        this.#columnWidth = Math.max(this.#columnWidth, width - 1);
    });
  }
}
