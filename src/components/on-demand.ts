import type { UseKind } from '../definition/walk.js';
import { fetchCode } from '../framework/load-error.js';
import type { Structure } from '../framework/model.js';

/** A server has no registry, and another copy of the library may have come first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements?.get(tag)) globalThis.customElements?.define(tag, element);
}

/** The elements that many ribbons never show, by their tags without `ui-ribbon-`. */
const LOADERS = {
  'application-menu': async () =>
    (await import('./application-menu/application-menu.js')).ApplicationMenuElement,
  backstage: async () => (await import('./backstage/backstage.js')).BackstageElement,
  'check-box': async () => (await import('./check-box/check-box.js')).CheckBoxElement,
  'color-picker': async () => (await import('./color-picker/color-picker.js')).ColorPickerElement,
  'combo-box': async () => (await import('./combo-box/combo-box.js')).ComboBoxElement,
  'context-popup': async () => (await import('./context-popup/context-popup.js')).ContextPopupElement,
  customize: async () => (await import('./customize/customize.js')).CustomizeElement,
  'font-control': async () => (await import('./font-control/font-control.js')).FontControlElement,
  gallery: async () => (await import('./gallery/gallery.js')).GalleryElement,
  'options-menu': async () => (await import('./options-menu/options-menu.js')).OptionsMenuElement,
  'quick-access': async () => (await import('./quick-access/quick-access.js')).QuickAccessElement,
  'recent-items': async () => (await import('./recent-items/recent-items.js')).RecentItemsElement,
  search: async () => (await import('./search/search.js')).SearchElement,
  slot: async () => (await import('./slot/slot.js')).SlotElement,
  spinner: async () => (await import('./spinner/spinner.js')).SpinnerElement,
  tooltip: async () => (await import('./tooltip/tooltip.js')).TooltipElement,
};

type OnDemand = keyof typeof LOADERS;

const NEEDED_FOR: Partial<Record<UseKind, OnDemand[]>> = {
  checkBox: ['check-box'],
  comboBox: ['combo-box'],
  contextMap: ['context-popup'],
  dropDownColorPicker: ['color-picker'],
  dropDownGallery: ['gallery'],
  fontControl: ['font-control', 'combo-box', 'color-picker'],
  inRibbonGallery: ['gallery'],
  quickAccessToolbar: ['quick-access'],
  recentItems: ['recent-items'],
  slot: ['slot'],
  spinner: ['spinner'],
  splitButtonGallery: ['gallery'],
};

/** Rejects with a `RibbonLoadError` if its code cannot be fetched. */
export async function loadElement(name: OnDemand): Promise<void> {
  const tag = `ui-ribbon-${name}`;
  if (globalThis.customElements && !customElements.get(tag))
    define(tag, await fetchCode<CustomElementConstructor>(`<${tag}>`, LOADERS[name]));
}

/** Fetches all that a ribbon can show, so that from then on drawing never waits. */
export function loadElementsFor({ index, definition: { applicationMenu } }: Structure): Promise<unknown> {
  const needed = [...index.kinds].flatMap((kind) => NEEDED_FOR[kind] ?? []);
  if (applicationMenu) needed.push(applicationMenu.style === 'backstage' ? 'backstage' : 'application-menu');
  return Promise.all(needed.map(loadElement));
}
