// The items of a combo box, a gallery or the recent items.
import { describeValue, isObject } from '../definition/describe-value.js';
import { isSvgText, splitLibraryIcon } from '../definition/icon-source.js';
import type { Category, CollectionItem } from '../framework/properties.js';
import { readAttributes } from './attributes.js';
import { complain } from './complain.js';
import { contentOf, iconChildOf } from './content.js';
import type { RibbonListItem } from './types.js';

export type ValuedItem = CollectionItem & RibbonListItem;

/** For each item with content, the function that draws it. A new function is what tells the list of new content. */
const painters = new WeakMap<Element, { html: string; render(): Node }>();

function painterOf(item: Element): () => Node {
  let painter = painters.get(item);
  if (painter?.html !== item.innerHTML) {
    const render = (): Node => {
      const copy = item.ownerDocument.createDocumentFragment();
      for (const node of contentOf(item)) copy.append(item.ownerDocument.importNode(node, true));
      return copy;
    };
    painters.set(item, (painter = { html: item.innerHTML, render }));
  }
  return painter.render;
}

/** Content that is only text is the label of an item that has none. */
export function readItem(element: Element): RibbonListItem {
  const { value, label, icon, keepColors, category, description } = readAttributes(element, 'ribbon-item');
  const content = contentOf(element);
  const text = content
    .map((node) => (node.nodeType === Node.COMMENT_NODE ? '' : node.textContent))
    .join('')
    .trim();
  const isDrawn =
    content.some((node) => node.nodeType === Node.ELEMENT_NODE) || (Boolean(text) && label !== undefined);
  return {
    value: element.getAttribute('value') === '' ? '' : value,
    label: label ?? (text || undefined),
    icon: iconChildOf(element) ?? icon,
    keepColors,
    category,
    description,
    render: isDrawn ? painterOf(element) : undefined,
  };
}

/** The `items` property, without whatever in it is no item. */
export function checkedItems(list: Element, items: unknown): RibbonListItem[] {
  if (!Array.isArray(items))
    return complain(list, `needs items to be an array, not ${describeValue(items)}.`) ?? [];
  return items.filter(
    (item, at) =>
      isObject(item) ||
      complain(
        list,
        `needs items[${at}] to be an object such as { value, label }, not ${describeValue(item)}.`,
      ),
  );
}

/** A path is relative to the page, even in a ribbon whose markup lies elsewhere. */
function againstPage(icon: string, { baseURI }: Element): string {
  const isPath = icon !== '' && !isSvgText(icon) && !splitLibraryIcon(icon) && URL.canParse(icon, baseURI);
  return isPath ? new URL(icon, baseURI).href : icon;
}

/** Items as the framework takes them. They keep the application's own fields. */
export function toCollections(
  list: Element,
  items: RibbonListItem[],
): { items: ValuedItem[]; categories: Category[] } {
  const ids = new Map<string, number>();
  const valued = items.map((item): ValuedItem => {
    const { value, label = value, icon, category, render } = item;
    if (category && !ids.has(category)) ids.set(category, ids.size);
    return {
      ...item,
      value: value ?? label,
      label: String(label ?? ''),
      image: undefined,
      icon: typeof icon === 'string' ? againstPage(icon, list) : icon,
      categoryId: category ? ids.get(category) : undefined,
      render: typeof render === 'function' ? render : undefined,
    };
  });
  return { items: valued, categories: [...ids.keys()].map((label) => ({ label: String(label) })) };
}
