import type { CustomizeElement } from '../customize/customize.js';
import type { KeytipsElement } from '../keytips/keytips.js';
import type { OptionsMenuElement } from '../options-menu/options-menu.js';
import type { RibbonContext } from '../shared/context.js';
import { WatchingElement } from '../shared/watching-element.js';
import type { TooltipElement } from '../tooltip/tooltip.js';

interface Overlays {
  customize: CustomizeElement;
  keytips: KeytipsElement;
  'options-menu': OptionsMenuElement;
  tooltip: TooltipElement;
}

export function existingOverlay<Name extends keyof Overlays>(
  ribbon: HTMLElement,
  name: Name,
): Overlays[Name] | undefined {
  return ribbon.shadowRoot?.querySelector<Overlays[Name]>(`ui-ribbon-${name}`) ?? undefined;
}

/**
 * One of the elements that a ribbon has one of. Each is made when first needed; an empty ribbon has none, nor has one
 * that left the page while the element's code was fetched, or whose fetch failed.
 */
export function overlay<Name extends keyof Overlays>(
  ribbon: HTMLElement,
  name: Name,
): Overlays[Name] | undefined {
  if (!ribbon.isConnected || !customElements.get(`ui-ribbon-${name}`)) return undefined;
  const holder = ribbon.shadowRoot?.querySelector<HTMLElement & { context: RibbonContext }>('.overlays');
  if (holder && !existingOverlay(ribbon, name)) {
    const element = Object.assign(document.createElement(`ui-ribbon-${name}`), { context: holder.context });
    // An open dialog takes the holder in, so it cannot itself be inside it.
    (name === 'customize' ? holder.closest('.ribbon')! : holder).append(element);
    WatchingElement.flush();
  }
  return existingOverlay(ribbon, name);
}
