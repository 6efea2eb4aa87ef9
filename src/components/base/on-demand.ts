import { fetchCode } from '../../framework/load-error.js';

/** An element that many ribbons never show, and whose code is therefore fetched only when needed. */
export interface OnDemand {
  tag: string;
  load(): Promise<CustomElementConstructor>;
}

/** A server has no registry, and another copy of the library may have come first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}

/** Rejects with a `RibbonLoadError` if its code cannot be fetched. */
export async function loadOnDemand({ tag, load }: OnDemand): Promise<void> {
  if (globalThis.customElements && !customElements.get(tag)) define(tag, await fetchCode(`<${tag}>`, load));
}
