import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ItemGrid, sectionsOf, type Place, type Section } from '../../layout/item-grid.js';
import type { FaceSpec } from '../shared/face.js';
import { WatchingElement } from '../shared/watching-element.js';
import { renderGripper, type Gripper } from './gripper.js';
import { ItemChoice } from './item-choice.js';

export interface ListShape {
  name: string;
  columns: number;
  /** Rows in view; under 1, as many as fit. */
  rows: number;
  /** Every item down to the marked one lights up. */
  lightsAll?: boolean;
  /** Inside a menu, ARIA allows only another menu. */
  isMenu?: boolean;
  onKeyDown?(event: KeyboardEvent): void;
}

const HEADING_HEIGHT = 26;
const USUAL_HEIGHT = 420;
/** Rows drawn beyond each edge of the view. */
const SPARE_ROWS = 2;

/** The list in a popup. Only the rows in view exist, so its length costs nothing. */
export class ScrollingList extends ItemChoice {
  #rowHeight = 28;
  #scrollTop = 0;
  /** What the user made of it with the gripper. */
  #resized: { height?: number; columns?: number } = {};

  get element(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.list');
  }

  /** Call it once the popup shows: it measures a row, and brings the selected item into view. */
  onShown(): void {
    this.#measure();
    const position = this.active >= 0 ? this.active : this.selectedPosition;
    if (position >= 0) this.reveal(position);
    WatchingElement.flush();
  }

  onHidden(): void {
    this.unmark();
    this.#scrollTop = 0;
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
    if (this.element?.isConnected) queueMicrotask(() => this.#measure());
  }

  render(shape: ListShape): TemplateResult {
    const { items, host } = this;
    const sections = sectionsOf(items, items.getCount(), [...host.command.get('Categories')]);
    this.useGrid(
      new ItemGrid(sections, this.#resized.columns ?? shape.columns, this.#rowHeight, HEADING_HEIGHT),
    );
    const { grid } = this;
    if (grid.count === 0) return html`<div class="no-items">${host.context.strings.noItems}</div>`;

    const headings = sections.flatMap(({ heading }) => heading || []);
    const declared =
      shape.rows > 0
        ? shape.rows * grid.rowHeight + Math.min(headings.length, shape.rows) * HEADING_HEIGHT
        : USUAL_HEIGHT;
    const height = Math.min(grid.height, this.#resized.height ?? declared);
    const spare = SPARE_ROWS * grid.rowHeight;
    const top = Math.min(this.#scrollTop, grid.height - height);
    const positions = new Set(grid.positionsBetween(top - spare, top + height + spare));
    // Assistive technology must find the marked item even when it is scrolled away.
    if (this.active >= 0) positions.add(this.active);
    const places = [...positions].sort((a, b) => a - b).map((position) => grid.placeAt(position));
    const spec: FaceSpec = { name: shape.name };

    return html`<div
      id="list"
      class="list ${grid.height > height ? 'scrolls' : ''}"
      role=${shape.isMenu ? 'menu' : 'listbox'}
      tabindex=${shape.onKeyDown ? 0 : -1}
      aria-label=${shape.name}
      aria-activedescendant=${shape.onKeyDown ? this.activeId : nothing}
      .style=${`height: ${height}px`}
      .spec=${spec}
      @keydown=${shape.onKeyDown}
      @scroll=${this.#onScroll}
      @pointerleave=${() => this.isActiveByKey || this.unmark()}
      @load=${this.#onImageLoad}
    >
      ${this.renderSizer(grid.columns)}
      <div class="sizer" aria-hidden="true">
        ${headings.map((heading) => html`<span class="heading-sample">${heading}</span>`)}
      </div>
      <div class="canvas" .style=${`height: ${grid.height}px`}>
        ${sections.map((section) =>
          this.#renderSection(
            section,
            places.filter((place) => place.section === section),
            shape,
          ),
        )}
      </div>
    </div>`;
  }

  renderGripper(kind: Gripper): unknown {
    if (kind === 'none' || !this.grid?.count) return nothing;
    return renderGripper(kind, () => {
      const { clientHeight, clientWidth } = this.element!;
      const { columns, rowHeight } = this.grid;
      return (across, down) => {
        this.#resized = {
          height: Math.max(rowHeight, Math.min(clientHeight + down, innerHeight)),
          columns:
            kind === 'corner' ? Math.max(1, Math.round(columns * (1 + across / clientWidth))) : undefined,
        };
        this.host.requestUpdate();
      };
    });
  }

  protected override reveal(position: number): void {
    const list = this.element;
    if (!list) return;
    const { top, section } = this.grid.placeAt(position);
    const isFirstRow = section.heading && top === this.grid.headingTop(section) + HEADING_HEIGHT;
    const lowest = top + this.#rowHeight - list.clientHeight;
    list.scrollTop = Math.min(isFirstRow ? top - HEADING_HEIGHT : top, Math.max(list.scrollTop, lowest));
    this.#onScroll();
  }

  #renderSection(section: Section, places: Place[], { lightsAll, isMenu }: ListShape): unknown {
    if (places.length === 0) return nothing;
    const options = repeat(
      places,
      ({ position }) => position,
      (place) => {
        const isLit = lightsAll ? place.position <= this.active : place.position === this.active;
        return this.renderOption(
          place,
          `top: ${place.top}px; height: ${this.#rowHeight}px`,
          isLit,
          isMenu ? 'menuitemradio' : 'option',
        );
      },
    );
    if (!section.heading) return options;
    return html`<div role="group" aria-label=${section.heading}>
      <div
        class="category"
        part="menu-heading"
        aria-hidden="true"
        .style=${`top: ${this.grid.headingTop(section)}px; line-height: ${HEADING_HEIGHT}px`}
      >
        ${section.heading}
      </div>
      ${options}
    </div>`;
  }

  #measure(): void {
    const height = this.element?.querySelector<HTMLElement>('.sample')?.offsetHeight;
    if (!height || height === this.#rowHeight) return;
    this.#rowHeight = height;
    this.host.requestUpdate();
    WatchingElement.flush();
  }

  readonly #onScroll = (): void => {
    this.#scrollTop = this.element?.scrollTop ?? 0;
    this.host.requestUpdate();
  };

  /** Without a declared item size, the images decide it. */
  readonly #onImageLoad = { capture: true, handleEvent: () => this.#measure() };
}
