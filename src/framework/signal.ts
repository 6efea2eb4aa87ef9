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

  /** Says that the value may be out of date. Returns whether a watcher needs it now. */
  putInDoubt(): boolean {
    return this.#watchers.reduce((isNeeded, watcher) => watcher.rouse() || isNeeded, false);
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
    for (const watcher of this.#watchers) if (watcher.hasRead(this) && watcher.rouse()) watcher.notify();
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
  #isActive = false;
  #isResting = false;
  #mayBeBehind = false;

  constructor(readonly notify: () => void) {}

  /** It stays subscribed, which is far cheaper than pausing, but is not notified and has nothing refreshed. */
  rest(): void {
    this.#isResting = true;
  }

  /** Returns whether it is awake. If it is not, it will look for changes when it wakes. */
  rouse(): boolean {
    this.#mayBeBehind ||= this.#isResting;
    return !this.#isResting;
  }

  /** Returns whether something that it read has changed while it rested or was paused. */
  wake(): boolean {
    const mayBeBehind = this.#mayBeBehind;
    this.#isResting = this.#mayBeBehind = false;
    for (const [signal, version] of mayBeBehind ? this.#seen : []) {
      signal.refresh();
      if (signal.version !== version) return true;
    }
    return false;
  }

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
    if (this.#isActive) signal.watch(this);
  }

  resume(): void {
    this.#isActive = true;
    for (const signal of this.#seen.keys()) signal.watch(this);
  }

  pause(): void {
    this.#isActive = false;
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
