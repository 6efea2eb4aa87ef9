import { TAGS } from './attributes.js';
import { DeclaringElement } from './declaring-element.js';

/** The classes of the `ribbon-*` elements, by tag. */
export function declaringElements(): [tag: string, element: CustomElementConstructor][] {
  return TAGS.map((tag) => [tag, DeclaringElement.for(tag)]);
}
