import type { RibbonContext } from './context.js';

/** For each ribbon, the places that want some of the page's content. Of those with one name, the last has it. */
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

  /** The element must be connected. */
  claim(): void {
    if (this.#relays.length === 0) this.#handOver([...this.#others, this]);
  }

  release(): void {
    this.#handOver(this.#others);
  }

  get #others(): PageSlot[] {
    return (claims.get(this.context) ?? []).filter((claim) => claim !== this);
  }

  #handOver(all: PageSlot[]): void {
    const heir = all.findLast(({ name }) => name === this.name);
    for (const claim of [...all, this]) {
      if (claim === heir || claim.name !== this.name) continue;
      for (const relay of claim.#relays.splice(0)) relay.remove();
    }
    claims.set(this.context, all);
    if (heir && heir.#relays.length === 0) heir.#relay();
  }

  #relay(): void {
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
