import { parentOf } from '../base/dom.js';
import { windowOf } from '../base/window.js';

/** The CSS `zoom` of an element, times that of all its ancestors. */
export function zoomOf(element: Element): number {
  return element.currentCSSZoom ?? unreportedZoomOf(element);
}

/**
 * WebKit without `currentCSSZoom` gives an element's rectangle in its own zoomed pixels, but the window's size and the
 * pointer's position in the window's. This is the factor between the two, and 1 in every other browser.
 */
export function unreportedZoomOf(element: Element): number {
  if (element.currentCSSZoom !== undefined) return 1;
  let zoom = 1;
  for (let at: Element | null = element; at; at = parentOf(at))
    zoom *= parseFloat(getComputedStyle(at).zoom) || 1;
  return zoom;
}

/** That WebKit also subtracts the page's scrolling without zooming it. Add this to a rectangle to put it right. */
export function scrollErrorOf(element: Element): { x: number; y: number } {
  const share = 1 - 1 / unreportedZoomOf(element);
  const { scrollX, scrollY } = windowOf(element);
  return { x: scrollX * share, y: scrollY * share };
}

/** A pointer's `clientX` and `clientY` as an empty rectangle that can be compared with those of `element`. */
export function pointerBox(x: number, y: number, element: Element): DOMRect {
  const zoom = unreportedZoomOf(element);
  const error = scrollErrorOf(element);
  return new DOMRect(x / zoom - error.x, y / zoom - error.y);
}
