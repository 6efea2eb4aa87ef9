// DOM and keyboard helpers. Those that walk the tree follow the flat tree: across shadow roots and through slots.
import { isSteppingKey, spendKey } from './spent-keys.js';

/** The focused element, also inside shadow roots. Null if focus is on the body. */
export function deepActiveElement(document: Document): HTMLElement | null {
  let active = document.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === document.body ? null : (active as HTMLElement | null);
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
  if (element instanceof HTMLSlotElement) return element.assignedElements({ flatten: true });
  return (element.shadowRoot ?? element).children;
}

export function isRendered(element: Element): boolean {
  return element.getClientRects().length > 0;
}

/** Unlike `isRendered`, it is false in a tab that is not selected. */
export function isVisible(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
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
  if (event instanceof KeyboardEvent && !isSteppingKey(event)) spendKey(event);
}

/** Keeps an event from every later listener, as if it had not happened. */
export function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}
