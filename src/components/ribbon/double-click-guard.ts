import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { closestAcross, containsAcross, isElement, swallow } from '../base/dom.js';
import { listenFirst } from '../base/listening.js';

interface Press {
  control: Element;
  x: number;
  y: number;
  isOnRibbon: boolean;
}

/** Whether what was pressed is still there, with nothing on top of it. */
function isStillThere({ control, x, y }: Press): boolean {
  const root = control.getRootNode() as Document | ShadowRoot;
  return control.isConnected && containsAcross(control, root.elementFromPoint(x, y));
}

/**
 * Drops the second click of a double click if the first has put something else under the pointer: a popup that it
 * opened, or what lay beneath one that it closed. A control that stays in its place gets both clicks.
 */
export class DoubleClickGuard implements ReactiveController {
  #previous: Press | undefined;
  #isDropping = false;
  #listening: AbortController | undefined;

  constructor(private readonly ribbon: HTMLElement & ReactiveControllerHost) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    const options = { signal: (this.#listening = new AbortController()).signal };
    listenFirst(this.ribbon, 'mousedown', (event) => this.#onMouseDown(event), options);
    for (const type of ['mouseup', 'click', 'dblclick'] as const)
      listenFirst(
        this.ribbon,
        type,
        (event) => this.#isDropping && event.detail > 1 && swallow(event),
        options,
      );
  }

  hostDisconnected(): void {
    this.#listening?.abort();
    this.#previous = undefined;
  }

  #onMouseDown(event: MouseEvent): void {
    const target = event.composedPath()[0];
    if (!isElement(target)) return;
    const previous = this.#previous;
    const isOnRibbon = this.#isDrawnByRibbon(target);
    this.#isDropping =
      event.detail > 1 &&
      previous !== undefined &&
      (isOnRibbon || previous.isOnRibbon) &&
      !isStillThere(previous);
    if (this.#isDropping) return swallow(event);
    // A control may redraw its insides between two clicks.
    const control = (isOnRibbon && closestAcross(target, 'button, input, [role]')) || target;
    this.#previous = { control, x: event.clientX, y: event.clientY, isOnRibbon };
  }

  /** The page's own content in a slot is not. */
  #isDrawnByRibbon(element: Element): boolean {
    const { host } = element.getRootNode() as Partial<ShadowRoot>;
    return host !== undefined && (host === this.ribbon || this.#isDrawnByRibbon(host));
  }
}
