import type { PropertyCell } from './property-cell.js';

/** How long what was postponed waits where there are no frames, in milliseconds. */
const FRAMELESS_PAUSE = 50;

/** What has frames. */
export type Clock = Partial<AnimationFrameProvider>;

/** Gathers the stale values that are on screen, and asks for each once, after the current task. */
export class RefreshQueue {
  #cells = new Set<PropertyCell>();
  #postponed = new Set<PropertyCell>();
  #cancel: (() => void) | undefined;
  #isFlushing = false;

  constructor(private readonly clock: () => Clock | undefined) {}

  add(cell: PropertyCell): void {
    this.#cells.add(cell);
    this.#cancel ??= byNextFrame(() => this.flush(), 0, this.clock());
  }

  /**
   * For what a handler invalidates while it answers. The value counts as fresh until the next frame, or drawing it
   * would ask the handler again, without end.
   */
  postpone(cell: PropertyCell): void {
    this.#postponed.add(cell);
    this.#cancel ??= byNextFrame(() => this.flush(), FRAMELESS_PAUSE, this.clock());
  }

  flush(): void {
    if (this.#isFlushing) return;
    const cells = this.#cells;
    for (const cell of this.#postponed) {
      cell.isStale = true;
      cells.add(cell);
    }
    this.clear();
    this.#isFlushing = true;
    try {
      for (const cell of cells) if (cell.markStale()) cell.refresh();
    } finally {
      this.#isFlushing = false;
    }
  }

  clear(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#cells = new Set();
    this.#postponed = new Set();
  }
}

/** A frame may come before the timer, and must not paint old state. A hidden page and Node have no frames. */
function byNextFrame(work: () => void, delay: number, clock: Clock = globalThis): () => void {
  const timer = setTimeout(work, delay);
  const frame = clock.requestAnimationFrame?.(work);
  return () => {
    clearTimeout(timer);
    if (frame !== undefined) clock.cancelAnimationFrame?.(frame);
  };
}
