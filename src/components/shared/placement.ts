import {
  computePosition,
  flip,
  offset,
  shift,
  size,
  type Placement,
  type ReferenceElement,
  type VirtualElement,
} from '@floating-ui/dom';
import { isRightToLeft } from './dom.js';

/** `below`: under the anchor. `beside`: at its end, like a submenu. `over`: covering it. `under`: below it and as wide. */
export type Side = 'below' | 'beside' | 'over' | 'under';

const VIEWPORT_MARGIN = 4;
/** The popup's padding and border, so that a submenu's first item is level with its parent. */
const SUBMENU_RISE = -5;
/** Below this, a popup covers its anchor rather than scroll in a slit. */
const LEAST_USEFUL_HEIGHT = 120;

/** A point of the viewport as an anchor. Popups there close when `owner` leaves the screen. */
export function pointAnchor(owner: Element, { x, y }: { x: number; y: number }): VirtualElement {
  return { contextElement: owner, getBoundingClientRect: () => new DOMRect(x, y) };
}

/** Puts a popover next to its anchor and keeps it whole inside the viewport. */
export async function place(
  popover: HTMLElement,
  anchor: ReferenceElement,
  side: Side,
  gap = 2,
): Promise<void> {
  const end = isRightToLeft(popover) ? 'left' : 'right';
  const placement: Placement = side === 'beside' ? `${end}-start` : 'bottom-start';
  if (side === 'under') popover.style.width = `${anchor.getBoundingClientRect().width}px`;
  const edges = { padding: VIEWPORT_MARGIN };
  const { x, y } = await computePosition(anchor, popover, {
    strategy: 'fixed',
    placement,
    middleware: [
      offset(({ rects }) => {
        if (side === 'over') return -rects.reference.height;
        return side === 'beside' ? { mainAxis: gap + 2, alignmentAxis: SUBMENU_RISE } : gap;
      }),
      (side === 'below' || side === 'beside') && flip({ ...edges, crossAxis: false, flipAlignment: false }),
      side === 'below' &&
        size({
          ...edges,
          apply({ availableHeight }) {
            popover.style.setProperty('--_room', `${Math.max(availableHeight, LEAST_USEFUL_HEIGHT)}px`);
          },
        }),
      shift({ ...edges, crossAxis: true }),
    ],
  });
  const snap = (length: number): string => `${Math.round(length * devicePixelRatio) / devicePixelRatio}px`;
  popover.style.left = snap(x);
  popover.style.top = snap(y);
}
