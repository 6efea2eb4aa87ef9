import type { LitElement, ReactiveController } from 'lit';
import { beforeNextFrame, SizeObserver } from '../base/window.js';

/**
 * Hides the heading of contextual tabs where the Quick Access Toolbar or the title, which share its row, would cover a
 * part of it. Colour alone tells those tabs apart then.
 */
export class ContextHeadings implements ReactiveController {
  #headings: HTMLElement[] = [];
  #neighbours: Element[] = [];
  readonly #observer = new SizeObserver((entries) => {
    if (entries.some(({ contentRect }) => contentRect.width > 0)) this.#hideCovered();
  });

  constructor(private readonly ribbon: LitElement) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    if (this.ribbon.hasUpdated) this.hostUpdated();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  hostUpdated(): void {
    const root = this.ribbon.renderRoot;
    this.#observer.disconnect();
    this.#headings = [...root.querySelectorAll<HTMLElement>('.context-label')];
    if (this.#headings.length === 0) return;
    const title = root.querySelector<HTMLSlotElement>('.title-bar slot')!;
    this.#neighbours = [
      ...root.querySelectorAll('.title-bar ui-ribbon-quick-access'),
      ...title.assignedElements({ flatten: true }),
    ];
    beforeNextFrame(this.ribbon, () => {
      if (!this.ribbon.isConnected) return;
      for (const element of [...this.#neighbours, ...root.querySelectorAll('.tabs > *')])
        this.#observer.observe(element);
    });
  }

  #hideCovered(): void {
    const taken = this.#neighbours.map((element) => element.getBoundingClientRect());
    for (const heading of this.#headings) {
      const { left, right } = heading.getBoundingClientRect();
      heading.toggleAttribute(
        'data-covered',
        taken.some((other) => other.left < right && left < other.right),
      );
    }
  }
}
