/** Classes by their tags. */
export type Elements = Record<string, CustomElementConstructor>;

/** Registers custom elements, except on a server or where another copy of the library already has. */
export function define(elements: Elements): void {
  for (const [tag, element] of Object.entries(elements))
    if (isMissing(tag)) customElements.define(tag, element);
}

/** False on a server, which needs no element. */
export function isMissing(tag: string): boolean {
  return globalThis.customElements !== undefined && !customElements.get(tag);
}
