import { html, nothing, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import type { GalleryDefinition } from '../../../definition/controls.js';
import { isIconSource, type IconSource } from '../../../definition/icon-source.js';
import type { UICollection } from '../../../framework/collection.js';
import type { CollectionItem } from '../../../framework/properties.js';
import type { RibbonContext } from '../../base/context.js';
import { renderImage, type Picture } from '../../images/picture.js';

/** How the items of one list are drawn. */
export interface CellStyle {
  textPosition: NonNullable<GalleryDefinition['textPosition']>;
  width?: number;
  height?: number;
  /** A combo box has text alone. */
  isTextOnly?: boolean;
}

export function hasPicture(item: CollectionItem, style: CellStyle): boolean {
  return Boolean(item.render ?? (!style.isTextOnly && (item.image || iconOf(item))));
}

/** An item's `icon` may be a field of the application's own, which holds anything. */
const iconOf = ({ icon }: CollectionItem): IconSource | undefined => (isIconSource(icon) ? icon : undefined);

/** An icon has no size of its own. It fills the item's picture, or else is small beside a label and large otherwise. */
function iconSizeIn({ width = 0, height = 0, textPosition }: CellStyle): number {
  const given = [width, height].filter((length) => length > 0);
  return given.length > 0 ? Math.min(...given) : /left|right/.test(textPosition) ? 16 : 32;
}

function pictureOf(context: RibbonContext, item: CollectionItem, style: CellStyle): Picture | undefined {
  const { resources } = context.model;
  if (item.image) return context.images.pictureOf(resources.url(item.image), 'sample');
  const icon = iconOf(item);
  if (!icon) return undefined;
  const size = iconSizeIn(style) > 24 ? 32 : 16;
  return context.icons.pictureOf(icon, { size, keepsColors: Boolean(item.keepColors), resources });
}

/** An item's picture and label. Without a picture the label shows, wherever it was to be. */
export function renderCell(context: RibbonContext, item: CollectionItem, style: CellStyle): TemplateResult {
  const { width = -1, height = -1 } = style;
  const image = style.isTextOnly || item.render ? undefined : pictureOf(context, item, style);
  const own = item.render && guard([item], () => context.model.guard(() => item.render?.()));
  const isPictured = Boolean(own ?? image);
  const size = `--_small-image: ${iconSizeIn(style)}px; ${width > 0 ? `width: ${width}px;` : ''}${height > 0 ? `height: ${height}px` : ''}`;
  const picture = html`<span class="picture" aria-hidden="true" .style=${size}
    >${own ?? renderImage(image)}</span
  >`;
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
