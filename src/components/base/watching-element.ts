import { LitElement, type CSSResult, type PropertyDeclaration, type PropertyValues } from 'lit';
import { Watcher } from '../../framework/signal.js';
import { asDrawing, pauseBeforeDrawing, pending, type Drawable } from './drawing.js';
import { applyStyles } from './shadow-styles.js';
import { isWindowGone } from './window.js';

/** An element that draws again when a signal that it read while drawing changes. It listens only while connected. */
export class WatchingElement extends LitElement implements Drawable {
  /** Called before an element is drawn again, and its result after, to look after the focus in it. */
  static guardFocus: ((element: HTMLElement) => (() => void) | undefined) | undefined;

  #changedWhileDrawing = false;
  readonly #watcher = new Watcher(() => {
    this.#changedWhileDrawing = true;
    this.requestUpdate();
  });

  override connectedCallback(): void {
    super.connectedCallback();
    this.#watcher.connect();
    this.#resume();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#watcher.disconnect();
    pending.delete(this);
  }

  adoptedCallback(): void {
    if (this.shadowRoot) this.#applyStyles(this.shadowRoot);
  }

  /** A suspended element is in the page but out of sight, so it and those inside it neither draw nor ask for values. */
  setSuspended(isSuspended: boolean): void {
    if (isSuspended) this.#watcher.suspend();
    else if (this.isConnected) this.#resume();
    for (const inner of this.innerElements()) inner.setSuspended(isSuspended);
  }

  drawNow(): void {
    this.performUpdate();
  }

  override requestUpdate(name?: PropertyKey, oldValue?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, oldValue, options);
    if (this.isUpdatePending && this.isConnected) pending.add(this);
  }

  protected override createRenderRoot(): ShadowRoot {
    const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
    this.#applyStyles(root);
    return root;
  }

  /** The elements that are suspended with it: those that it keeps outside any popup. */
  protected innerElements(): Iterable<WatchingElement> {
    return [];
  }

  /** Runs after each render. What it reads is followed too. */
  protected watch(): void {}

  protected override scheduleUpdate(): void | Promise<unknown> {
    const pause = this.isUpdatePending && this.hasUpdated ? pauseBeforeDrawing(this) : undefined;
    return pause ? pause.then(() => this.performUpdate()) : super.scheduleUpdate();
  }

  protected override performUpdate(): void {
    if (!this.isUpdatePending || isWindowGone()) return;
    const afterwards = this.hasUpdated ? WatchingElement.guardFocus?.(this) : undefined;
    try {
      asDrawing(() => super.performUpdate());
    } finally {
      afterwards?.();
      if (!this.isUpdatePending) pending.delete(this);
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

  #applyStyles(root: ShadowRoot): void {
    applyStyles(root, (this.constructor as typeof LitElement).elementStyles as CSSResult[]);
  }

  #resume(): void {
    if (this.#watcher.resume()) this.requestUpdate();
    else if (this.isUpdatePending) pending.add(this);
  }
}
