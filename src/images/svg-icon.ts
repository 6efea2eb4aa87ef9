import { readXml, type XmlElement } from '../xml/read-xml.js';
import { Refusal } from '../xml/refusal.js';
import {
  ELEMENTS,
  FUNCTIONS,
  GEOMETRY,
  IDLE_ATTRIBUTE,
  IDLE_ELEMENTS,
  PRESENTATION,
  VIEWPORT,
} from './svg-allow-list.js';

export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** An element of an icon that is safe to put in a page. */
export interface SvgShape {
  tag: string;
  /** A number is one of the icon's ids, or a reference to it. Each drawing gives those names of its own. */
  attributes: Record<string, string | number>;
  children: SvgShape[];
}

/** In characters. What is longer is a picture, which the browser draws better as an image. */
const LONGEST_ICON = 100_000;

const PAINTS = new Set(['fill', 'stroke', 'stop-color', 'color']);
const COLORLESS = /^(?:none|transparent|inherit)$/i;
const OPAQUE_COLOR = /^(?:[a-z]+|#(?:[\da-f]{3}){1,2}|(?:rgb|hsl)\([^,/]+(?:,[^,/]+,[^,/]+)?\))$/i;

/** Thrown on meeting anything that is not on the allow-list. */
class NeedsMore extends Error {}

class Rebuilder {
  readonly #ids: string[] = [];

  constructor(private readonly keepsColors: boolean) {}

  root(svg: XmlElement): SvgShape {
    if (svg.name !== 'svg' || (svg.uri && svg.uri !== SVG_NAMESPACE)) throw new NeedsMore();
    const shape = this.#shape(svg);
    const { x, y, width, height, transform, ...attributes } = shape.attributes;
    const size = `${width} ${height}`.replaceAll('px', '');
    if (transform || !(attributes.viewBox || /^[\d.]+ [\d.]+$/.test(size))) throw new NeedsMore();
    // Left unsaid, the fill and stroke would be inherited from the page.
    const defaults = { viewBox: `0 0 ${size}`, fill: this.#paint('black'), stroke: 'none' };
    return { ...shape, attributes: { ...defaults, ...attributes } };
  }

  #shape({ name: tag, uri, attributes: written, children }: XmlElement): SvgShape {
    const shape: SvgShape = { tag, attributes: {}, children: [] };
    if (tag === 'stop') shape.attributes['stop-color'] = this.#paint('black');
    let style = '';
    for (const { name, local, value } of written) {
      if (name === 'style') style = value;
      // Any other with a prefix is a namespace, or a drawing program's own.
      else if (name === local || local === 'href') this.#copy(shape, local, value.trim());
    }
    if (style) this.#copyStyle(shape, style);

    for (const child of children) {
      if (child.uri !== uri || IDLE_ELEMENTS.has(child.name)) continue;
      if (!ELEMENTS.has(child.name)) throw new NeedsMore();
      shape.children.push(this.#shape(child));
    }
    return shape;
  }

  /** As attributes, which a content security policy allows where it forbids `style`. */
  #copyStyle(shape: SvgShape, style: string): void {
    for (const declaration of style.split(';')) {
      if (!declaration.trim()) continue;
      const [, name = '', value = ''] = /^\s*([\w-]+)\s*:([^!]*)$/.exec(declaration) ?? [];
      if (!PRESENTATION.has(name) && !IDLE_ATTRIBUTE.test(name)) throw new NeedsMore();
      this.#copy(shape, name, value.trim());
    }
  }

  #copy({ tag, attributes }: SvgShape, name: string, value: string): void {
    if (GEOMETRY.has(name) || (tag === 'svg' && VIEWPORT.has(name))) attributes[name] = checked(value);
    else if (PRESENTATION.has(name)) attributes[name] = this.#presentation(name, value);
    else if (name === 'id') attributes.id = this.#numberOf(value);
    else if (name === 'href' && tag.endsWith('Gradient') && value.startsWith('#'))
      attributes.href = this.#numberOf(value.slice(1));
    else if (!IDLE_ATTRIBUTE.test(name)) throw new NeedsMore();
  }

  #presentation(name: string, value: string): string | number {
    const id = /^url\((['"]?)#([^'"()]+)\1\)$/.exec(value)?.[2];
    if (id !== undefined) return this.#numberOf(id);
    return PAINTS.has(name) ? this.#paint(checked(value)) : checked(value);
  }

  /** Tinting must give what a mask would, so a colour that lets the background through is left to one. */
  #paint(color: string): string {
    if (this.keepsColors || COLORLESS.test(color)) return color;
    if (!OPAQUE_COLOR.test(color)) throw new NeedsMore();
    return 'currentColor';
  }

  #numberOf(id: string): number {
    const known = this.#ids.indexOf(id);
    return known >= 0 ? known : this.#ids.push(id) - 1;
  }
}

function checked(value: string): string {
  if (value.includes('(') && value.replace(FUNCTIONS, '').includes('(')) throw new NeedsMore();
  return value;
}

/**
 * Rebuilds SVG text from an allow-list. Unless it keeps its colours, all that it paints becomes `currentColor`.
 * Gives undefined for text that needs more than the list has, or is no SVG.
 */
export function rebuildSvg(text: string, keepsColors: boolean): SvgShape | undefined {
  try {
    return text.length > LONGEST_ICON ? undefined : new Rebuilder(keepsColors).root(readXml(text));
  } catch (error) {
    if (error instanceof NeedsMore || error instanceof Refusal) return undefined;
    throw error;
  }
}
