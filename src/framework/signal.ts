// A small dependency tracker. Unlike a signals library it lets a value be stale without waking its readers,
// which is what makes invalidating an unchanged property cost no rendering.

const NOBODY: readonly Watcher[] = [];

let running: Watcher | undefined;

/** A value whose readers are told when it changes. */
export class Signal<T> {
  #value: T;
  #version = 0;
  /** Most have one watcher, for which a set is several times the size. */
  #watchers: readonly Watcher[] = NOBODY;

  constructor(value: T) {
    this.#value = value;
  }

  get version(): number {
    return this.#version;
  }

  /** Tells its watchers that the value may be out of date. Returns whether one of them is on screen, and so needs it now. */
  markStale(): boolean {
    for (const watcher of this.#watchers) watcher.noteChange();
    return this.#watchers.some((watcher) => !watcher.isSuspended);
  }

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

  /** Announces a change inside the value. */
  touch(): void {
    this.#version++;
    for (const watcher of this.#watchers) {
      if (!watcher.hasRead(this)) continue;
      if (watcher.isSuspended) watcher.noteChange();
      else watcher.notify();
    }
  }

  /** Brings the value up to date. Only lazy values have anything to do. */
  refresh(): void {}

  watch(watcher: Watcher): void {
    if (!this.#watchers.includes(watcher)) this.#watchers = this.#watchers.concat(watcher);
  }

  unwatch(watcher: Watcher): void {
    const at = this.#watchers.indexOf(watcher);
    if (at >= 0) this.#watchers = this.#watchers.length === 1 ? NOBODY : this.#watchers.toSpliced(at, 1);
  }
}

/** Learns which signals a piece of work reads, and calls back when one of them changes. */
export class Watcher {
  /** The version of each signal when it was read. */
  #seen = new Map<Signal<unknown>, number>();
  #isConnected = false;
  #isSuspended = false;
  #mayBeBehind = false;

  constructor(readonly notify: () => void) {}

  get isSuspended(): boolean {
    return this.#isSuspended;
  }

  /** Stops notifying, and asking handlers for its sake, until `resume`. It is far cheaper than `disconnect`. */
  suspend(): void {
    this.#isSuspended = true;
  }

  /** A signal calls this for a change that a suspended watcher must look into when it resumes. */
  noteChange(): void {
    this.#mayBeBehind ||= this.#isSuspended;
  }

  /** Notifies again from now on. Returns whether something that it read changed while it was suspended or disconnected. */
  resume(): boolean {
    const mayBeBehind = this.#mayBeBehind;
    this.#isSuspended = this.#mayBeBehind = false;
    for (const [signal, version] of mayBeBehind ? this.#seen : []) {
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

  /** While it runs, only what it has read so far counts. */
  hasRead(signal: Signal<unknown>): boolean {
    return this.#seen.has(signal);
  }

  depend(signal: Signal<unknown>): void {
    if (this.#seen.has(signal)) return;
    this.#seen.set(signal, signal.version);
    if (this.#isConnected) signal.watch(this);
  }

  /** Subscribes to what it has read. Until then it only remembers. */
  connect(): void {
    this.#isConnected = true;
    for (const signal of this.#seen.keys()) signal.watch(this);
  }

  /** Unsubscribes, so that no signal keeps its owner alive. */
  disconnect(): void {
    this.#isConnected = false;
    this.#mayBeBehind = true;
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

/** Runs work whose reads belong to nobody, such as the application's callbacks. */
export function untracked<T>(work: () => T): T {
  return runAs(undefined, work);
}
