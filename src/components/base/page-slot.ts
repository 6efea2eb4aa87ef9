import type { RibbonContext } from './context.js';

/** For each ribbon, the slots that have claimed the page's content. Of those with one name, the latest shows it. */
const claims = new WeakMap<RibbonContext, PageSlot[]>();

/** Brings the page's `slot="name"` content down to a `<slot>` that lies any number of shadow roots deep. */
export class PageSlot {
  readonly element = document.createElement('slot');
  #relays: HTMLSlotElement[] = [];

  constructor(
    private readonly context: RibbonContext,
    private readonly name: string,
  ) {
    // The prefix keeps the page's names apart from those of the ribbon's own slots.
    this.element.name = `page:${name}`;
  }

  /** Shows the content here, taking it from any other slot of this name. `element` must be connected. */
  claim(): void {
    if (this.#relays.length === 0) this.#handOver([...this.#others, this]);
  }

  /** Gives the content back to the slot that claimed it before, if there is one. */
  release(): void {
    this.#handOver(this.#others);
  }

  get #others(): PageSlot[] {
    return (claims.get(this.context) ?? []).filter((claim) => claim !== this);
  }

  #handOver(all: PageSlot[]): void {
    const latest = all.findLast(({ name }) => name === this.name);
    for (const claim of [...all, this]) {
      if (claim === latest || claim.name !== this.name) continue;
      for (const relay of claim.#relays.splice(0)) relay.remove();
    }
    claims.set(this.context, all);
    if (latest && latest.#relays.length === 0) latest.#addRelays();
  }

  /**
   * Content crosses one shadow root for each `<slot>`, so this adds a forwarding slot at each level up to the ribbon.
   */
  #addRelays(): void {
    const { ribbon } = this.context;
    const { name } = this.element;
    for (let inner: Element = this.element; ;) {
      const { host } = inner.getRootNode() as ShadowRoot;
      if (!host || host === ribbon) break;
      inner = Object.assign(document.createElement('slot'), { name, slot: name });
      // First, because what follows a Lit binding may be cleared with it.
      host.prepend(inner);
      this.#relays.push(inner as HTMLSlotElement);
    }
    const outermost = this.#relays.at(-1);
    if (!outermost) return;
    outermost.name = this.name;
    outermost.dataset.page = '';
  }
}
