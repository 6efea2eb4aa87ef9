import { html, type TemplateResult } from 'lit';
import { isRightToLeft } from '../../base/dom.js';

export type Gripper = 'none' | 'vertical' | 'corner';

/** Gets how far the pointer has moved, towards the end of the line and down. */
type Drag = (across: number, down: number) => void;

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
