// How everything that floats (popups, tooltips, keytips) calls Floating UI: one at a time, and with the same options.
import {
  computePosition,
  hide,
  platform,
  type ComputePositionConfig,
  type ComputePositionReturn,
  type Coords,
  type Platform,
  type VirtualElement,
} from '@floating-ui/dom';
import { afterDrawing } from '../base/drawing.js';
import { windowOf } from '../base/window.js';
import { scrollErrorOf, unreportedZoomOf, zoomOf } from './zoom.js';

let lastPlacement: Promise<void> = Promise.resolve();

/**
 * Returns a function that asks for `place` to be run, unless `signal` aborts first. Placements run in the order in
 * which they were asked for, because a submenu or keytip must measure its item after the item's menu has moved.
 * They take only microtasks, so all are done before the browser paints.
 */
export function queued(place: () => Promise<void>, signal: AbortSignal): () => void {
  let isWaiting = false;
  const run = async (): Promise<void> => {
    await new Promise<void>(afterDrawing);
    isWaiting = false;
    if (!signal.aborted) await place();
  };
  return () => {
    if (isWaiting) return;
    isWaiting = true;
    lastPlacement = lastPlacement.then(run).catch(globalThis.reportError ?? console.error);
  };
}

/** Where `floating`, which has `position: fixed`, belongs beside `element`, or beside `box` if there is one. */
export function positionBeside(
  { element, box }: { element: Element; box?: DOMRect },
  floating: HTMLElement,
  options: Pick<ComputePositionConfig, 'placement' | 'middleware'>,
): Promise<ComputePositionReturn> {
  const reference: VirtualElement = {
    contextElement: element,
    getBoundingClientRect() {
      const { x, y, width, height } = box ?? element.getBoundingClientRect();
      const error = scrollErrorOf(element);
      return new DOMRect(x + error.x + rootIndent(element.ownerDocument), y + error.y, width, height);
    },
  };
  return computePosition(reference, floating, {
    ...options,
    strategy: 'fixed',
    platform: platformFor(unreportedZoomOf(floating)),
  });
}

/** Whether no part of `element` shows in the page or its scroll containers. Panning a pinch zoom does not count. */
export async function isScrolledAway(element: Element, floating: HTMLElement): Promise<boolean> {
  const middleware = [hide({ rootBoundary: 'layoutViewport' })];
  const { middlewareData } = await positionBeside({ element }, floating, { middleware });
  return middlewareData.hide?.referenceHidden ?? false;
}

/** Shows a popover above all others, also if it was open. jsdom and happy-dom have no popovers. */
export function showOnTop(popover: HTMLElement): void {
  popover.togglePopover?.(false);
  popover.showPopover?.();
}

/** Puts it on whole pixels of the screen, so that its text and border stay sharp. */
export function moveTo(floating: HTMLElement, { x, y }: Coords): void {
  const scale = windowOf(floating).devicePixelRatio * zoomOf(floating);
  floating.style.left = `${Math.round(x * scale) / scale}px`;
  floating.style.top = `${Math.round(y * scale) / scale}px`;
}

/**
 * Floating UI takes any distance between `<html>` and the window's left edge for a scroll bar, and subtracts it.
 * This is the part that is no scroll bar: a margin, or the overflow of a right-to-left page that is too wide.
 */
function rootIndent({ documentElement: root }: Document): number {
  const margin = parseFloat(getComputedStyle(root).marginLeft) * (root.currentCSSZoom ?? 1);
  return Math.min(margin, root.getBoundingClientRect().left + root.scrollLeft);
}

/** Floating UI allows for the CSS zoom that the browser reports. For any other, it is told of a smaller window. */
function platformFor(unreportedZoom: number): Platform {
  if (unreportedZoom === 1) return platform;
  return {
    ...platform,
    async getClippingRect(options) {
      // Scroll containers are left out, as each would be measured in the pixels of its own zoom.
      const { x, y, width, height } = await platform.getClippingRect({ ...options, boundary: [] });
      const shrink = (length: number): number => length / unreportedZoom;
      return { x: shrink(x), y: shrink(y), width: shrink(width), height: shrink(height) };
    },
  };
}
