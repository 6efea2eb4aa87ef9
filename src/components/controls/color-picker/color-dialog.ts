/**
 * Opens the browser's colour dialog near a point. The input lives in `root`, because the picker that asked may be in
 * a menu that closes. Browsers do not say when the dialog is cancelled, so then `onPick` is never called.
 */
export function openColorDialog(
  root: ParentNode,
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
  input.style.cssText = `position: fixed; left: ${near.left}px; top: ${near.bottom}px; width: 0; height: 0; padding: 0; border: 0; opacity: 0`;
  input.onchange = () => onPick(input.value);
  root.append(input);
  input.getBoundingClientRect();
  input.click();
}
