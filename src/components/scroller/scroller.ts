import { html, nothing, type CSSResultGroup, type PropertyDeclarations, type TemplateResult } from 'lit';
import { isElement, isRightToLeft } from '../base/dom.js';
import { PartElement } from '../base/part-element.js';
import { matchesMedia, SizeObserver } from '../base/window.js';
import { faceStyles } from '../face/face.styles.js';
import { CHEVRON } from '../face/glyphs.js';
import { scrollerStyles } from './scroller.styles.js';

/** The fraction of its width that one press of an arrow scrolls. */
const SCROLL_FRACTION = 0.7;

/** Scrolls its one child sideways by arrow, wheel or swipe, when that does not fit. */
export class ScrollerElement extends PartElement {
  static override properties: PropertyDeclarations = {
    hasMoreBefore: { state: true },
    hasMoreAfter: { state: true },
  };

  static override styles: CSSResultGroup = [faceStyles, scrollerStyles];

  /** Returns the element to scroll into view on each `refresh`, such as the selected tab. */
  keepInView: (() => Element | null) | undefined;

  private hasMoreBefore = false;
  private hasMoreAfter = false;

  #width = 0;
  readonly #observer = new SizeObserver(([entry]) => {
    const { width } = entry!.contentRect;
    // Skip the layout read if it is hidden, or if its content fitted and it has only grown.
    const canSkip =
      width === 0 || (width >= this.#width && this.#width > 0 && !this.hasMoreBefore && !this.hasMoreAfter);
    this.#width = width;
    if (!canSkip) this.refresh();
  });

  get #viewport(): HTMLElement | null {
    return this.renderRoot.querySelector('.viewport');
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#observer.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#observer.disconnect();
  }

  /** Call it when the content's width may have changed. It reads layout. */
  refresh(): void {
    const element = this.keepInView?.();
    if (element) this.#reveal(element);
    this.#updateArrows();
  }

  #updateArrows(): void {
    const { scrollLeft = 0, scrollWidth = 0, clientWidth = 0 } = this.#viewport ?? {};
    // In right-to-left text, `scrollLeft` is negative.
    const scrolled = Math.abs(scrollLeft);
    this.hasMoreBefore = scrolled > 1;
    this.hasMoreAfter = scrollWidth - clientWidth - scrolled > 1;
  }

  /** Unlike `scrollIntoView`, it never moves the page. */
  #reveal(element: Element): void {
    const viewport = this.#viewport;
    if (!viewport || viewport.scrollWidth <= viewport.clientWidth) return;
    const padding = parseFloat(getComputedStyle(viewport).scrollPaddingLeft);
    const outer = viewport.getBoundingClientRect();
    const inner = element.getBoundingClientRect();
    viewport.scrollLeft +=
      Math.min(0, inner.left - outer.left - padding) || Math.max(0, inner.right - outer.right + padding);
  }

  protected override render(): TemplateResult {
    const { scrollBack, scrollForward } = this.context.strings;
    return html`<div
        class="viewport"
        tabindex="-1"
        @scroll=${this.#updateArrows}
        @wheel=${this.#wheelListener}
      >
        <slot></slot>
      </div>
      ${this.hasMoreBefore ? this.#renderArrow(-1, scrollBack) : nothing}
      ${this.hasMoreAfter ? this.#renderArrow(1, scrollForward) : nothing}`;
  }

  #renderArrow(direction: 1 | -1, name: string): TemplateResult {
    const scroll = (): void => {
      const behavior = matchesMedia(this, '(prefers-reduced-motion)') ? 'instant' : 'smooth';
      this.#viewport?.scrollBy({
        left: this.#towardsEnd(direction * SCROLL_FRACTION * this.clientWidth),
        behavior,
      });
    };
    return html`<div class="edge ${direction < 0 ? 'before' : 'after'}">
      <button
        type="button"
        class="face"
        part="scroll-arrow"
        tabindex="-1"
        aria-label=${name}
        @click=${scroll}
      >
        ${CHEVRON}
      </button>
    </div>`;
  }

  #towardsEnd(distance: number): number {
    return isRightToLeft(this) ? -distance : distance;
  }

  /** A non-passive wheel listener slows the page's scrolling, so there is one only while the content overflows. */
  get #wheelListener(): object | undefined {
    return this.hasMoreBefore || this.hasMoreAfter ? this.#onWheel : undefined;
  }

  readonly #onWheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      const path = event.composedPath();
      const isInPopup = path.slice(0, path.indexOf(this)).some((node) => isElement(node, '[popover]'));
      if (
        isInPopup ||
        event.ctrlKey ||
        event.defaultPrevented ||
        Math.abs(event.deltaX) >= Math.abs(event.deltaY)
      )
        return;
      event.preventDefault();
      this.#viewport?.scrollBy({ left: this.#towardsEnd(event.deltaY * (event.deltaMode ? 20 : 1)) });
    },
  };
}
