// What an element holds to be copied into the ribbon: its `slot="icon"` child, or an item's content.

const ICON = '[slot="icon"]';

const snapshots = new WeakMap<Element, { html: string; copy: Node }>();

/** A copy that is the same node until the element changes. A new node is what tells the ribbon of new content. */
function snapshotOf(element: Element, makeCopy: () => Node): Node {
  const html = element.outerHTML;
  if (snapshots.get(element)?.html !== html) snapshots.set(element, { html, copy: makeCopy() });
  return snapshots.get(element)!.copy;
}

/** A `<template>`, or `hidden`, keeps content out of sight in a page that has yet to load us. */
function shownCopyOf(element: Element): Node {
  if (element.localName === 'template')
    return element.ownerDocument.importNode((element as HTMLTemplateElement).content, true);
  const copy = element.cloneNode(true) as Element;
  copy.removeAttribute('hidden');
  copy.removeAttribute('slot');
  return copy;
}

export function iconChildOf(element: Element): Node | undefined {
  for (let child = element.firstElementChild; child; child = child.nextElementSibling) {
    const icon = child;
    if (icon.slot === 'icon') return snapshotOf(icon, () => shownCopyOf(icon));
  }
  return undefined;
}

export const isIconChild = (node: Node): boolean => (node as Partial<Element>).slot === 'icon';

/** An item's children, apart from its icon. */
export function contentOf(item: Element): Node[] {
  const nodes = [...item.childNodes].filter((node) => !isIconChild(node));
  const [only, ...more] = [...item.children].filter((child) => !isIconChild(child));
  if (!only || more.length > 0) return nodes;
  if (only.localName === 'template') return [...(only as HTMLTemplateElement).content.childNodes];
  return only.hasAttribute('hidden') ? [...only.childNodes] : nodes;
}

/** The element whose icon or item content a mutation has changed, if there is one. */
export function ownerOfChange({
  target,
  attributeName,
  addedNodes,
  removedNodes,
}: MutationRecord): Element | null {
  const changed = target.nodeType === Node.ELEMENT_NODE ? (target as Element) : target.parentElement;
  if (attributeName === 'slot') return changed?.parentElement ?? null;
  if ([...addedNodes, ...removedNodes].some(isIconChild)) return changed;
  return changed?.closest('ribbon-item') ?? changed?.closest(ICON)?.parentElement ?? null;
}
