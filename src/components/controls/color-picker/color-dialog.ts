import { shift } from '@floating-ui/dom';
import { measureNow } from '../../base/drawing.js';
import { moveTo, positionBeside } from '../../popup/floating.js';

/**
 * Opens the browser's colour dialog below a rectangle. The input lives in `root`, because the picker that asked may be in
 * a menu that closes. Browsers do not say when the dialog is cancelled, so then `onPick` is never called.
 */
export function openColorDialog(
  root: Element,
  near: DOMRect,
  initial: string,
  onPick: (color: string) => void,
): void {
  root.querySelector('input[type=color]')?.remove();
  const input = Object.assign(document.createElement('input'), {
    type: 'color',
    value: initial,
    tabIndex: -1,
    ariaHidden: 'true',
  });
  input.style.cssText =
    'position: fixed; inset: 0 auto auto 0; width: 1px; height: 1px; margin: 0; padding: 0; border: 0; opacity: 0; pointer-events: none';
  input.onchange = () => onPick(input.value);
  root.append(input);
  void positionBeside({ element: root, box: near }, input, {
    placement: 'bottom-start',
    middleware: [shift({ crossAxis: true })],
  }).then((position) => {
    moveTo(input, position);
    // The dialog opens where the input was last laid out.
    measureNow(() => input.getBoundingClientRect());
    input.click();
  });
}
