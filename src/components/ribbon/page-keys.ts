import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { closestAcross, containsAcross, deepActiveElement, isMenuKey, isRendered } from '../shared/dom.js';

/** Connected ribbons, the one last used first. */
const ribbons: HTMLElement[] = [];

function isReachable(ribbon: HTMLElement): boolean {
  const modal = closestAcross(deepActiveElement(document), ':modal');
  return isRendered(ribbon) && !closestAcross(ribbon, '[inert]') && (!modal || containsAcross(modal, ribbon));
}

/** Hands the page's keys to a ribbon, if it is the one that the user means. */
export class PageKeys implements ReactiveController {
  /** Whether the user's last input asked for a context menu by keyboard. */
  lastWasMenuKey = false;
  readonly #ribbon: HTMLElement;
  #listening: AbortController | undefined;

  constructor(
    ribbon: HTMLElement & ReactiveControllerHost,
    private readonly onKeyDown: (event: KeyboardEvent) => void,
  ) {
    this.#ribbon = ribbon;
    ribbon.addController(this);
    for (const type of ['pointerdown', 'focusin']) ribbon.addEventListener(type, () => this.#markUsed());
  }

  get isActive(): boolean {
    return ribbons.find(isReachable) === this.#ribbon;
  }

  hostConnected(): void {
    ribbons.push(this.#ribbon);
    const { signal } = (this.#listening = new AbortController());
    window.addEventListener('keydown', (event) => (this.lastWasMenuKey = isMenuKey(event)), {
      signal,
      capture: true,
    });
    window.addEventListener('pointerdown', () => (this.lastWasMenuKey = false), { signal, capture: true });
    // On the window and after bubbling, so that the page has had its turn.
    window.addEventListener('keydown', (event) => event.defaultPrevented || this.onKeyDown(event), {
      signal,
    });
  }

  hostDisconnected(): void {
    ribbons.splice(ribbons.indexOf(this.#ribbon), 1);
    this.#listening?.abort();
  }

  #markUsed(): void {
    ribbons.unshift(...ribbons.splice(ribbons.indexOf(this.#ribbon), 1));
  }
}
