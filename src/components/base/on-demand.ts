import { fetchCode } from '../../framework/load-error.js';

/** An element that many ribbons never show, and whose code is therefore fetched only when needed. */
export interface OnDemand {
  tag: string;
  load(): Promise<CustomElementConstructor>;
}

/** Registers a custom element, except on a server or where another copy of the library already has. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}

/** Fetches and registers the element, unless it is registered. Rejects with a `RibbonLoadError` if the fetch fails. */
export async function loadOnDemand({ tag, load }: OnDemand): Promise<void> {
  if (globalThis.customElements && !customElements.get(tag)) define(tag, await fetchCode(`<${tag}>`, load));
}
