/** Every match below `root`, through shadow roots. */
export function deepAll(root: Element, selector: string): HTMLElement[] {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children] as HTMLElement[];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...deepAll(child, selector),
  ]);
}

export function shown(root: Element, selector: string): HTMLElement[] {
  return deepAll(root, selector).filter((element) => element.checkVisibility());
}

/** Resolves after the next frame has been laid out and painted. */
export function painted(): Promise<void> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

export function ensure(condition: unknown, fault: string): asserts condition {
  if (!condition) throw new Error(fault);
}

export function isOnScreen(element: Element): boolean {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
}
