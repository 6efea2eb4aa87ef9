// Walks of the flat tree, in which shadow roots and slots are seen through.
import { isSteppingKey, spendKey } from './spent-keys.js';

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

export function closestAcross<T extends Element = HTMLElement>(
  start: Element | null,
  selector: string,
): T | null {
  let element = start;
  while (element && !element.matches(selector)) element = parentOf(element);
  return element as T | null;
}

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

/** With its fraction, and whatever transform is on it. The element must have `box-sizing: border-box`. */
export function layoutWidth(element: Element): number {
  return parseFloat(getComputedStyle(element).width) || 0;
}

/** The language that the page gives an element, if it is one that `Intl` takes. */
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

/** WebKitGTK has no name for the key of Shift+Tab. */
export function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || (key === 'Unidentified' && code === 'Tab');
}

export function isMenuKey({ key, shiftKey }: KeyboardEvent): boolean {
  return key === 'ContextMenu' || (key === 'F10' && shiftKey);
}

/** Safari ends a composition before its last key event, which then has only the key code to show for it. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

/** Keeps a key from the browser and from the page. Unless it only moves or steps, holding it does nothing more. */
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
