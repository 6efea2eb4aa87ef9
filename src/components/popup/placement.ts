import { isRightToLeft, parentOf } from '../base/dom.js';

/** `below`: under the anchor. `beside`: at its end, like a submenu. `over`: covering it. `under`: below it and as wide. */
export type Side = 'below' | 'beside' | 'over' | 'under';

export interface Anchor {
  /** Popups close when it leaves the screen. */
  element: Element;
  /** Default: the element's box. */
  box?: DOMRect;
  side: Side;
}

const VIEWPORT_MARGIN = 4;
/** The popup's padding and border, so that a submenu's first item is level with its parent. */
const SUBMENU_RISE = 5;
/** Below this, a popup covers its anchor rather than scroll in a slit. */
const LEAST_USEFUL_HEIGHT = 120;

/** What the user sees, which zooming with two fingers or a keyboard on the screen makes smaller than the window. */
function visibleBox(): DOMRect {
  const { offsetLeft, offsetTop, width, height } = visualViewport!;
  const margin = VIEWPORT_MARGIN;
  return new DOMRect(offsetLeft + margin, offsetTop + margin, width - 2 * margin, height - 2 * margin);
}

/** The first side, unless it is too small and the other has more room. */
const takesFirst = (length: number, first: number, other: number): boolean =>
  length <= first || first >= other;

/** Puts a popover next to its anchor and keeps it whole inside the viewport. */
export function place(
  popover: HTMLElement,
  { element, box = element.getBoundingClientRect(), side }: Anchor,
  gap = 2,
): void {
  const { style, currentCSSZoom: zoom = 1 } = popover;
  const pixels = (length: number): string =>
    `${Math.round(length * devicePixelRatio) / devicePixelRatio / zoom}px`;
  const view = visibleBox();
  const isMirrored = isRightToLeft(popover);
  let top = side === 'over' ? box.top : side === 'beside' ? box.top - SUBMENU_RISE : box.bottom + gap;

  if (side === 'under') style.width = `${box.width / zoom}px`;
  if (side === 'below') {
    const [below, above] = [view.bottom - top, box.top - gap - view.top];
    const limitTo = (room: number): number => {
      style.setProperty('--_room', pixels(Math.max(room, LEAST_USEFUL_HEIGHT)));
      return popover.getBoundingClientRect().height;
    };
    if (takesFirst(limitTo(Math.max(below, above)), below, above)) limitTo(below);
    else top = box.top - gap - limitTo(above);
  }

  const { width, height } = popover.getBoundingClientRect();
  let left = isMirrored ? box.right - width : box.left;
  if (side === 'beside') {
    const [start, end] = [box.left - gap - 2, box.right + gap + 2];
    const [leftRoom, rightRoom] = [start - view.left, view.right - end];
    const isOnLeft = isMirrored
      ? takesFirst(width, leftRoom, rightRoom)
      : !takesFirst(width, rightRoom, leftRoom);
    left = isOnLeft ? start - width : end;
  }
  style.left = pixels(Math.max(view.left, Math.min(left, view.right - width)));
  style.top = pixels(Math.max(view.top, Math.min(top, view.bottom - height)));
}

/** Calls `update` now, and whenever the popover or its anchor may have moved or changed size, until `signal` aborts. */
export function follow(popover: HTMLElement, anchor: Element, update: () => void, signal: AbortSignal): void {
  let moves: IntersectionObserver | undefined;
  // Nothing reports that an element has moved, but it then leaves a frame drawn tightly round it.
  const refresh = (): void => {
    moves?.disconnect();
    if (!signal.aborted) update();
    if (signal.aborted) return;
    const before = anchor.getBoundingClientRect();
    const { clientWidth, clientHeight } = document.documentElement;
    const insets = [before.top, clientWidth - before.right, clientHeight - before.bottom, before.left];
    moves = new IntersectionObserver(
      () => {
        const { x, y } = anchor.getBoundingClientRect();
        if (x !== before.x || y !== before.y) refresh();
      },
      {
        root: document,
        rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(' '),
        threshold: [0, 0.5, 1],
      },
    );
    moves.observe(anchor);
  };
  const sizes = new ResizeObserver(() => {
    const { height } = popover.getBoundingClientRect();
    refresh();
    if (popover.getBoundingClientRect().height === height) return;
    // Placing has resized the popover, which its observer would take for a loop if it saw that in this frame.
    sizes.unobserve(popover);
    requestAnimationFrame(() => signal.aborted || sizes.observe(popover));
  });
  sizes.observe(popover);
  sizes.observe(anchor);
  const targets: EventTarget[] = [window, visualViewport!];
  for (let at = parentOf(anchor); at; at = parentOf(at)) targets.push(at);
  for (const target of targets) {
    for (const type of ['scroll', 'resize'])
      target.addEventListener(type, refresh, { signal, passive: true });
  }
  signal.onabort = () => {
    sizes.disconnect();
    moves?.disconnect();
  };
  refresh();
}
