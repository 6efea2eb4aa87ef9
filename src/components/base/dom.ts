// DOM and keyboard helpers. Those that walk the tree follow the flat tree: across shadow roots and through slots.
import { isSteppingKey, spendKey } from './spent-keys.js';

/** Unlike `instanceof`, it knows the elements of another window. With a selector, the element must match that too. */
export function isElement(node: unknown, selector?: string): node is HTMLElement {
  const element = node as Element | null | undefined;
  return element?.nodeType === Node.ELEMENT_NODE && (selector === undefined || element.matches(selector));
}

/** The shadow roots that a node is in, the innermost first. */
export function shadowRootsAround(node: Node): ShadowRoot[] {
  const root = node.getRootNode() as ShadowRoot;
  return root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && root.host
    ? [root, ...shadowRootsAround(root.host)]
    : [];
}

/**
 * The focused element of the page that `near` is in, also inside open shadow roots and closed ones around `near`. Null
 * if focus is on the body.
 */
export function deepActiveElement(near: Element): HTMLElement | null {
  const page = near.ownerDocument;
  const rootOf = (host: Element): ShadowRoot | undefined =>
    host.shadowRoot ?? shadowRootsAround(near).find((root) => root.host === host);
  let active = page.activeElement;
  for (let inner = active; inner; inner = rootOf(inner)?.activeElement ?? null) active = inner;
  return active === page.body ? null : (active as HTMLElement | null);
}

/** The modal dialog on top of the page that `near` is in, if one is open. */
export function topModal(near: Element): HTMLElement | null {
  return closestAcross(deepActiveElement(near), ':modal');
}

/** Text as a quoted string of CSS, for a selector or a value. */
export function cssString(text: string): string {
  return `"${text.replace(/["\\\n\r\f]/g, (sign) => `\\${sign.charCodeAt(0).toString(16)} `)}"`;
}

export function parentOf(element: Element): Element | null {
  return (
    element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null
  );
}

/** `Element.closest`, across shadow roots and slots. */
export function closestAcross<T extends Element = HTMLElement>(
  start: Element | null,
  selector: string,
): T | null {
  let element = start;
  while (element && !element.matches(selector)) element = parentOf(element);
  return element as T | null;
}

/** `Node.contains`, across shadow roots and slots. */
export function containsAcross(container: Element | null | undefined, start: Element | null): boolean {
  let element = start;
  while (element && element !== container) element = parentOf(element);
  return element !== null;
}

export function childrenOf(element: Element): Iterable<Element> {
  if (element.localName === 'slot') return (element as HTMLSlotElement).assignedElements({ flatten: true });
  return (element.shadowRoot ?? element).children;
}

export function isRendered(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** Unlike `isRendered`, it is false in a tab that is not selected. */
export function isVisible(element: Element): boolean {
  return element.checkVisibility?.({ visibilityProperty: true }) ?? element.isConnected;
}

/** The width in fractional pixels, unaffected by CSS transforms. The element must have `box-sizing: border-box`. */
export function layoutWidth(element: Element): number {
  return parseFloat(getComputedStyle(element).width) || 0;
}

/** The nearest `lang` attribute, or undefined if there is none or `Intl` rejects it. */
export function localeOf(element: Element): string | undefined {
  try {
    return Intl.getCanonicalLocales(closestAcross(element, '[lang]')?.lang || undefined)[0];
  } catch {
    return undefined;
  }
}

export function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

/** An event's key, with Left and Right swapped where text runs from the right. */
export function logicalKey(event: KeyboardEvent, element: Element): string {
  const { key } = event;
  if ((key !== 'ArrowLeft' && key !== 'ArrowRight') || !isRightToLeft(element)) return key;
  return key === 'ArrowLeft' ? 'ArrowRight' : 'ArrowLeft';
}

export function hasModifier(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

/** Use it in place of comparing `key`, which WebKitGTK reports as `Unidentified` for Shift+Tab. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}

export function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** Whether the key belongs to an input method (IME). Safari marks the last such key only by the key code 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/**
 * Call it for an event that the ribbon has handled: it prevents the default and stops propagation. The auto-repeats of
 * a key are dropped too, except for arrow and page keys.
 */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
  if ('key' in event && !isSteppingKey(event as KeyboardEvent)) spendKey(event as KeyboardEvent);
}

/** Keeps an event from every later listener, as if it had not happened. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
