import { SVG_NAMESPACE, type SvgShape } from '../../images/svg-icon.js';

let drawingCount = 0;

/** Starts the ids of one drawing of an icon, so that they are no other drawing's. */
export const newIdPrefix = (): string => `ui-ribbon-icon-${++drawingCount}-`;

/** Makes the elements one by one. No text is parsed as markup, so Trusted Types have nothing to forbid. */
export function drawSvg({ tag, attributes, children }: SvgShape, idPrefix = newIdPrefix()): SVGElement {
  const element = document.createElementNS(SVG_NAMESPACE, tag);
  for (const name in attributes) {
    const value = attributes[name]!;
    element.setAttribute(name, typeof value === 'string' ? value : idValue(name, idPrefix + value));
  }
  for (const child of children) element.append(drawSvg(child, idPrefix));
  return element;
}

function idValue(attribute: string, id: string): string {
  return attribute === 'id' ? id : attribute === 'href' ? `#${id}` : `url(#${id})`;
}
