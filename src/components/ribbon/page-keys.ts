import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { closestAcross, containsAcross, hasModifier, isMenuKey, isVisible, topModal } from '../base/dom.js';
import { isTypingTarget } from '../base/keys.js';
import { listenFirst } from '../base/listening.js';
import { windowOf } from '../base/window.js';
import { HeldKeys } from './held-keys.js';

/** Of the connected ribbons, the one last used first. */
const all: PageKeys[] = [];

function isReachable(ribbon: HTMLElement): boolean {
  const modal = topModal(ribbon);
  return (
    isVisible(ribbon) &&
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
  /** The window that it listens to. When it is told of a move, the ribbon may be in the next one already. */
  #view: Window | undefined;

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
    return PageKeys.#allIn(windowOf(this.ribbon)).find(({ ribbon }) => isReachable(ribbon)) === this;
  }

  hostConnected(): void {
    all.push(this);
    const { signal } = (this.#listening = new AbortController());
    listenFirst(this.ribbon, 'keydown', (event) => (this.lastWasMenuKey = isMenuKey(event)), { signal });
    listenFirst(this.ribbon, 'pointerdown', () => (this.lastWasMenuKey = false), { signal });
    // On the window and after bubbling, so that the page has had its turn.
    this.#view = windowOf(this.ribbon);
    this.#view.addEventListener('keydown', PageKeys.#offer);
  }

  hostDisconnected(): void {
    all.splice(all.indexOf(this), 1);
    this.#listening?.abort();
    if (PageKeys.#allIn(this.#view).length === 0) this.#view?.removeEventListener('keydown', PageKeys.#offer);
  }

  static readonly #offer = (event: KeyboardEvent): void => {
    // Plain typing in the page is by far the most of what comes here, and must not cost a layout.
    if (event.defaultPrevented || (isTypingTarget(event) && !hasModifier(event) && !/^F\d/.test(event.key)))
      return;
    const ribbons = PageKeys.#allIn(event.currentTarget as Window);
    if (ribbons.some((keys) => isReachable(keys.ribbon) && keys.takeKey(event))) event.preventDefault();
  };

  static #allIn(view: Window | undefined): PageKeys[] {
    // By document, because Vitest has two objects for its one window.
    return all.filter((keys) => keys.#view?.document === view?.document);
  }
}
