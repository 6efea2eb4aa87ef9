// A small dependency tracker. Unlike a signals library it lets a value be stale without waking its readers,
// which is what makes invalidating an unchanged property cost no rendering.

let running: Watcher | undefined;

/** A value whose readers are told when it changes. */
export class Signal<T> {
  #value: T;
  #version = 0;
  #watchers: Set<Watcher> | undefined;

  constructor(value: T) {
    this.#value = value;
  }

  get version(): number {
    return this.#version;
  }

  get isWatched(): boolean {
    return Boolean(this.#watchers?.size);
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
    if (this.#watchers) for (const watcher of [...this.#watchers]) watcher.notify();
  }

  /** Brings the value up to date. Only lazy values have anything to do. */
  refresh(): void {}

  watch(watcher: Watcher): void {
    (this.#watchers ??= new Set()).add(watcher);
  }

  unwatch(watcher: Watcher): void {
    this.#watchers?.delete(watcher);
  }
}

/** Learns which signals a piece of work reads, and calls back when one of them changes. */
export class Watcher {
  /** The version of each signal when it was read. */
  readonly #seen = new Map<Signal<unknown>, number>();
  #isActive = false;

  constructor(readonly notify: () => void) {}

  /** Whether something that was read has changed since. */
  get isBehind(): boolean {
    for (const [signal, version] of this.#seen) {
      signal.refresh();
      if (signal.version !== version) return true;
    }
    return false;
  }

  run<T>(work: () => T): T {
    for (const signal of this.#seen.keys()) signal.unwatch(this);
    this.#seen.clear();
    return runAs(this, work);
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
