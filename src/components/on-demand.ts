// Fetches the code of the elements that do not come with the ribbon.
import type { ControlType } from '../definition/controls.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { fetchCode } from '../framework/load-error.js';
import { Signal } from '../framework/signal.js';
import type { RibbonContext } from './base/context.js';
import { define, isMissing } from './base/custom-elements.js';
import { CONTROL_TAGS } from './controls/control-tags.js';

const arrival = new Signal(undefined);

/**
 * Fetches `more-elements.ts` if one of these tags is not defined yet, and otherwise gives no promise. Rejects with a
 * `RibbonLoadError`.
 */
export function loadElements(...tags: string[]): Promise<void> | undefined {
  const missing = tags.find(isMissing);
  if (!missing) return undefined;
  return fetchCode(`<${missing}>`, () => import('./more-elements.js')).then(({ ELEMENTS }) => {
    define(ELEMENTS);
    arrival.touch();
  });
}

/**
 * Whether an element can be drawn. If not, its code is fetched, and whatever asked is drawn again when that has come. A
 * tag that is drawn too early would never be upgraded in another window.
 */
export function isReady({ model }: RibbonContext, tag: string): boolean {
  if (!isMissing(tag)) return true;
  arrival.track();
  model.guard(() => loadElements(tag));
  return false;
}

/** Starts on what will probably be needed. What fails here is reported when it is. */
export function prefetchElements(): void {
  loadElements('ui-ribbon-quick-access')?.catch(() => {});
}

/** Fetches all that a ribbon can show, so that from then on drawing never waits. Gives no promise if it is all there. */
export function loadElementsFor(
  { applicationMenu, quickAccessToolbar, contextMaps }: RibbonDefinition,
  controlTypes: ControlType[],
): Promise<void> | undefined {
  const tags: string[] = controlTypes.map((type) => CONTROL_TAGS[type]);
  if (applicationMenu) tags.push('ui-ribbon-application-menu');
  if (quickAccessToolbar) tags.push('ui-ribbon-quick-access');
  if (contextMaps?.length) tags.push('ui-ribbon-context-popup');
  return loadElements(...tags);
}
