import type { ControlType } from '../definition/controls.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { loadOnDemand, type OnDemand } from './base/on-demand.js';
import { onDemandFor } from './controls/control-elements.js';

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

type FramePart = keyof typeof LOADERS;

const onDemand = (name: FramePart): OnDemand => ({ tag: `ui-ribbon-${name}`, load: LOADERS[name] });

/** Rejects with a `RibbonLoadError` if its code cannot be fetched. */
export function loadElement(name: FramePart): Promise<void> {
  return loadOnDemand(onDemand(name));
}

/** Fetches all that a ribbon can show, so that from then on drawing never waits. Gives no promise if it is all there. */
export function loadElementsFor(
  definition: RibbonDefinition,
  controlTypes: ControlType[],
): Promise<unknown> | undefined {
  const { applicationMenu: menu, quickAccessToolbar, contextMaps } = definition;
  const parts: FramePart[] = [];
  if (menu) parts.push(menu.style === 'backstage' ? 'backstage' : 'application-menu');
  if (menu?.recentItems) parts.push('recent-items');
  if (quickAccessToolbar) parts.push('quick-access');
  if (contextMaps?.length) parts.push('context-popup');
  const missing = [...controlTypes.flatMap(onDemandFor), ...parts.map(onDemand)].filter(
    ({ tag }) => !globalThis.customElements?.get(tag),
  );
  return missing.length > 0 ? Promise.all(missing.map(loadOnDemand)) : undefined;
}
