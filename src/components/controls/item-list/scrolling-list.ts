import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { sectionsOf, type Place } from '../../../layout/item-grid.js';
import { afterDrawing } from '../../base/drawing.js';
import type { FaceSpec } from '../../face/face.js';
import { ItemChoice } from './item-choice.js';
import { ListView, type ListSize } from './list-view.js';

export interface ListShape extends ListSize {
  name: string;
  /** Highlights every item from the first to the marked one, as in a list of undo steps. */
  lightsAll?: boolean;
  /** Gives it the role `menu` in place of `listbox`, which ARIA does not allow inside a menu. */
  isMenu?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
}

/** The virtual list in the popup of a gallery or combo box. Only the rows in view are drawn. */
export class ScrollingList extends ItemChoice {
  readonly view = new ListView(this.host, '.sample');

  /** Call it once the popup shows: it measures a row, and brings the selected item into view. */
  onShown(): void {
    this.view.measure();
    afterDrawing(() => {
      const position = this.active >= 0 ? this.active : this.selectedPosition;
      if (position >= 0) this.reveal(position);
    });
  }

  onHidden(): void {
    this.unmark();
    this.view.rewind();
  }

  markSelected(): void {
    this.mark(Math.max(0, this.selectedPosition), true, false);
  }

  markIndex(index: number): void {
    this.mark(this.grid.positionOf(index), true, false);
  }

  override hostUpdated(): void {
    super.hostUpdated();
    // Items that come while it is open may be of another size.
    if (this.view.element?.isConnected) queueMicrotask(() => this.view.measure());
  }

  render(shape: ListShape): TemplateResult {
    const { items, host } = this;
    const sections = sectionsOf(items, items.getCount(), [...host.command.get('Categories')]);
    const { view } = this;
    const positions = view.layOut(sections, shape);
    const { grid } = view;
    this.useGrid(grid);
    if (grid.count === 0) return html`<div class="no-items">${host.context.strings.noItems}</div>`;

    const headings = sections.flatMap(({ heading }) => heading || []);
    // Assistive technology must find the marked item even when it is scrolled away.
    if (this.active >= 0) positions.add(this.active);
    const places = [...positions].sort((a, b) => a - b).map((position) => grid.placeAt(position));
    const spec: FaceSpec = { name: shape.name };

    return html`<div
      id="list"
      class=${view.className}
      role=${shape.isMenu ? 'menu' : 'listbox'}
      tabindex=${shape.onKeyDown ? 0 : -1}
      aria-label=${shape.name}
      aria-activedescendant=${shape.onKeyDown ? this.activeId : nothing}
      .style=${`height: ${view.height}px`}
      .spec=${spec}
      @keydown=${shape.onKeyDown}
      @scroll=${view.onScroll}
      @pointerleave=${() => this.isActiveByKey || this.unmark()}
      @load=${this.#onImageLoad}
    >
      ${this.renderSizer(grid.columns)}
      <div class="sizer" aria-hidden="true">
        ${headings.map((heading) => html`<span class="heading-sample">${heading}</span>`)}
      </div>
      <div class="canvas" .style=${`height: ${grid.height}px`}>
        ${sections.map((section) => {
          const own = places.filter((place) => place.section === section);
          return own.length ? view.renderSection(section, this.#renderOptions(own, shape)) : nothing;
        })}
      </div>
    </div>`;
  }

  protected override reveal(position: number): void {
    this.view.reveal(position);
  }

  #renderOptions(places: Place[], { lightsAll, isMenu }: ListShape): unknown {
    return repeat(
      places,
      ({ position }) => position,
      (place) => {
        const isLit = lightsAll ? place.position <= this.active : place.position === this.active;
        return this.renderOption(
          place,
          `top: ${place.top}px; height: ${this.grid.rowHeight}px`,
          isLit,
          isMenu ? 'menuitemradio' : 'option',
        );
      },
    );
  }

  /** Without a declared item size, the images decide it. */
  readonly #onImageLoad = { capture: true, handleEvent: () => this.view.measure() };
}
