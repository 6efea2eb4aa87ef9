import { supportsAdoptingStyleSheets } from 'lit';
import { cssString } from '../base/dom.js';
import { newIdPrefix } from './draw-svg.js';
import { inlinePageStyles, MARKER_COLOR, styleRevisionOf } from './page-styles.js';

/** The hidden slot of `<ui-ribbon>` in which a copy stands for a moment, where the page's style sheets apply to it. */
export const FITTING_SLOT = 'ui-ribbon-icon';

/** Icons that the application gives as nodes. */
export class NodeIcons {
  readonly #models = new WeakMap<Node, { revision: number; model: Element }>();

  constructor(private readonly ribbon: HTMLElement) {}

  /** An element to copy with `copyIcon`. It looks as the node would in the page, and is new only if its looks are. */
  modelOf(node: Node): Element {
    const revision = styleRevisionOf(this.ribbon.getRootNode());
    const known = this.#models.get(node);
    if (known?.revision === revision) return known.model;
    const fresh = this.#makeModel(node);
    const model = known?.model.isEqualNode(fresh) ? known.model : fresh;
    this.#models.set(node, { revision, model });
    return model;
  }

  #makeModel(node: Node): Element {
    const model = document.createElement('span');
    model.append(document.importNode(node, true));
    model.slot = FITTING_SLOT;
    model.style.cssText = `color: ${MARKER_COLOR}; forced-color-adjust: none`;
    this.ribbon.append(model);
    includeSprites(model, this.ribbon.getRootNode() as Document | ShadowRoot);
    // jsdom lacks that, and logs an error for each pseudo-element that it is asked about.
    if (supportsAdoptingStyleSheets) inlinePageStyles(model);
    model.remove();
    for (const name of model.getAttributeNames()) model.removeAttribute(name);
    return model;
  }
}

/** `<use href="#cut">` cannot see out of a shadow root, so what it points at comes along. */
function includeSprites(icon: Element, page: Document | ShadowRoot): void {
  for (const use of icon.querySelectorAll('use')) {
    const href = use.getAttribute('href') ?? use.getAttribute('xlink:href') ?? '';
    const target = href.startsWith('#') ? page.getElementById?.(href.slice(1)) : null;
    if (!target || icon.querySelector(`[id=${cssString(target.id)}]`)) continue;
    const definitions = document.createElementNS(use.namespaceURI, 'defs');
    definitions.append(target.cloneNode(true));
    use.before(definitions);
  }
}

/** A copy whose ids are its own, so that each of several finds its own gradients. */
export function copyIcon(model: Element): Element {
  const copy = model.cloneNode(true) as Element;
  const ids = new Set([...copy.querySelectorAll('[id]')].map(({ id }) => id));
  if (ids.size === 0) return copy;
  const prefix = newIdPrefix();
  const rename = (value: string): string =>
    value.replace(/(?<=^#|url\(['"]?#)[^'")]+/g, (id) => (ids.has(id) ? prefix + id : id));
  for (const element of copy.querySelectorAll<SVGElement>('*')) {
    for (const attribute of element.attributes) {
      const { name, value } = attribute;
      const renamed = name === 'id' ? prefix + value : rename(value);
      if (renamed === value) continue;
      if (name === 'style') element.style.cssText = renamed;
      else attribute.value = renamed;
    }
  }
  return copy;
}
