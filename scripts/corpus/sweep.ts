// Narrows and widens a ribbon, and checks its layout at every width.
import type { UIRibbonElement } from 'ui-ribbon';
import { ensure, painted, shown } from './dom.js';

const WIDTHS = [1920, 1440, 1200, 1024, 900, 800, 700, 600, 520, 440, 380, 320];

const panelOf = (ribbon: Element): HTMLElement => shown(ribbon, '[role=tabpanel]')[0]!;
const controlsIn = (scope: Element): HTMLElement[] =>
  shown(scope, '[data-form][command]:not([data-spacer], .tiles > *, ui-ribbon-font-control)');
const commandsOf = (controls: Element[]): string[] =>
  controls.map((control) => control.getAttribute('command')!);

function checkGeometry(panel: HTMLElement): string {
  const card = panel.getBoundingClientRect();
  const parts = shown(panel, '[part~=control], input').filter((part) => !part.closest('[role=listbox]'));
  const boxes = parts.map((part) => part.getBoundingClientRect());
  const canScroll = shown(panel, '[part=scroll-arrow]').length > 0;
  boxes.forEach((a, index) => {
    const name = parts[index]!.ariaLabel;
    ensure(a.top >= card.top - 0.5 && a.bottom <= card.bottom + 0.5, `"${name}" is higher than the ribbon.`);
    ensure(canScroll || (a.left >= card.left && a.right <= card.right + 0.5), `"${name}" is out of reach.`);
    const other = boxes.findIndex(
      (b, at) =>
        at > index &&
        Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
        Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5,
    );
    ensure(other < 0, `"${name}" overlaps "${parts[other]?.ariaLabel}".`);
  });
  return boxes.map(({ x, y, width }) => [x - card.x, y - card.y, width].map(Math.round)).join(' ');
}

function checkLabels(ribbon: Element): void {
  for (const label of shown(ribbon, '.label, .caption, .tab-label > span')) {
    if (getComputedStyle(label).textOverflow === 'ellipsis') continue;
    const text = new Range();
    text.selectNodeContents(label);
    const inner = text.getBoundingClientRect();
    const outer = (label.closest('button, .frame') ?? label).getBoundingClientRect();
    const fits = inner.width <= outer.width + 1 && inner.height <= outer.height + 1;
    ensure(fits, `The label "${label.textContent}" is cut.`);
  }
}

/** The commands on show, and those behind collapsed groups and the overflow button. */
async function reachableCommands(panel: HTMLElement): Promise<string> {
  const commands = commandsOf(controlsIn(panel));
  for (const button of shown(panel, 'button.collapsed, button.more')) {
    button.click();
    await Promise.resolve();
    commands.push(...shown(panel, ':popover-open').flatMap(() => commandsOf(controlsIn(panel))));
    button.click();
    await Promise.resolve();
  }
  return [...new Set(commands)].sort().join();
}

/** The share of the row that is blank. Undefined for a row without a collapsed group. */
function blankShareOf(panel: HTMLElement): number | undefined {
  if (shown(panel, 'button.collapsed').length === 0) return undefined;
  const used = shown(panel, 'ui-ribbon-group').reduce((sum, group) => sum + group.offsetWidth, 0);
  return Math.max(0, 1 - used / panel.clientWidth);
}

export interface Sweep {
  /** How many different ones the tab took. */
  layouts: number;
  /** Of each row that had a collapsed group. */
  blankShares: number[];
}

/** Sweeps the selected tab. */
export async function sweep(ribbon: UIRibbonElement): Promise<Sweep> {
  const blankShares: number[] = [];
  const layouts = new Map<number, string>();
  let first: { height: number; commands: string } | undefined;
  for (const width of [...WIDTHS, ...WIDTHS.toReversed().slice(1)]) {
    ribbon.style.width = `${width}px`;
    await painted();
    try {
      const panel = panelOf(ribbon);
      for (const scrolled of shown(panel, '.viewport')) scrolled.scrollLeft = 0;
      const layout = checkGeometry(panel);
      ensure(layout === (layouts.get(width) ?? layout), 'The layout differs from the one on the way down.');
      ensure(ribbon.scrollWidth <= width, 'The page would scroll sideways.');
      if (layouts.has(width)) continue;
      layouts.set(width, layout);
      blankShares.push(...[blankShareOf(panel)].filter((share) => share !== undefined));
      checkLabels(ribbon);
      const now = { height: ribbon.offsetHeight, commands: await reachableCommands(panel) };
      first ??= now;
      ensure(now.height === first.height, 'The height changed.');
      ensure(now.commands === first.commands, `Reachable were ${first.commands}, but now ${now.commands}.`);
    } catch (error) {
      throw new Error(`${ribbon.selectedTab}, ${ribbon.layout}, ${width} px: ${(error as Error).message}`, {
        cause: error,
      });
    }
  }
  ribbon.style.width = '';
  return { layouts: new Set(layouts.values()).size, blankShares };
}
