import { afterTest, allByRole, box, deepAll, nameOf, painted, shown } from './page.js';

const STATES = ['role', 'aria-disabled', 'aria-pressed', 'aria-checked', 'aria-haspopup', 'readonly', 'size'];

/** What a user can perceive in `root`, and where, in the order in which it is laid out. */
function perceived(root: Element) {
  const origin = box(root);
  return shown('button, input, [role], [size], .image', root)
    .map((element) => {
      const { x, y, width, height } = box(element);
      const place = [x - origin.x, y - origin.y, width, height].map((length) =>
        String(Math.round(length)).padStart(4),
      );
      const name = element.matches('[size]') ? '' : nameOf(element);
      return [
        ...place,
        element.localName,
        name,
        ...STATES.map((state) => element.getAttribute(state)),
      ].join();
    })
    .sort();
}

/** All that a ribbon draws: each of its tabs, and the content of each popup there. */
export async function drawnRibbon(ribbon: HTMLElement) {
  const closePopups = () => dispatchEvent(new PointerEvent('pointerdown'));
  const views = [];
  closePopups();
  for (const header of allByRole('tab', ribbon)) {
    header.click();
    await painted();
    await painted();
    for (const scroller of deepAll('.viewport', ribbon)) scroller.scrollLeft = 0;
    views.push(perceived(ribbon).filter((line) => !line.includes('Scroll ')));
    for (const opener of shown('[aria-haspopup]', ribbon)) {
      opener.click();
      views.push(shown('[popover]', ribbon).map((popup) => shown('button, input', popup).map(nameOf).sort()));
      closePopups();
    }
  }
  return views;
}

/** Gives the changes since now to the DOM of a ribbon, in all of its shadow roots. */
export function watchMutations(ribbon: HTMLElement) {
  const records = [];
  const observer = new MutationObserver((some) => records.push(...some));
  const options = { subtree: true, childList: true, attributes: true, characterData: true };
  for (const { shadowRoot } of [ribbon, ...deepAll('*', ribbon)])
    if (shadowRoot) observer.observe(shadowRoot, options);
  afterTest(() => observer.disconnect());
  return () => records.concat(observer.takeRecords());
}
