import type { ReactiveController, ReactiveControllerHost } from 'lit';
import {
  closestAcross,
  containsAcross,
  deepActiveElement,
  hasModifier,
  isMenuKey,
  isRendered,
} from '../base/dom.js';
import { isTypingTarget } from '../base/keys.js';
import { HeldKeys } from './held-keys.js';

/** Of the connected ribbons, the one last used first. */
const all: PageKeys[] = [];

function isReachable(ribbon: HTMLElement): boolean {
  const modal = closestAcross(deepActiveElement(document), ':modal');
  return (
    isRendered(ribbon) &&
    !closestAcross(ribbon, '[inert]') &&
    (!modal ||
      containsAcross(modal, ribbon) ||
      containsAcross(ribbon.shadowRoot!.querySelector('.ribbon'), modal))
  );
}

/** Offers the keys that the page has passed over to its ribbons, the one last used first. */
export class PageKeys implements ReactiveController {
  /** Whether the user's last input asked for a context menu by keyboard. */
  lastWasMenuKey = false;
  #listening: AbortController | undefined;

  /** `takeKey` returns true for a key that it has used. */
  constructor(
    private readonly ribbon: HTMLElement & ReactiveControllerHost,
    private readonly takeKey: (event: KeyboardEvent) => boolean,
  ) {
    new HeldKeys(ribbon);
    ribbon.addController(this);
    for (const type of ['pointerdown', 'focusin']) {
      ribbon.addEventListener(type, () => all.unshift(...all.splice(all.indexOf(this), 1)));
    }
  }

  /** Whether this is the ribbon that the user means by Alt or F10. */
  get isActive(): boolean {
    return all.find(({ ribbon }) => isReachable(ribbon)) === this;
  }

  hostConnected(): void {
    all.push(this);
    const { signal } = (this.#listening = new AbortController());
    window.addEventListener('keydown', (event) => (this.lastWasMenuKey = isMenuKey(event)), {
      signal,
      capture: true,
    });
    window.addEventListener('pointerdown', () => (this.lastWasMenuKey = false), { signal, capture: true });
    // On the window and after bubbling, so that the page has had its turn.
    window.addEventListener('keydown', PageKeys.#offer);
  }

  hostDisconnected(): void {
    all.splice(all.indexOf(this), 1);
    this.#listening?.abort();
    if (all.length === 0) window.removeEventListener('keydown', PageKeys.#offer);
  }

  static readonly #offer = (event: KeyboardEvent): void => {
    // Plain typing in the page is by far the most of what comes here, and must not cost a layout.
    if (event.defaultPrevented || (isTypingTarget(event) && !hasModifier(event) && !/^F\d/.test(event.key)))
      return;
    if (all.some((keys) => isReachable(keys.ribbon) && keys.takeKey(event))) event.preventDefault();
  };
}
