import type { RibbonContext } from '../base/context.js';
import { measureNow } from '../base/drawing.js';

/** The elements that a ribbon has one of, and that float over it, by their tags without `ui-ribbon-`. */
type OverlayName = 'customize' | 'keytips' | 'options-menu' | 'tooltip';

export function existingOverlay<Overlay extends HTMLElement>(
  ribbon: HTMLElement,
  name: OverlayName,
): Overlay | undefined {
  return ribbon.shadowRoot?.querySelector<Overlay>(`ui-ribbon-${name}`) ?? undefined;
}

/**
 * Makes the overlay if this is its first use. An empty ribbon has none, nor has one that left the page while the
 * element's code was fetched, or whose fetch failed.
 */
export function overlay<Overlay extends HTMLElement>(
  ribbon: HTMLElement,
  name: OverlayName,
): Overlay | undefined {
  if (!ribbon.isConnected || !customElements.get(`ui-ribbon-${name}`)) return undefined;
  const holder = ribbon.shadowRoot?.querySelector<HTMLElement & { context: RibbonContext }>('.overlays');
  if (holder && !existingOverlay(ribbon, name)) {
    const element = Object.assign(document.createElement(`ui-ribbon-${name}`), { context: holder.context });
    // An open dialog takes the holder in, so it cannot itself be inside it.
    (name === 'customize' ? holder.closest('.ribbon')! : holder).append(element);
  }
  return measureNow(() => existingOverlay<Overlay>(ribbon, name));
}
