import { LitElement, type PropertyDeclaration, type PropertyValues } from 'lit';
import { Watcher } from '../../framework/signal.js';
import { guardFocus } from './focus-rescue.js';

const waiting = new Set<WatchingElement>();
let updatesUnderWay = 0;

/**
 * The application can answer every drawing with a change that needs another. After this many in a row, an element
 * waits until the browser has had a chance to paint.
 */
const MOST_UPDATES_IN_A_ROW = 25;

/** How often each element has updated in this task, and a promise of the task's end. */
let task: { updates: Map<WatchingElement, number>; ended: Promise<void> } | undefined;

function currentTask(): NonNullable<typeof task> {
  return (task ??= {
    updates: new Map(),
    ended: new Promise((resolve) => setTimeout(() => resolve((task = undefined)))),
  });
}

/** Returns true once the element has had its share of updates. */
function countUpdate(updates: Map<WatchingElement, number>, element: WatchingElement): boolean {
  const count = (updates.get(element) ?? 0) + 1;
  updates.set(element, count);
  return count > MOST_UPDATES_IN_A_ROW;
}

/** An element that draws again when a signal that it read while drawing changes. It listens only while connected. */
export class WatchingElement extends LitElement {
  #changedWhileDrawing = false;
  readonly #watcher = new Watcher(() => {
    this.#changedWhileDrawing = true;
    this.requestUpdate();
  });

  /** Draws every waiting element now, for code that must measure or focus the result. */
  static flush(): void {
    if (updatesUnderWay > 0) return;
    const updates = new Map<WatchingElement, number>();
    for (const element of waiting) {
      if (countUpdate(updates, element)) continue;
      waiting.delete(element);
      element.performUpdate();
    }
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watcher.resume();
    this.#wake();
  }

  /** A resting element is in the page but out of sight, so it and those inside it neither draw nor ask for values. */
  setResting(isResting: boolean): void {
    if (isResting) this.#watcher.rest();
    else if (this.isConnected) this.#wake();
    for (const inner of this.innerElements()) inner.setResting(isResting);
  }

  /** Those that it keeps outside any popup. */
  protected innerElements(): Iterable<WatchingElement> {
    return [];
  }

  #wake(): void {
    if (this.#watcher.wake()) this.requestUpdate();
    else if (this.isUpdatePending) waiting.add(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher.pause();
    waiting.delete(this);
  }

  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    if (this.isUpdatePending && this.isConnected) waiting.add(this);
  }

  /** Runs after each render. What it reads is followed too. */
  protected watch(): void {}

  protected override scheduleUpdate(): void | Promise<unknown> {
    if (!this.isUpdatePending || !this.hasUpdated) return super.scheduleUpdate();
    const { updates, ended } = currentTask();
    return countUpdate(updates, this) ? ended.then(() => this.performUpdate()) : super.scheduleUpdate();
  }

  protected override performUpdate(): void {
    const afterwards = this.isUpdatePending && this.hasUpdated ? guardFocus(this) : undefined;
    updatesUnderWay++;
    try {
      super.performUpdate();
    } finally {
      updatesUnderWay--;
      afterwards?.();
      if (!this.isUpdatePending) waiting.delete(this);
    }
  }

  protected override update(changed: PropertyValues): void {
    this.#changedWhileDrawing = false;
    this.#watcher.run(() => {
      super.update(changed);
      this.watch();
    });
    // A handler may have set a value that was already read, and Lit drops requests made during an update.
    if (this.#changedWhileDrawing) queueMicrotask(() => this.requestUpdate());
  }
}
