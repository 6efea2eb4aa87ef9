import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { GalleryDefinition } from '../../../definition/controls.js';
import type { UICollection } from '../../../framework/collection.js';
import type { CollectionItem } from '../../../framework/properties.js';
import type { RibbonContext } from '../../base/context.js';

/** How the items of one list are drawn. */
export interface CellStyle {
  textPosition: NonNullable<GalleryDefinition['textPosition']>;
  width?: number;
  height?: number;
  /** A combo box has text alone. */
  isTextOnly?: boolean;
}

export function hasPicture(item: CollectionItem, style: CellStyle): boolean {
  return Boolean(item.render ?? (!style.isTextOnly && item.image));
}

/** An item's picture and label. Without a picture the label shows, wherever it was to be. */
export function renderCell(context: RibbonContext, item: CollectionItem, style: CellStyle): TemplateResult {
  const { width = -1, height = -1 } = style;
  const url =
    item.image && !style.isTextOnly ? context.images.get(context.model.resources.url(item.image)) : undefined;
  const own = item.render && guard([item], () => context.model.guard(() => item.render?.()));
  const isPictured = Boolean(own) || url !== undefined;
  const size = `${width > 0 ? `width: ${width}px;` : ''}${height > 0 ? `height: ${height}px` : ''}`;
  const picture = html`<span class="picture" aria-hidden="true" .style=${size}>
    ${own ?? (url ? html`<img src=${url} alt="" draggable="false" />` : nothing)}
  </span>`;
  const position = isPictured ? (style.isTextOnly ? 'hide' : style.textPosition) : 'only';
  return html`<span class="cell text-${position}">
    ${isPictured ? picture : nothing}${position === 'hide' ? nothing : html`<span class="item-label">${item.label}</span>`}
  </span>`;
}

const SAMPLED_LABELS = 3;

/** The few items that decide the size of a cell: the first with a picture, and those with the longest labels. */
export function widestItems(items: UICollection<CollectionItem>, style: CellStyle): CollectionItem[] {
  const longest: CollectionItem[] = [];
  const length = (item: CollectionItem | undefined): number => item?.label?.length ?? 0;
  let pictured: CollectionItem | undefined;
  for (const item of items) {
    if (!pictured && hasPicture(item, style)) pictured = item;
    if (longest.length === SAMPLED_LABELS && length(item) <= length(longest.at(-1))) continue;
    longest.push(item);
    longest.sort((a, b) => length(b) - length(a)).splice(SAMPLED_LABELS);
  }
  return pictured && !longest.includes(pictured) ? [pictured, ...longest] : longest;
}
