// Where a popup or tooltip goes, and how large it may be there.
import {
  autoUpdate,
  detectOverflow,
  flip,
  offset,
  shift,
  size,
  type Middleware,
  type Placement,
} from '@floating-ui/dom';
import { isRendered, isRightToLeft } from '../base/dom.js';
import { windowOf } from '../base/window.js';
import { isScrolledAway, moveTo, positionBeside, queued } from './floating.js';
import { zoomOf } from './zoom.js';

/** `below`: under the anchor. `beside`: at its end, like a submenu. `over`: covering it. `under`: below it and as wide. */
export type Side = 'below' | 'beside' | 'over' | 'under';

export interface Anchor {
  /** Popups close when it leaves the screen. */
  element: Element;
  /** Default: the element's box. It is read for each placement, so a getter can make it move. */
  box?: DOMRect;
  side: Side;
}

/** `gone`: the element is not rendered at all, as when the dialog around it has closed. */
export type AnchorState = 'inView' | 'scrolledAway' | 'gone';

export interface FollowOptions {
  /** Stops the following. */
  signal: AbortSignal;
  /** The distance from the anchor. Default: 2. */
  gap?: number;
  /** Called after each placement, and in place of one when the anchor is gone. */
  onUpdate(anchorState: AnchorState): void;
}

/** Popovers keep this far from the edges of the window. */
const WINDOW_MARGIN = { padding: 4 };
/** The popup's padding and border, so that a submenu's first item is level with its parent. */
const SUBMENU_RISE = 5;
/** Takes a submenu past the padding of its parent menu. */
const SUBMENU_EXTRA_GAP = 2;
/** With less room than this, a popup covers its anchor rather than scroll in a slit. */
const LEAST_USEFUL_HEIGHT = 120;

/**
 * Keeps an open popover at its anchor and whole inside the visible window, from before its first paint. Its styles
 * must limit its height to `--_room` and its width to `--_room-width`.
 */
export function follow(
  popover: HTMLElement,
  anchor: Anchor,
  { signal, gap = 2, onUpdate }: FollowOptions,
): void {
  const { element, side } = anchor;
  const update = queued(async () => {
    if (!isRendered(element)) return onUpdate('gone');
    const position = await positionBeside(anchor, popover, {
      placement: preferredPlacement(side, popover),
      middleware: [
        offsetFor(side, gap),
        limitSize(side, gap),
        (side === 'below' || side === 'beside') &&
          flip({ ...WINDOW_MARGIN, crossAxis: false, flipAlignment: false }),
        shift({ ...WINDOW_MARGIN, crossAxis: true }),
      ],
    });
    const isAway = await isScrolledAway(element, popover);
    if (signal.aborted) return;
    moveTo(popover, position);
    onUpdate(isAway ? 'scrolledAway' : 'inView');
  }, signal);
  signal.addEventListener('abort', autoUpdate(element, popover, update));
}

/**
 * Call it on a popover that takes focus or is measured as it opens, which is before `follow` has placed it. Focus
 * outside the visible part of a pinch-zoomed window would pan the page.
 */
export function bringIntoWindow(popover: HTMLElement): void {
  const { offsetLeft = 0, offsetTop = 0, width = 0, height = 0 } = windowOf(popover).visualViewport ?? {};
  const zoom = zoomOf(popover);
  const margins = 2 * WINDOW_MARGIN.padding;
  setRoom(popover, (width - margins) / zoom, (height - margins) / zoom);
  moveTo(popover, { x: offsetLeft / zoom, y: offsetTop / zoom });
}

function preferredPlacement(side: Side, popover: HTMLElement): Placement {
  if (side !== 'beside') return 'bottom-start';
  return isRightToLeft(popover) ? 'left-start' : 'right-start';
}

function offsetFor(side: Side, gap: number): Middleware {
  if (side === 'beside') return offset({ mainAxis: gap + SUBMENU_EXTRA_GAP, alignmentAxis: -SUBMENU_RISE });
  return offset(({ rects }) => (side === 'over' ? -rects.reference.height : gap));
}

/**
 * A popover may fill the window, but one that drops down only the taller of the spaces below and above its anchor.
 * As that limit is the same on both sides, `flip` can follow it, and nothing loses its scroll position to a trial.
 */
function limitSize(side: Side, gap: number): Middleware {
  return size({
    async apply(state) {
      const { floating, reference } = state.rects;
      const { top, right, bottom, left } = await detectOverflow(state, WINDOW_MARGIN);
      const windowWidth = floating.width - left - right;
      const windowHeight = floating.height - top - bottom;
      const below = floating.height - bottom + state.y - (reference.y + reference.height + gap);
      const above = windowHeight - below - reference.height - 2 * gap;
      const room = side === 'below' ? Math.max(below, above, LEAST_USEFUL_HEIGHT) : Infinity;
      setRoom(state.elements.floating, windowWidth, Math.min(room, windowHeight));
      if (side === 'under') state.elements.floating.style.width = `${reference.width}px`;
    },
  });
}

function setRoom({ style }: HTMLElement, width: number, height: number): void {
  // Whole pixels, or rounding errors would resize the popover at each placement.
  const pixels = (length: number): string => `${Math.floor(length + 0.01)}px`;
  style.setProperty('--_room-width', pixels(width));
  style.setProperty('--_room', pixels(height));
}
