import { html, nothing, type TemplateResult } from 'lit';
import { ItemGrid, type Section } from '../../../layout/item-grid.js';
import { closestAcross } from '../../base/dom.js';
import type { WatchingElement } from '../../base/watching-element.js';
import { windowOf } from '../../base/window.js';
import { renderGripper, type Gripper } from './gripper.js';

const HEADING_HEIGHT = 26;
const DEFAULT_HEIGHT = 420;
/** Rows drawn beyond each edge of the view. */
const SPARE_ROWS = 2;

export interface ListSize {
  columns: number;
  /** Rows in view; under 1, as many as fit. */
  rows: number;
}

/**
 * The viewport of a virtual list: its scroll position, its row height, and the size to which the user has dragged it.
 */
export class ListView {
  grid = new ItemGrid([], 1, 28, HEADING_HEIGHT);
  height = 0;
  #rowHeight = this.grid.rowHeight;
  #scrollTop = 0;
  /** As many as a narrow window has room for. */
  #mostColumns = Infinity;
  #resized: { height?: number; columns?: number } = {};

  /** `rowSelector` finds an element that is as high as a row. */
  constructor(
    private readonly host: WatchingElement,
    private readonly rowSelector: string,
  ) {}

  get element(): HTMLElement | null {
    return this.host.renderRoot.querySelector('.list');
  }

  get className(): string {
    return this.grid.height > this.height ? 'list scrolls' : 'list';
  }

  /** Lays the items out, and returns the positions that are to be drawn. */
  layOut(sections: Section[], { columns, rows }: ListSize): Set<number> {
    const fitting = Math.min(this.#resized.columns ?? columns, this.#mostColumns);
    const grid = new ItemGrid(sections, fitting, this.#rowHeight, HEADING_HEIGHT);
    const headings = sections.filter(({ heading }) => heading).length;
    const declared =
      rows > 0 ? rows * grid.rowHeight + Math.min(headings, rows) * HEADING_HEIGHT : DEFAULT_HEIGHT;
    this.grid = grid;
    this.height = Math.min(grid.height, this.#resized.height ?? declared);
    const spare = SPARE_ROWS * grid.rowHeight;
    const top = Math.min(this.#scrollTop, grid.height - this.height);
    return new Set(grid.positionsBetween(top - spare, top + this.height + spare));
  }

  /** Forgets the scroll position. Call it when the list closes, so that it opens at the top. */
  rewind(): void {
    this.#scrollTop = 0;
    this.#mostColumns = Infinity;
  }

  /** Scrolls an item into view, with its heading if it is in the first row of a section. */
  reveal(position: number): void {
    const list = this.element;
    if (!list) return;
    const { top, section } = this.grid.placeAt(position);
    const isFirstRow = section.heading && top === this.grid.headingTop(section) + HEADING_HEIGHT;
    const lowest = top + this.#rowHeight - list.clientHeight;
    list.scrollTop = Math.min(isFirstRow ? top - HEADING_HEIGHT : top, Math.max(list.scrollTop, lowest));
    this.onScroll();
  }

  /** A section's rows, as a group under its heading if it has one. */
  renderSection(section: Section, rows: unknown): unknown {
    if (!section.heading) return rows;
    return html`<div role="group" aria-label=${section.heading}>
      <div
        class="category"
        part="menu-heading"
        aria-hidden="true"
        .style=${`top: ${this.grid.headingTop(section)}px; line-height: ${HEADING_HEIGHT}px`}
      >
        ${section.heading}
      </div>
      ${rows}
    </div>`;
  }

  renderGripper(kind: Gripper): TemplateResult | typeof nothing {
    if (kind === 'none' || this.grid.count === 0) return nothing;
    return renderGripper(kind, () => {
      const { clientHeight, clientWidth } = this.element!;
      const { columns, rowHeight } = this.grid;
      const { innerHeight } = windowOf(this.element!);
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

  /** The popup is never wider than the window, so what does not fit beside the other columns goes under them. */
  #dropColumnsWithoutRoom(): void {
    const { element, grid } = this;
    const popup = closestAcross(element, '.popup');
    const room = parseFloat(popup?.style.getPropertyValue('--_room-width') ?? '');
    if (!element || grid.columns === 1 || !(popup!.offsetWidth >= room)) return;
    const row = element.firstElementChild as HTMLElement;
    row.style.width = 'max-content';
    const fitting = Math.floor((grid.columns * (element.clientWidth + 1)) / row.offsetWidth);
    row.style.width = '';
    if (fitting >= grid.columns) return;
    this.#mostColumns = Math.max(1, fitting);
    this.host.requestUpdate();
  }

  /** Reads the size of a drawn row, and draws the list again if that has changed. */
  readonly measure = (): void => {
    this.#dropColumnsWithoutRoom();
    const height = this.element?.querySelector<HTMLElement>(this.rowSelector)?.offsetHeight;
    if (!height || height === this.#rowHeight) return;
    this.#rowHeight = height;
    this.host.requestUpdate();
  };

  readonly onScroll = (): void => {
    this.#scrollTop = this.element?.scrollTop ?? 0;
    this.host.requestUpdate();
  };
}
