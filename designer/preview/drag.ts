// Dragging by pointer events. The browser's own drag and drop cannot start in a ribbon, which cancels `mousedown` so that
// the page keeps its focus.

/** A pointer that moves less than this has only slipped during a click. */
const SLOP = 6;

export interface Drag {
  move(x: number, y: number): void;
  /** `isDropped` is false if the user pressed Escape, or the system took the pointer. */
  end(isDropped: boolean): void;
}

/** The innermost element at a point of the window, through shadow roots. */
export function elementAt(x: number, y: number): Element | undefined {
  let element = document.elementFromPoint(x, y);
  for (let inner; (inner = element?.shadowRoot?.elementFromPoint(x, y)) && inner !== element;)
    element = inner;
  return element ?? undefined;
}

function swallow(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/**
 * `prepare` is asked at each press for the function that starts a drag from there. Call this before the preview opens any
 * popup, so that its listeners come before the ribbon's.
 */
export function onDrag(prepare: (pressed: Element) => (() => Drag | undefined) | undefined): void {
  let press: { x: number; y: number; start(): Drag | undefined } | undefined;
  let drag: Drag | undefined;
  /** From the start of a drag until the click that ends it has passed. */
  let hasDragged = false;

  const end = (isDropped: boolean): void => {
    const ended = drag;
    press = drag = undefined;
    ended?.end(isDropped);
  };
  const listen = <Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type]) => unknown,
  ): void => addEventListener(type, listener, true);

  listen('pointerdown', (event) => {
    const start = event.button === 0 && event.isPrimary && prepare(event.composedPath()[0] as Element);
    press = start ? { x: event.clientX, y: event.clientY, start } : undefined;
  });
  listen('pointermove', ({ clientX, clientY }) => {
    if (press && Math.hypot(clientX - press.x, clientY - press.y) > SLOP) {
      drag = press.start();
      hasDragged = drag !== undefined;
      press = undefined;
    }
    drag?.move(clientX, clientY);
  });
  for (const type of ['pointerup', 'pointercancel'] as const)
    listen(type, () => {
      end(type === 'pointerup');
      setTimeout(() => (hasDragged = false));
    });
  listen('keydown', (event) => {
    if (!drag || event.key !== 'Escape') return;
    swallow(event);
    end(false);
  });
  // Or letting go would press what is under the pointer.
  for (const type of ['mouseup', 'click'] as const)
    listen(type, (event) => hasDragged && event.isTrusted && swallow(event));
}
