// A ribbon may be moved into another window than the one that loaded it, so the window is always asked of a node.
// What jsdom and happy-dom lack is optional here, because applications run their unit tests in those.

/** The window that shows a node. */
export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** A test runner takes the window and its globals away when a file ends, and a timer or a load may still end after that. */
export function isWindowGone(): boolean {
  return typeof document === 'undefined';
}

/** Calls back before the node's window next paints. The window that loaded the library may be hidden, and paint nothing. */
export function beforeNextFrame(node: Node, work: () => void): void {
  const view = windowOf(node);
  if (typeof view.requestAnimationFrame === 'function') view.requestAnimationFrame(work);
  else setTimeout(work);
}

/** Whether a media query holds. `onChange` is called when that changes, until `signal` aborts. */
export function matchesMedia(
  node: Node,
  query: string,
  onChange?: () => void,
  signal?: AbortSignal,
): boolean {
  const list = windowOf(node).matchMedia?.(query) as MediaQueryList | undefined;
  if (onChange) list?.addEventListener?.('change', onChange, { signal });
  return list?.matches ?? false;
}

/** Calls back whenever fonts have arrived in the element's document, until `signal` aborts. */
export function onFontsLoaded(element: Element, listener: () => void, signal: AbortSignal): void {
  (element.ownerDocument.fonts as FontFaceSet | undefined)?.addEventListener('loadingdone', listener, {
    signal,
  });
}

/**
 * A `ResizeObserver` of the window that the observed elements are in. Disconnect it when they leave the page.
 * Read no layout in answer to a width of 0. WebKit gives that to everything while a style sheet loads, lays the page out
 * again at such a read, and reports a resize loop.
 */
export class SizeObserver {
  #observer: ResizeObserver | undefined;

  constructor(private readonly onResize: (entries: ResizeObserverEntry[]) => void) {}

  /** `near` is an element in the page, for a target that has yet to be put there. */
  observe(target: Element, near = target): void {
    const { ResizeObserver } = windowOf(near);
    if (ResizeObserver) (this.#observer ??= new ResizeObserver(this.onResize)).observe(target);
  }

  unobserve(target: Element): void {
    this.#observer?.unobserve(target);
  }

  disconnect(): void {
    this.#observer?.disconnect();
    this.#observer = undefined;
  }
}
