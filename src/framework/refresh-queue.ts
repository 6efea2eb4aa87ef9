import type { PropertyCell } from './property-cell.js';

/** Gathers the stale values that are on screen, and asks for each once, after the current task. */
export class RefreshQueue {
  #cells = new Set<PropertyCell>();
  #cancel: (() => void) | undefined;
  #isFlushing = false;

  add(cell: PropertyCell): void {
    this.#cells.add(cell);
    this.#cancel ??= afterThisTask(() => this.flush());
  }

  flush(): void {
    // What a handler invalidates while answering waits for the next round, so it cannot spin.
    if (this.#isFlushing) return;
    const cells = this.#cells;
    this.clear();
    this.#isFlushing = true;
    try {
      for (const cell of cells) if (cell.putInDoubt()) cell.refresh();
    } finally {
      this.#isFlushing = false;
    }
  }

  clear(): void {
    this.#cancel?.();
    this.#cancel = undefined;
    this.#cells = new Set();
  }
}

/** A frame may come before the timer, and must not paint old state. A hidden page and Node have no frames. */
function afterThisTask(work: () => void): () => void {
  const timer = setTimeout(work);
  const frame = globalThis.requestAnimationFrame?.(work);
  return () => {
    clearTimeout(timer);
    globalThis.cancelAnimationFrame?.(frame);
  };
}
