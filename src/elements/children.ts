import { isTag } from './attributes.js';
import { complain } from './complain.js';
import { isIconChild } from './content.js';
import type { RibbonTag } from './types.js';

/** Where a wrapper's content is: a slot's is assigned to it, and a component may declare in its shadow root. */
function contentOf(wrapper: Element): Iterable<Element> {
  if (wrapper.localName === 'slot') return (wrapper as HTMLSlotElement).assignedElements({ flatten: true });
  const { shadowRoot } = wrapper;
  const declaresInShadow =
    shadowRoot && [...shadowRoot.querySelectorAll('*')].some(({ localName }) => isTag(localName));
  return (declaresInShadow ? shadowRoot : wrapper).children;
}

function collect(children: Iterable<Element>, found: Element[]): Element[] {
  for (const child of children) {
    const { localName } = child;
    if (isTag(localName)) found.push(child);
    else if (localName.startsWith('ribbon-') && !child.firstElementChild && !child.matches(':defined'))
      complain(child, 'is not an element of the ribbon.');
    else if (
      localName !== 'ui-ribbon' &&
      !isIconChild(child) &&
      !(child.slot && child.parentElement?.localName === 'ui-ribbon')
    )
      collect(contentOf(child), found);
  }
  return found;
}

/**
 * The ribbon elements directly inside another, seen through any wrappers that a framework has put between them.
 * One that may not stand there is complained of and left out.
 */
export function childrenOf(parent: Element, allowed: readonly RibbonTag[]): Element[] {
  if (!parent.firstElementChild) return [];
  return collect(parent.children, []).filter((child) => {
    if (allowed.includes(child.localName as RibbonTag)) return true;
    const takes = allowed.length > 0 ? allowed.map((tag) => `<${tag}>`).join(', ') : 'no ribbon elements';
    return complain(child, `cannot stand in <${parent.localName}>, which takes ${takes}.`);
  });
}
