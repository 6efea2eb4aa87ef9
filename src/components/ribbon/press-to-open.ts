import { closestAcross } from '../base/dom.js';
import { listenFirst } from '../base/listening.js';
import { activate, faceOf, isFace, type Face } from '../face/face.js';
import { Popup } from '../popup/popup.js';

/** A hand that moves less than this during a click has only slipped. */
const SLOP = 8;

/** The popup that a press on a face opens. A backstage, and the tab of a minimised ribbon, wait for the click. */
function popupOf(face: Face): Popup | undefined {
  const { disabled, popup, ownPopup } = face.spec;
  const opened = face.matches('input[readonly]') ? ownPopup : popup;
  return opened instanceof Popup && !disabled && face.role !== 'tab' ? opened : undefined;
}

function runItemUnder(release: MouseEvent): void {
  const item = closestAcross(release.composedPath()[0] as Element, 'button, [role], [popover]');
  if (!closestAcross(item, '[popover]')) return;
  if (item?.matches('[part=item]')) item.click();
  else if (isFace(item) && item.matches('button')) activate(item, false);
}

function followDrag(press: MouseEvent, face: Face, popup: Popup, drag: AbortController): void {
  const { left, right, top, bottom } = face.getBoundingClientRect();
  const onRelease = (release: MouseEvent): void => {
    drag.abort();
    const { clientX: x, clientY: y } = release;
    // A popup may cover its button, and then a plain click ends on one of its items.
    const isOverButton = x >= left && x <= right && y >= top && y <= bottom;
    const isDrag = !isOverButton && Math.hypot(x - press.clientX, y - press.clientY) > SLOP;
    if (isDrag && release.button === 0 && popup.element && release.composedPath().includes(popup.element))
      runItemUnder(release);
  };
  listenFirst(face, 'mouseup', onRelease, { signal: drag.signal });
}

/** Opens a popup as soon as the mouse goes down on its button, so that letting go over an item can run that item. */
export function openOnPress(ribbon: HTMLElement): void {
  let isMouse = false;
  let drag: AbortController | undefined;
  // A tap sends `mousedown` too, and its click would land on a popup that had opened by then.
  ribbon.addEventListener('pointerdown', ({ pointerType }) => (isMouse = pointerType === 'mouse'), true);
  ribbon.addEventListener('mousedown', (press) => {
    const face = faceOf(press);
    drag?.abort();
    if (!face) return;
    // With Control it is a right click on Apple's systems.
    const popup = isMouse && press.button === 0 && !press.ctrlKey ? popupOf(face) : undefined;
    face.wasOpenedByPress = popup?.isOpen === false;
    if (!popup) return;
    followDrag(press, face, popup, (drag = new AbortController()));
    popup.show('none');
  });
}
