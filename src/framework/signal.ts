// A small dependency tracker. Unlike in a signals library, a value can be marked stale without notifying its readers,
// so invalidating a property whose value turns out the same causes no rendering.

const NO_WATCHERS: readonly Watcher[] = [];

let running: Watcher | undefined;

/** A value whose readers are told when it changes. */
export class Signal<T> {
  #value: T;
  #version = 0;
  /** An array, because most signals have one watcher, and a `Set` takes several times the memory. */
  #watchers: readonly Watcher[] = NO_WATCHERS;

  constructor(value: T) {
    this.#value = value;
  }

  get version(): number {
    return this.#version;
  }

  /**
   * Call it when the value may be out of date. Suspended watchers will check it when they resume. Returns whether any
   * watcher is active, in which case the caller should refresh the value.
   */
  markStale(): boolean {
    for (const watcher of this.#watchers) watcher.noteChange();
    return this.#watchers.some((watcher) => !watcher.isSuspended);
  }

  /** Refreshes the value, subscribes the running watcher to it, and returns it. */
  get(): T {
    this.refresh();
    return this.track();
  }

  /** Reads and subscribes, without refreshing. */
  track(): T {
    running?.depend(this);
    return this.#value;
  }

  /** Reads without subscribing or refreshing. */
  peek(): T {
    return this.#value;
  }

  set(value: T): void {
    if (Object.is(value, this.#value)) return;
    this.#value = value;
    this.touch();
  }

  /** Notifies the watchers. Call it after changing the value in place. */
  touch(): void {
    this.#version++;
    for (const watcher of this.#watchers) {
      if (!watcher.hasRead(this)) continue;
      if (watcher.isSuspended) watcher.noteChange();
      else watcher.notify();
    }
  }

  /** A hook for subclasses whose value is computed lazily: it brings the value up to date. */
  refresh(): void {}

  watch(watcher: Watcher): void {
    if (!this.#watchers.includes(watcher)) this.#watchers = this.#watchers.concat(watcher);
  }

  unwatch(watcher: Watcher): void {
    const at = this.#watchers.indexOf(watcher);
    if (at >= 0) this.#watchers = this.#watchers.length === 1 ? NO_WATCHERS : this.#watchers.toSpliced(at, 1);
  }
}

/** Learns which signals a piece of work reads, and calls back when one of them changes. */
export class Watcher {
  /** The version of each signal when it was read. */
  #seen = new Map<Signal<unknown>, number>();
  #isConnected = false;
  #isSuspended = false;
  #mayHaveMissedChange = false;

  constructor(readonly notify: () => void) {}

  get isSuspended(): boolean {
    return this.#isSuspended;
  }

  /**
   * Until `resume`, it is not notified and causes no stale value to be refreshed. It is far cheaper than `disconnect`.
   */
  suspend(): void {
    this.#isSuspended = true;
  }

  /**
   * Called by a signal that has changed or become stale, so that a suspended watcher checks its signals on `resume`.
   */
  noteChange(): void {
    this.#mayHaveMissedChange ||= this.#isSuspended;
  }

  /** Notifies again from now on. Returns whether something that it read changed while it was suspended or disconnected. */
  resume(): boolean {
    const mayHaveMissedChange = this.#mayHaveMissedChange;
    this.#isSuspended = this.#mayHaveMissedChange = false;
    for (const [signal, version] of mayHaveMissedChange ? this.#seen : []) {
      signal.refresh();
      if (signal.version !== version) return true;
    }
    return false;
  }

  /** Does the work, and from then on watches the signals that it read. */
  run<T>(work: () => T): T {
    const before = this.#seen;
    this.#seen = new Map();
    try {
      return runAs(this, work);
    } finally {
      // Work mostly reads what it read last time, and those subscriptions can stay.
      for (const signal of before.keys()) if (!this.#seen.has(signal)) signal.unwatch(this);
    }
  }

  /** Whether the latest run has read the signal. During a run, only the reads so far count. */
  hasRead(signal: Signal<unknown>): boolean {
    return this.#seen.has(signal);
  }

  /** Called by a signal that is read during `run`. */
  depend(signal: Signal<unknown>): void {
    if (this.#seen.has(signal)) return;
    this.#seen.set(signal, signal.version);
    if (this.#isConnected) signal.watch(this);
  }

  /** Subscribes to the signals that it has read. Before this call it only records them. */
  connect(): void {
    this.#isConnected = true;
    for (const signal of this.#seen.keys()) signal.watch(this);
  }

  /** Unsubscribes, so that no signal keeps its owner alive. */
  disconnect(): void {
    this.#isConnected = false;
    this.#mayHaveMissedChange = true;
    for (const signal of this.#seen.keys()) signal.unwatch(this);
  }
}

function runAs<T>(watcher: Watcher | undefined, work: () => T): T {
  const outer = running;
  running = watcher;
  try {
    return work();
  } finally {
    running = outer;
  }
}

/** Runs work without subscribing the running watcher to what it reads. Use it around the application's callbacks. */
export function untracked<T>(work: () => T): T {
  return runAs(undefined, work);
}
