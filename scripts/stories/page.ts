// The part of the check of the stories that runs in the browser.
import type { UIRibbonElement } from 'ui-ribbon';
import { painted, shown } from '../corpus/dom.js';
import { imagesSettled } from '../corpus/popups.js';

export { auditWithPopups } from '../corpus/popups.js';

const CONTROLS = 'button, input, [role=option], [role=menuitemradio]';

function describeControl(control: HTMLElement): string {
  const { role, ariaLabel, ariaPressed, ariaChecked, ariaSelected, ariaDisabled, offsetHeight } = control;
  const name = ariaLabel ?? control.innerText.trim();
  const { value } = control as HTMLInputElement;
  const images = shown(control, '.image').length;
  return [
    role,
    name,
    value,
    ariaPressed ?? ariaChecked ?? ariaSelected,
    ariaDisabled,
    images,
    offsetHeight,
  ].join('|');
}

/** What a user finds in the page's ribbon: the controls of each tab with their state, and those in each popup. */
export async function controlsOf(ribbon: UIRibbonElement): Promise<string[]> {
  const found: string[] = [];
  const note = async (): Promise<void> => {
    await imagesSettled();
    found.push(...shown(ribbon, CONTROLS).map(describeControl));
  };
  const noteAndClose = async (): Promise<void> => {
    await note();
    shown(ribbon, ':popover-open, :modal')[0]?.dispatchEvent(
      new KeyboardEvent('keydown', { key: 'Escape', composed: true }),
    );
    await painted();
  };
  await note();
  for (const tab of shown(ribbon, '[role=tab]')) {
    tab.click();
    await note();
    for (const opener of shown(ribbon, 'button[aria-haspopup]:not(.main)')) {
      opener.click();
      await noteAndClose();
    }
  }
  for (const text of document.querySelectorAll('ui-ribbon ~ p')) {
    text.dispatchEvent(
      new MouseEvent('contextmenu', { bubbles: true, cancelable: true, clientX: 99, clientY: 300 }),
    );
    await noteAndClose();
  }
  return [...new Set(found)];
}
