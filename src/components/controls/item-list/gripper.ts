import { html, type TemplateResult } from 'lit';
import { isRightToLeft } from '../../base/dom.js';

export type Gripper = 'none' | 'vertical' | 'corner';

/** Called on each move with the distance from the start of the drag: towards the end of the line, and down. */
type Drag = (across: number, down: number) => void;

/** The handle that resizes a list. `startDrag` is called when the pointer goes down on it. */
export function renderGripper(kind: Exclude<Gripper, 'none'>, startDrag: () => Drag): TemplateResult {
  const onPointerDown = (down: PointerEvent): void => {
    const gripper = down.currentTarget as HTMLElement;
    const drag = startDrag();
    const sign = isRightToLeft(gripper) ? -1 : 1;
    gripper.setPointerCapture(down.pointerId);
    gripper.onpointermove = ({ clientX, clientY }) =>
      drag(sign * (clientX - down.clientX), clientY - down.clientY);
    gripper.onlostpointercapture = () => (gripper.onpointermove = null);
  };
  return html`<div
    class="gripper ${kind}"
    part="gripper"
    aria-hidden="true"
    @pointerdown=${onPointerDown}
  ></div>`;
}
