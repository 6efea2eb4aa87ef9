import type { LitElement, ReactiveController } from 'lit';
import {
  closestAcross,
  consume,
  containsAcross,
  deepActiveElement,
  isElement,
  isTab,
  isVisible,
  topModal,
} from '../base/dom.js';
import { afterRedraws } from '../base/drawing.js';
import { listenFirst } from '../base/listening.js';
import type { Tip } from '../face/command-text.js';
import { isFace } from '../face/face.js';
import { loadElements } from '../on-demand.js';
import { existingOverlay, overlay } from '../popup/overlay.js';
import { popupStack } from '../popup/popup-stack.js';
import type { TipSource, TooltipElement } from './tooltip.js';

const FIRST_DELAY = 600;
/** Once a tooltip is up, the user is reading them. */
const NEXT_DELAY = 120;
/** Time to move the pointer onto the tooltip, which keeps it up. */
const LEAVE_DELAY = 250;

function sourceOf(node: unknown): TipSource | undefined {
  if (!isElement(node) || !(isFace(node) || 'tip' in node)) return undefined;
  // The controls of a mini toolbar have no tooltips, though the items of their menus do.
  if (closestAcross(node, '[popover], [data-mini-toolbar]')?.hasAttribute('data-mini-toolbar'))
    return undefined;
  if (isFace(node))
    return { element: node, tip: () => (node.spec.popup?.isOpen ? undefined : node.spec.tip?.()) };
  return { element: node, tip: node.tip as () => Tip | undefined };
}

/** Whether it is on show, and not behind a popup or a modal dialog. */
function isInFront(element: Element): boolean {
  const cover = popupStack.top?.element ?? topModal(element);
  return isVisible(element) && (!cover || containsAcross(cover, element));
}

/** Decides when a ribbon's tooltip shows: after the pointer, or keyboard focus, has rested. */
export class TooltipTrigger implements ReactiveController {
  readonly #ribbon: LitElement;
  #target: HTMLElement | undefined;
  /** What the tooltip is showing for, and where that was. */
  #shownFor: { element: Element; box: DOMRect } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #listening: AbortController | undefined;

  constructor(ribbon: LitElement) {
    this.#ribbon = ribbon;
    ribbon.addController(this);
    // `pointerover` would not do: it stays inside a shadow root while the pointer moves within it.
    ribbon.addEventListener('pointermove', (event) => this.#onPointerMove(event));
    ribbon.addEventListener('pointerleave', () => this.#setTarget(undefined));
    ribbon.addEventListener('focusout', () => this.dismiss());
    ribbon.addEventListener('keyup', (event) => {
      if (isTab(event) || /^(?:Arrow|Home|End)/.test(event.key))
        this.#setTarget(sourceOf(deepActiveElement(ribbon)));
    });
  }

  get #tooltip(): TooltipElement | undefined {
    return existingOverlay<TooltipElement>(this.#ribbon, 'tooltip');
  }

  hostDisconnected(): void {
    this.dismiss();
  }

  /** The target is remembered, so its tooltip stays away until the pointer has left it. */
  dismiss(): void {
    clearTimeout(this.#timer);
    this.#listening?.abort();
    this.#listening = this.#shownFor = undefined;
    this.#tooltip?.hide();
  }

  #onPointerMove(event: PointerEvent): void {
    if (event.pointerType === 'touch' || event.buttons) return;
    const path = event.composedPath();
    if (path.includes(this.#tooltip!)) {
      clearTimeout(this.#timer);
      this.#target = this.#tooltip!;
      return;
    }
    const popupAt = path.findIndex((node) => isElement(node, '[popover]'));
    this.#setTarget((popupAt < 0 ? path : path.slice(0, popupAt)).map(sourceOf).find(Boolean));
  }

  /** Starts the delay after which the tooltip shows for `source`, or hides if there is none. */
  #setTarget(source: TipSource | undefined): void {
    if (source?.element === this.#target) return;
    this.#target = source?.element;
    clearTimeout(this.#timer);
    if (!source) {
      this.#timer = setTimeout(() => this.dismiss(), LEAVE_DELAY);
      return;
    }
    this.#listen();

    const loading = loadElements('ui-ribbon-tooltip')?.catch(console.error);
    const delay = this.#tooltip?.isShown ? NEXT_DELAY : FIRST_DELAY;
    const show = (): void => {
      if (this.#target !== source.element || !this.#listening) return;
      const { element } = source;
      if (!isInFront(element)) return this.dismiss();
      this.#shownFor = { element, box: element.getBoundingClientRect() };
      overlay<TooltipElement>(this.#ribbon, 'tooltip')?.show(source);
    };
    this.#timer = setTimeout(() => (loading ? loading.then(show) : show()), delay);
  }

  /** A redraw can move a control from under a pointer that is still, or put a popup in front of it. */
  #dismissIfLeftBehind(): void {
    if (!this.#shownFor) return;
    const { element, box } = this.#shownFor;
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const hasMovedAway = left >= box.right || right <= box.left || top >= box.bottom || bottom <= box.top;
    if (!hasMovedAway && isInFront(element)) return;
    this.#shownFor = undefined;
    this.#tooltip?.hide();
  }

  #listen(): void {
    if (this.#listening) return;
    const options = { signal: (this.#listening = new AbortController()).signal };
    const onKeyDown = (event: KeyboardEvent): void => {
      if (event.key === 'Escape' && this.#tooltip?.isShown) consume(event);
      this.dismiss();
    };
    listenFirst(this.#ribbon, 'keydown', onKeyDown, options);
    afterRedraws(this.#ribbon, () => this.#dismissIfLeftBehind(), options.signal);
    const onInterruption = (event: Event): void => {
      const tooltip = this.#tooltip;
      const isScrollingIt = tooltip && event.composedPath().includes(tooltip) && tooltip.scrolls;
      if (!isScrollingIt) this.dismiss();
    };
    for (const type of ['pointerdown', 'wheel', 'resize'] as const) {
      listenFirst(this.#ribbon, type, onInterruption, { ...options, passive: true });
    }
  }
}
