import type { UIRibbonElement } from 'ui-ribbon';
import { audit } from './audit.js';
import { ensure, isOnScreen, painted, shown } from './dom.js';

/** A missing image turns into a label, which changes the layout. */
export async function imagesSettled(): Promise<void> {
  const isLoading = (image: HTMLElement): boolean =>
    image instanceof HTMLImageElement
      ? !image.complete || image.naturalWidth === 0
      : image.matches('span:empty:not(.tinted)');
  do await painted();
  while (shown(document.body, '.image').some(isLoading));
  await painted();
}

/** Opens each popup that `scope` offers, and each one inside those. Returns how many there were. */
export async function openPopups(
  ribbon: UIRibbonElement,
  scope: Element,
  { buttons = '[aria-haspopup]:not([aria-disabled], .main)', audits = true } = {},
): Promise<number> {
  let count = 0;
  for (const button of shown(scope, buttons)) {
    const name = button.ariaLabel ?? button.innerText;
    const before = shown(ribbon, ':popover-open, :modal');
    button.click();
    await imagesSettled();
    const popup = shown(ribbon, ':popover-open, :modal').find((open) => !before.includes(open));
    ensure(popup, `"${name}" opened nothing.`);
    ensure(isOnScreen(popup), `"${name}" opened off screen.`);
    ensure(popup.scrollWidth <= popup.clientWidth + 1, `The popup of "${name}" scrolls sideways.`);
    if (audits) await audit(popup, `the popup of "${name}"`);
    count += 1 + (await openPopups(ribbon, popup, { audits }));
    popup.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', composed: true }));
    ensure(!popup.checkVisibility(), `"${name}" did not close.`);
  }
  return count;
}

export async function auditWithPopups(ribbon: UIRibbonElement): Promise<void> {
  await imagesSettled();
  await audit(ribbon, 'the ribbon');
  await openPopups(ribbon, ribbon);
}
