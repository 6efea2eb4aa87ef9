import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { consume, isMenuKey } from '../base/dom.js';
import { windowOf } from '../base/window.js';

const LONG_PRESS = 500;
/** A finger that moves further than this is swiping. */
const SLOP = 10;

export interface ContextRequest {
  path: EventTarget[];
  x: number;
  y: number;
  byKeyboard: boolean;
}

/** A right click, its keys, or a long press, for which iOS sends no `contextmenu`. */
export class ContextGesture implements ReactiveController {
  #press: AbortController | undefined;
  #wasLongPress = false;
  #lastInputWasKey = false;

  /** `onRequest` returns false to leave the gesture to the browser. */
  constructor(
    host: HTMLElement & ReactiveControllerHost,
    private readonly onRequest: (request: ContextRequest) => boolean,
  ) {
    host.addController(this);
    host.addEventListener('keydown', (event) => this.#onKeyDown(event));
    host.addEventListener('pointerdown', (event) => this.#onPointerDown(event));
    host.addEventListener('contextmenu', (event) => this.#onContextMenu(event));
    // Lifting the finger must not also press what is under it.
    host.addEventListener(
      'touchend',
      (event) => this.#wasLongPress && event.cancelable && event.preventDefault(),
    );
  }

  hostDisconnected(): void {
    this.#press?.abort();
  }

  #onKeyDown(event: KeyboardEvent): void {
    this.#wasLongPress = false;
    this.#lastInputWasKey = true;
    if (!isMenuKey(event)) return;
    const path = event.composedPath();
    const { left, bottom } = (path[0] as Element).getBoundingClientRect();
    if (this.onRequest({ path, x: left, y: bottom, byKeyboard: true })) consume(event);
  }

  #onContextMenu(event: MouseEvent): void {
    this.#press?.abort();
    const request = {
      path: event.composedPath(),
      x: event.clientX,
      y: event.clientY,
      byKeyboard: this.#lastInputWasKey,
    };
    if (this.#wasLongPress || this.onRequest(request)) consume(event);
  }

  #onPointerDown(down: PointerEvent): void {
    this.#press?.abort();
    this.#wasLongPress = this.#lastInputWasKey = false;
    if (down.pointerType === 'mouse') return;
    const request = { path: down.composedPath(), x: down.clientX, y: down.clientY, byKeyboard: false };
    const timer = setTimeout(() => (this.#wasLongPress = this.onRequest(request)), LONG_PRESS);
    const press = (this.#press = new AbortController());
    const view = windowOf(down.currentTarget as Element);
    const options = { signal: press.signal, capture: true };
    press.signal.onabort = () => clearTimeout(timer);
    for (const type of ['pointerup', 'pointercancel'])
      view.addEventListener(type, () => press.abort(), options);
    view.addEventListener(
      'pointermove',
      ({ clientX, clientY }) => Math.hypot(clientX - request.x, clientY - request.y) > SLOP && press.abort(),
      options,
    );
  }
}
