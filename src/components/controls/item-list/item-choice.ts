import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import type { UICollection } from '../../../framework/collection.js';
import type { CollectionItem } from '../../../framework/properties.js';
import type { ItemGrid, Place } from '../../../layout/item-grid.js';
import { unlessMoved } from '../../base/moves.js';
import type { Tip } from '../../face/command-text.js';
import { TypeAhead } from '../../focus/type-ahead.js';
import type { ControlElement } from '../control-element.js';
import { hasPicture, renderCell, widestItems, type CellStyle } from './item-cell.js';
import { MarkedItem } from './marked-item.js';

const PAGE_ROWS = 8;

/** What the lists of galleries and combo boxes share: the item under the pointer or keys, its preview, and choosing. */
export abstract class ItemChoice implements ReactiveController {
  /** The position of the marked item, or -1. */
  active = -1;
  protected grid!: ItemGrid;
  protected isActiveByKey = false;
  #marked: MarkedItem | undefined;
  readonly #typeAhead = new TypeAhead();

  constructor(
    protected readonly host: ControlElement,
    private readonly idPrefix: string,
    protected readonly cellStyle: () => CellStyle,
  ) {
    host.addController(this);
  }

  get activeId(): string | typeof nothing {
    return this.active < 0 ? nothing : `${this.idPrefix}-${this.active}`;
  }

  get isPreviewing(): boolean {
    return this.host.context.model.previews.isOwnedBy(this);
  }

  /** The keys have moved the mark since the list opened. */
  get isReachedByKey(): boolean {
    return this.isActiveByKey && this.isPreviewing;
  }

  /** The user is in the middle of typing an item's name. */
  get isSpelling(): boolean {
    return this.#typeAhead.isSpelling;
  }

  protected get items(): UICollection<CollectionItem> {
    return this.host.command.get('ItemsSource');
  }

  protected get selectedPosition(): number {
    return this.grid.positionOf(this.host.command.get('SelectedItem'));
  }

  hostDisconnected(): void {
    unlessMoved(this.host, () => this.unmark());
  }

  hostUpdated(): void {
    if (this.active >= 0 && !this.host.command.get('Enabled')) this.unmark();
  }

  /** Marks an item, and previews it unless told not to. */
  mark(position: number, byKey: boolean, previews = true): void {
    if (position < 0 || position >= Math.min(this.grid.count, this.items.getCount())) return;
    const { index } = this.grid.placeAt(position);
    const item = this.items.getItem(index);
    if (this.#marked?.index !== index) this.#marked = new MarkedItem(this.items, index);
    this.active = position;
    this.isActiveByKey = byKey;
    if (byKey) this.reveal(position);
    this.host.requestUpdate();
    if (previews)
      this.host.context.model.previews.show(this, this.#marked, this.host.command, [
        'SelectedItem',
        index,
        item,
      ]);
  }

  unmark(): void {
    if (this.active >= 0) this.host.requestUpdate();
    this.active = -1;
    this.#marked = undefined;
    this.#typeAhead.reset();
    this.host.context.model.previews.cancel(this);
  }

  /** Returns false if there is nothing to choose. */
  choose(position = this.active, keepsFocus = false): boolean {
    if (position < 0 || position >= this.items.getCount()) return false;
    chooseItem(this.host, this.grid.placeAt(position).index, keepsFocus);
    return true;
  }

  /** Whether a key is for finding an item by its name. */
  isTyped(key: string): boolean {
    return this.#typeAhead.takes(key);
  }

  /** Moves the mark. Returns false for a key that means nothing here or leads out of the list. */
  move(key: string): boolean {
    const target = this.#targetOf(key);
    if (target === undefined || target < 0 || target >= this.grid.count) return false;
    this.mark(target, true);
    return true;
  }

  protected abstract reveal(position: number): void;

