// The part of the corpus check that runs in the browser.
import 'ui-ribbon';
import type { UIRibbonElement } from 'ui-ribbon';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import { audit } from './audit.js';
import { ensure, isOnScreen, painted, shown } from './dom.js';
import { imagesSettled, openPopups } from './popups.js';
import { supplyItems } from './sample-items.js';
import { summarize } from './summary.js';
import { sweep } from './sweep.js';

export interface Report {
  summary: object;
  definition: object;
  rewritten: object | undefined;
  tabs: number;
  menus: number;
  layouts: number;
  blankShares: number[];
}

const ALL_MODES = 2 ** 32 - 1;

async function mount(path: string): Promise<UIRibbonElement> {
  const ribbon = document.createElement('ui-ribbon');
  document.querySelector('main')!.replaceChildren(ribbon);
  await ribbon.framework.loadUI(`/corpus/${path}`);
  ribbon.search = true;
  supplyItems(ribbon.framework);
  ribbon.addEventListener('ribbon-error', ({ detail }) => reportError(detail.error));
  await imagesSettled();
  return ribbon;
}

async function openContextPopups(ribbon: UIRibbonElement): Promise<number> {
  let count = 0;
  for (const { command, contextMenu, miniToolbar } of ribbon.framework.definition!.contextMaps ?? []) {
    if (command === undefined || !(contextMenu ?? miniToolbar)) continue;
    ribbon.framework.getView(command).showAtLocation(innerWidth - 5, innerHeight - 5);
    await imagesSettled();
    const [popup] = shown(ribbon, ':popover-open');
    ensure(popup && isOnScreen(popup), `The context map "${command}" is not on screen.`);
    ensure(shown(popup, '[role=menu]').length === (contextMenu ? 1 : 0), `"${command}" has the wrong menu.`);
    ensure(
      shown(popup, '[role=toolbar]').length === (miniToolbar ? 1 : 0),
      `"${command}" has the wrong toolbar.`,
    );
    await audit(popup, `the context map "${command}"`);
    count += 1 + (await openPopups(ribbon, popup));
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
  }
  return count;
}

/** Switches to each mode alone, and compares the tabs and groups on show with the markup. */
async function visitModes(ribbon: UIRibbonElement): Promise<void> {
  const { tabs = [], contextualTabs = [] } = ribbon.framework.definition!;
  const all = [...tabs, ...contextualTabs.flatMap((group) => group.tabs ?? [])];
  const modes = new Set(
    [...all, ...all.flatMap((tab) => tab.groups ?? [])].flatMap((part) => part.modes ?? 0),
  );
  for (const mode of modes) {
    const isOn = (part: { modes?: number[] }): boolean => (part.modes ?? [0]).includes(mode);
    ribbon.framework.setModes([mode]);
    await painted();
    const headers = shown(ribbon, '[role=tab]');
    ensure(headers.length === all.filter(isOn).length, `Mode ${mode} shows the wrong tabs.`);
    for (const [index, tab] of all.filter(isOn).entries()) {
      headers[index]!.click();
      await painted();
      const groups = shown(shown(ribbon, '[role=tabpanel]')[0]!, '[size]').length;
      ensure(
        groups === (tab.groups ?? []).filter(isOn).length,
        `Mode ${mode} shows the wrong groups on ${tab.command}.`,
      );
    }
  }
}

async function check(path: string): Promise<Report> {
  const ribbon = await mount(path);
  const { framework } = ribbon;
  const definition = framework.definition!;
  framework.setModes(ALL_MODES);
  for (const { command } of definition.contextualTabs ?? []) {
    if (command !== undefined) framework.setUICommandProperty(command, 'ContextAvailable', 'available');
  }
  await painted();

  let menus = 0;
  for (const part of shown(ribbon, '[part=tab-row], [part=title-bar]'))
    menus += await openPopups(ribbon, part);
  const tabs = shown(ribbon, '[role=tab]');
  for (const tab of tabs) {
    tab.click();
    await painted();
    ensure(tab.ariaSelected === 'true', `The tab "${tab.ariaLabel}" was not selected.`);
    await audit(ribbon, `the tab "${tab.ariaLabel}"`);
    menus += await openPopups(ribbon, shown(ribbon, '[role=tabpanel]')[0]!);
  }
  menus += await openContextPopups(ribbon);
  let layouts = 0;
  const blankShares: number[] = [];
  for (const layout of ['classic', 'simplified'] as const) {
    ribbon.layout = layout;
    for (const tab of tabs) {
      tab.click();
      await imagesSettled();
      const swept = await sweep(ribbon);
      layouts += swept.layouts;
      blankShares.push(...swept.blankShares);
      // Narrow, it has popups of its own: collapsed groups and the overflow menu.
      ribbon.style.width = '400px';
      await imagesSettled();
      await audit(ribbon, `the narrow ${layout} tab "${tab.ariaLabel}"`);
      menus += await openPopups(ribbon, ribbon, { buttons: '.collapsed, .more' });
      ribbon.style.width = '';
    }
  }
  ribbon.layout = 'classic';
  await visitModes(ribbon);
  const rewritten = parseMarkup(serializeMarkup(definition)).definition;
  return {
    summary: summarize(definition),
    definition,
    rewritten,
    tabs: tabs.length,
    menus,
    layouts,
    blankShares,
  };
}

/** Opens every popup of the ribbon that `check` has left, in a window that has since become a phone's. */
async function checkOnPhone(): Promise<void> {
  const ribbon = document.querySelector('ui-ribbon')!;
  ribbon.framework.setModes(ALL_MODES);
  await painted();
  for (const layout of ['classic', 'simplified'] as const) {
    ribbon.layout = layout;
    for (const tab of shown(ribbon, '[role=tab]')) {
      tab.click();
      await imagesSettled();
      await openPopups(ribbon, shown(ribbon, '[role=tabpanel]')[0]!, { audits: false });
    }
  }
  await openPopups(ribbon, shown(ribbon, '[part=tab-row]')[0]!, { audits: false });
}

// The browser reports a resize loop only here.
addEventListener('error', ({ error, message }) => error ?? reportError(new Error(message)));

const corpus = { mount, check, checkOnPhone };
export type Corpus = typeof corpus;
Object.assign(window, { corpus });
