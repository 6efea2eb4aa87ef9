import { windowOf } from '../base/window.js';
import { pointerBox } from '../popup/zoom.js';

/** Within this distance of the pointer a mini toolbar is solid; beyond the next it is gone. */
const NEAR = 24;
const FAR = 180;

/** Fades an element as the pointer moves away from it, unless it is in use. Call the result to stop. */
export function fadeWithDistance(element: HTMLElement, isInUse: () => boolean): () => void {
  const onPointerMove = ({ clientX, clientY, pointerType }: PointerEvent): void => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const { x, y } = pointerBox(clientX, clientY, element);
    const distance = Math.hypot(Math.max(0, left - x, x - right), Math.max(0, top - y, y - bottom));
    const isHeld = pointerType === 'touch' || isInUse();
    element.style.setProperty('--_presence', String(isHeld ? 1 : 1 - (distance - NEAR) / (FAR - NEAR)));
  };
  const view = windowOf(element);
  view.addEventListener('pointermove', onPointerMove, true);
  return () => view.removeEventListener('pointermove', onPointerMove, true);
}
