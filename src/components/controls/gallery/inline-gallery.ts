import { html, nothing, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import type { GalleryDefinition, InRibbonGalleryDefinition } from '../../../definition/controls.js';
import { ROWS_PER_COLUMN } from '../../../layout/arrangement.js';
import { ItemGrid, sectionsOf } from '../../../layout/item-grid.js';
import { consume, hasModifier, logicalKey } from '../../base/dom.js';
import { renderFace, type FaceSpec } from '../../face/face.js';
import { CHEVRON, CUSTOMIZE } from '../../face/glyphs.js';
import type { ControlElement } from '../control-element.js';
import { ItemChoice } from '../item-list/item-choice.js';
import { isCommandGallery, renderCommandItem, tileOf } from './command-items.js';
import { cellStyleOf } from './gallery-popup.js';

/** The rows that an in-ribbon gallery shows in place, and its three buttons. Heights here are counted in rows. */
export class InlineGallery extends ItemChoice {
  readonly #gallery: ControlElement<GalleryDefinition>;
  #firstRow = 0;
  #revealedIndex = -1;
  #revealedColumns = 0;

  constructor(gallery: ControlElement<GalleryDefinition>) {
    super(gallery, 'inline', () => cellStyleOf(gallery.definition));
    this.#gallery = gallery;
  }

  /** As many as are declared, and fit. */
  get #rows(): number {
    const definition = this.#gallery.definition as InRibbonGalleryDefinition;
    const { maxRows = 1, itemHeight = 0, hasLargeItems = true } = definition;
    const isCommands = isCommandGallery(this.#gallery);
    const isStacked = /bottom|top/.test(this.cellStyle().textPosition);
    const height = isCommands ? (hasLargeItems ? 64 : 0) : Math.max(0, itemHeight) + (isStacked ? 18 : 0);
    return Math.max(1, Math.min(maxRows, ROWS_PER_COLUMN, Math.floor(72 / Math.max(1, height))));
  }

  render(columns: number, opener: FaceSpec): TemplateResult {
    const { items, host } = this;
    const { strings } = host.context;
    const rows = this.#rows;
    this.useGrid(new ItemGrid(sectionsOf(items, items.getCount(), []), columns, 1, 0));
    const isCommands = isCommandGallery(host);
    if (!isCommands) this.#followSelection(columns);
    const lastFirstRow = Math.max(0, this.grid.height - rows);
    const first = (this.#firstRow = Math.min(this.#firstRow, lastFirstRow));
    const positions = this.grid.positionsBetween(first, first + rows);
    if (this.active >= 0 && !this.isActiveByKey && !positions.includes(this.active)) this.dropMark();

    const scroll = (name: string, step: 1 | -1): TemplateResult => {
      const disabled = opener.disabled || first + step < 0 || first + step > lastFirstRow;
      const run = (): void => {
        this.#firstRow += step;
        this.unmark();
        host.requestUpdate();
      };
      // The keys of a list scroll it themselves, but commands have only these.
      return renderFace(
        { name, className: step < 0 ? 'step back' : 'step', isSkipped: !isCommands, disabled, run },
        CHEVRON,
      );
    };
    return html`<div class="inline ${opener.disabled ? 'disabled' : ''}" part="gallery">
      ${isCommands ? this.#renderCommands(positions, columns, opener) : this.#renderItems(positions, columns, opener)}
      <div class="steps">
        ${scroll(strings.previousRow, -1)}${scroll(strings.nextRow, 1)}
        ${renderFace({ ...opener, name: strings.moreOptions(opener.name), className: 'step' }, CUSTOMIZE)}
      </div>
    </div>`;
  }

  protected override reveal(position: number): void {
    const { top } = this.grid.placeAt(position);
    this.#firstRow = Math.min(top, Math.max(this.#firstRow, top - this.#rows + 1));
  }

  #followSelection(columns: number): void {
    const position = this.selectedPosition;
    if (position >= 0 && (position !== this.#revealedIndex || columns !== this.#revealedColumns))
      this.reveal(position);
    this.#revealedIndex = position;
    this.#revealedColumns = columns;
  }

  #renderCommands(positions: number[], columns: number, { name }: FaceSpec): TemplateResult {
    const tile = tileOf(this.#gallery.definition);
    const style = `grid-template: repeat(${this.#rows}, minmax(0, 1fr)) / repeat(${columns}, minmax(var(--_least-target), 1fr))`;
    return html`<div class="window tiles" role="group" aria-label=${name} .style=${style}>
      ${positions.map((position) => renderCommandItem(this.host, this.items.getItem(position), tile))}
    </div>`;
  }

  #renderItems(
    positions: number[],
    columns: number,
    { name, description, disabled }: FaceSpec,
  ): TemplateResult {
    const height = 100 / this.#rows;
    const spec: FaceSpec = { name, disabled, isSkipped: positions.length === 0 };
    const isMarkShown = positions.includes(this.active);
    return html`<div
      class="window"
      role=${positions.length ? 'listbox' : nothing}
      tabindex="-1"
      aria-label=${positions.length ? name : nothing}
      aria-description=${description || nothing}
      aria-disabled=${(positions.length && disabled) || nothing}
      aria-activedescendant=${isMarkShown ? this.activeId : nothing}
      .spec=${spec}
      @keydown=${this.#onKeyDown}
      @focus=${() => this.mark(positions.includes(this.selectedPosition) ? this.selectedPosition : (positions[0] ?? -1), true, false)}
      @blur=${() => this.unmark()}
      @pointerleave=${() => this.isActiveByKey || this.unmark()}
    >
      ${this.renderSizer(columns)}
      ${repeat(
        positions,
        (position) => position,
        (position) => {
          const place = this.grid.placeAt(position);
          return this.renderOption(
            place,
            `top: ${(place.top - this.#firstRow) * height}%; height: ${height}%`,
          );
        },
      )}
    </div>`;
  }

  /** At the edge of a row, Left and Right go on to the next control. */
  readonly #onKeyDown = (event: KeyboardEvent): void => {
    if (hasModifier(event) || !this.host.command.get('Enabled')) return;
    const key = logicalKey(event, this.host);
    if (key === 'Escape') this.host.context.model.previews.cancel(this);
    const column = this.active % this.grid.columns;
    if ((key === 'ArrowLeft' && column === 0) || (key === 'ArrowRight' && column === this.grid.columns - 1))
      return;
    const isInWord = this.isSpelling && this.isTyped(key);
    const chooses = key === 'Enter' || (key === ' ' && !isInWord);
    // The rest of a misspelt name must not send the toolbar off to another control.
    if ((chooses ? this.choose() : this.move(key)) || isInWord) consume(event);
  };
}
