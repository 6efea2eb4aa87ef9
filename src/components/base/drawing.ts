// The one place that decides when drawing and measuring happen. Lit draws in microtasks, one element after another,
// so code that measures, places or focuses what it has just changed must come through here.
import { beforeNextFrame, windowOf } from './window.js';

/** An element as this module sees it. */
export interface Drawable extends Element {
  drawNow(): void;
}

/**
 * The application can answer every drawing with a change that needs another. After this many in a row, an element
 * waits until the browser has had a chance to paint.
 */
const MOST_DRAWINGS_IN_A_ROW = 25;

/** The connected elements that have something new to draw, in the order in which they got it. */
export const pending = new Set<Drawable>();

let drawingsUnderWay = 0;

/** How often each element has been drawn in this task, and a promise of the task's end. */
let task: { counts: Map<Drawable, number>; ended: Promise<void> } | undefined;

/** For each listener of `afterRedraws`, the function that asks for its next call. */
const redrawRequests = new Set<() => void>();
let isTellingOfRedraws = false;

/** Draws all that is pending, and then does the work. Called from the middle of a drawing, it waits for that to end. */
export function afterDrawing(work: () => void): void {
  if (drawingsUnderWay > 0) queueMicrotask(() => afterDrawing(work));
  else measureNow(work);
}

/** As `afterDrawing`, for a caller that cannot wait. From the middle of a drawing it reads the page as it is. */
export function measureNow<T>(read: () => T): T {
  const counts = new Map<Drawable, number>();
  for (const element of drawingsUnderWay > 0 ? [] : pending) {
    if (hasHadItsShare(counts, element)) continue;
    pending.delete(element);
    element.drawNow();
  }
  return read();
}

/**
 * Calls `listener` in each frame before which some part of a ribbon was redrawn, until `signal` aborts. It is for
 * what floats beside a control, and must go or move when the control does.
 */
export function afterRedraws(near: Element, listener: () => void, signal: AbortSignal): void {
  let isRequested = false;
  const tell = (): void => {
    isRequested = false;
    isTellingOfRedraws = true;
    try {
      if (!signal.aborted) listener();
    } finally {
      isTellingOfRedraws = false;
    }
  };
  const request = (): void => {
    // What the listeners themselves redraw must not call them again.
    if (isRequested || isTellingOfRedraws) return;
    isRequested = true;
    beforeNextFrame(near, tell);
  };
  redrawRequests.add(request);
  signal.addEventListener('abort', () => redrawRequests.delete(request));
}

/** For `WatchingElement`, which does each of its drawings inside this. */
export function asDrawing(work: () => void): void {
  for (const request of redrawRequests) request();
  drawingsUnderWay++;
  try {
    work();
  } finally {
    drawingsUnderWay--;
  }
}

/** For `WatchingElement`, before Lit draws it again: what it must wait for, if it has been drawn too often. */
export function pauseBeforeDrawing(element: Drawable): Promise<void> | undefined {
  task ??= { counts: new Map(), ended: nextTask(element).then(() => (task = undefined)) };
  return hasHadItsShare(task.counts, element) ? task.ended : undefined;
}

/** Counts one more drawing of the element, and says whether that is too many. */
function hasHadItsShare(counts: Map<Drawable, number>, element: Drawable): boolean {
  const count = (counts.get(element) ?? 0) + 1;
  counts.set(element, count);
  return count > MOST_DRAWINGS_IN_A_ROW;
}

/** The timers of a hidden window are slow, and those of one that closes never come, so both windows are asked. */
function nextTask(near: Element): Promise<unknown> {
  return new Promise((resolve) => {
    setTimeout(resolve);
    if (near.ownerDocument !== globalThis.document) windowOf(near).setTimeout(resolve);
  });
}
