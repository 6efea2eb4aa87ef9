import { attributeOf, propertiesOf } from '../elements/attributes.js';
import type { RibbonTag } from '../elements/types.js';
import { isHandlerProp } from './use-handlers.js';

/** Props in the form that React 18 and 19 both write as the element's attributes, on a server too. */
export function toAttributes(tag: RibbonTag, props: Record<string, unknown>): Record<string, unknown> {
  const attributes: Record<string, unknown> = {};
  for (const [prop, value] of Object.entries(props)) {
    if (value === undefined || value === null || isHandlerProp(prop)) continue;
    const name = prop === 'className' ? 'class' : attributeOf(prop);
    if (value !== false) attributes[name] = typeof value === 'object' ? JSON.stringify(value) : value;
    // Most attributes are off when they are absent. A switch may be on by default, so it must be told.
    else if (propertiesOf(tag)[prop] === 'switch') attributes[name] = 'false';
  }
  return attributes;
}
