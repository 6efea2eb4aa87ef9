import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { deepActiveElement, hasModifier, swallow } from '../base/dom.js';
import { listenFirst } from '../base/listening.js';
import { forgetKey, isSpent, spendKey } from '../base/spent-keys.js';
import { windowOf } from '../base/window.js';
import { isFace } from '../face/face.js';

function onKeyDown(event: KeyboardEvent): void {
  if (!event.repeat) forgetKey(event);
  // The browser presses a focused button for each repeat of Enter, even one that began in the page.
  if (event.key === 'Enter' && !hasModifier(event) && isFace(event.composedPath()[0])) spendKey(event);
  if (event.repeat && isSpent(event)) swallow(event);
}

function onKeyUp(event: KeyboardEvent): void {
  // Letting go of Space would press whichever button has focus by now.
  if (event.key === ' ' && isSpent(event)) event.preventDefault();
  forgetKey(event);
}

/**
 * Drops the repeats of a key that has opened, run or closed something. They would act on whatever has focus next,
 * in the ribbon or in the page. Add it before the ribbon's other key listeners.
 */
export class HeldKeys implements ReactiveController {
  #listening: AbortController | undefined;

  constructor(private readonly ribbon: HTMLElement & ReactiveControllerHost) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    const { ribbon } = this;
    const { signal } = (this.#listening = new AbortController());
    // Each ribbon needs its own: a shared listener would go with the first ribbon to leave the page.
    const down = (event: KeyboardEvent): void => onKeyDown(event);
    const up = (event: KeyboardEvent): void => onKeyUp(event);
    // An editor in a frame gets its keys there. One from another origin has no `contentDocument`.
    const followIntoFrame = (): void => {
      const frame = (deepActiveElement(ribbon) as HTMLIFrameElement | null)?.contentDocument?.defaultView;
      frame?.addEventListener('keydown', down, { signal, capture: true });
      frame?.addEventListener('keyup', up, { signal, capture: true });
    };
    listenFirst(ribbon, 'keydown', down, { signal });
    listenFirst(ribbon, 'keyup', up, { signal });
    windowOf(ribbon).addEventListener('blur', () => setTimeout(followIntoFrame), { signal });
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