  /** Takes a new layout of the items. The mark moves with its item, and cannot outlast it. */
  protected useGrid(grid: ItemGrid): void {
    this.grid = grid;
    if (!this.#marked) return;
    if (this.#marked.follow(this.items)) this.active = grid.positionOf(this.#marked.index);
    else this.dropMark();
  }

  /** `unmark` for use while drawing, when the application must not be called. */
  protected dropMark(): void {
    this.active = -1;
    this.#marked = undefined;
    queueMicrotask(() => this.#marked ?? this.unmark());
  }

  protected renderSizer(columns: number): TemplateResult {
    const style = this.cellStyle();
    return html`<div
      class="sizer"
      aria-hidden="true"
      .style=${`grid-template-columns: repeat(${columns}, 1fr)`}
    >
      <div class="sample">
        ${widestItems(this.items, style).map((item) => renderCell(this.host.context, item, style))}
      </div>
    </div>`;
  }

  /** `frame` gives the item's top and height. */
  protected renderOption(
    { position, index, column }: Place,
    frame: string,
    isLit = position === this.active,
    role = 'option',
  ): TemplateResult {
    const { context, command } = this.host;
    const item = this.items.getItem(index);
    const style = this.cellStyle();
    const { columns, count } = this.grid;
    const isSelected = index === command.get('SelectedItem');
    const isLabelHidden = !style.isTextOnly && style.textPosition === 'hide' && hasPicture(item, style);
    const showsLabel =
      item.label && !(hasPicture(item, style) && (style.isTextOnly || style.textPosition === 'hide'));
    const tip = (): Tip | undefined =>
      isLabelHidden && item.label ? { command, title: item.label } : undefined;
    const ring = position === this.active && this.isActiveByKey;
    return html`<div
      id="${this.idPrefix}-${position}"
      class="option ${isLit ? 'lit' : ''} ${isSelected ? 'selected' : ''} ${ring ? 'ring' : ''}"
      part="item"
      role=${role}
      aria-label=${showsLabel ? nothing : item.label || position + 1}
      aria-selected=${role === 'option' ? isSelected : nothing}
      aria-checked=${role === 'option' ? nothing : isSelected}
      aria-posinset=${position + 1}
      aria-setsize=${count}
      .style=${`${frame}; inset-inline-start: ${(100 * column) / columns}%; width: ${100 / columns}%`}
      .tip=${tip}
      @pointermove=${(event: PointerEvent) => this.#onPointerMove(event, position)}
      @click=${() => command.get('Enabled') && this.choose(position)}
    >
      ${renderCell(context, item, style)}
    </div>`;
  }

  #onPointerMove(event: PointerEvent, position: number): void {
    if (event.pointerType !== 'touch' && this.host.command.get('Enabled')) this.mark(position, false);
  }

  #targetOf(key: string): number | undefined {
    const { grid, active } = this;
    if (grid.count === 0) return undefined;
    if (this.isTyped(key)) {
      return this.#typeAhead.find(
        key,
        grid.count,
        active,
        (at) => this.items.getItem(grid.placeAt(at).index).label ?? '',
      );
    }
    if (!/^(?:Arrow|Page|Home$|End$)/.test(key)) return undefined;
    this.#typeAhead.reset();
    if (key === 'Home') return 0;
    if (key === 'End') return grid.count - 1;
    if (active < 0) return key === 'ArrowLeft' ? undefined : Math.max(0, this.selectedPosition);
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      return grid.columns > 1 ? active + (key === 'ArrowLeft' ? -1 : 1) : undefined;

    const direction = key.endsWith('Up') ? -1 : 1;
    if (key.startsWith('Arrow')) return grid.vertical(active, direction);
    let position = active;
    for (let row = 0; row < PAGE_ROWS; row++) position = grid.vertical(position, direction) ?? position;
    return position;
  }
}

export function chooseItem(host: ControlElement, index: number, keepsFocus = false): void {
  const { command, context } = host;
  const item = command.get('ItemsSource').getItem(index);
  context.run(host, command, ['SelectedItem', index, item], keepsFocus);
}
