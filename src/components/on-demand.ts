import type { ControlType } from '../definition/controls.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { loadOnDemand } from './base/on-demand.js';
import { loadControl } from './controls/control-elements.js';

/** The parts of the frame that many ribbons never show, by their tags without `ui-ribbon-`. */
const LOADERS = {
  'application-menu': async () =>
    (await import('./application-menu/application-menu.js')).ApplicationMenuElement,
  backstage: async () => (await import('./backstage/backstage.js')).BackstageElement,
  'context-popup': async () => (await import('./context-popup/context-popup.js')).ContextPopupElement,
  customize: async () => (await import('./customize/customize.js')).CustomizeElement,
  'options-menu': async () => (await import('./options-menu/options-menu.js')).OptionsMenuElement,
  'quick-access': async () => (await import('./quick-access/quick-access.js')).QuickAccessElement,
  'recent-items': async () => (await import('./recent-items/recent-items.js')).RecentItemsElement,
  search: async () => (await import('./search/search.js')).SearchElement,
  tooltip: async () => (await import('./tooltip/tooltip.js')).TooltipElement,
};

/** Rejects with a `RibbonLoadError` if its code cannot be fetched. */
export function loadElement(name: keyof typeof LOADERS): Promise<void> {
  return loadOnDemand({ tag: `ui-ribbon-${name}`, load: LOADERS[name] });
}

/** Fetches all that a ribbon can show, so that from then on drawing never waits. */
export function loadElementsFor(definition: RibbonDefinition, controlTypes: ControlType[]): Promise<unknown> {
  const { applicationMenu, quickAccessToolbar, contextMaps } = definition;
  return Promise.all([
    ...controlTypes.map(loadControl),
    applicationMenu && loadElement(applicationMenu.style === 'backstage' ? 'backstage' : 'application-menu'),
    applicationMenu?.recentItems && loadElement('recent-items'),
    quickAccessToolbar && loadElement('quick-access'),
    contextMaps?.length && loadElement('context-popup'),
  ]);
}
