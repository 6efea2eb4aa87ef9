// The page's style sheets do not reach into the ribbon, so what they say of an icon is written onto its copy.
import { Signal } from '../../framework/signal.js';

/** What icon fonts, masked icons and SVG components get from their classes. Sizes are the ribbon's own. */
const ICON_PROPERTIES = [
  ...['font-family', 'font-weight', 'font-style', 'font-feature-settings', 'font-variation-settings'],
  ...['color', 'opacity', 'rotate', 'scale', 'fill', 'stroke', 'stroke-width'],
  ...['mask-image', 'background-image', 'background-color'],
];

/** The text colour while styles are read. What comes out in it follows the text. */
export const MARKER_COLOR = 'rgb(1, 2, 3)';

type Styled = Element & ElementCSSInlineStyle;
type Styles = [property: string, value: string][];

function differences(own: CSSStyleDeclaration, around: CSSStyleDeclaration): Styles {
  return ICON_PROPERTIES.flatMap((property): Styles => {
    const value = own.getPropertyValue(property);
    if (value === around.getPropertyValue(property)) return [];
    return [[property, value === MARKER_COLOR ? 'currentColor' : value]];
  });
}

/** Through the style property, which a strict content security policy allows. */
function apply(element: Styled, styles: Styles): void {
  for (const [property, value] of styles) element.style.setProperty(property, value);
  if (styles.some(([property]) => property.endsWith('-image'))) element.classList.add('pictured');
}

/** An element that stands in for `::before` or `::after`, where an icon font puts its character. */
function standInFor(element: Element, pseudo: string): HTMLElement | undefined {
  const style = getComputedStyle(element, pseudo);
  if (/^(?:none|normal|)$/.test(style.content)) return undefined;
  const standIn = document.createElement('span');
  standIn.className = 'generated';
  apply(standIn, [['--_content', style.content], ...differences(style, getComputedStyle(element))]);
  return standIn;
}

/** Writes onto each element inside `holder`, which must be in the page, what the page's style sheets give it. */
export function inlinePageStyles(holder: Element): void {
  // All is read before anything is written, which would have the browser work out the styles again.
  const writes = [...holder.querySelectorAll<Styled>(':not(svg *), [class]')].map((element) => {
    const styles = differences(getComputedStyle(element), getComputedStyle(element.parentElement!));
    const [before, after] = ['::before', '::after'].map((pseudo) => standInFor(element, pseudo));
    return () => {
      // In the ribbon, they could match its own rules.
      element.removeAttribute('class');
      apply(element, styles);
      if (before) element.prepend(before);
      if (after) element.append(after);
    };
  });
  for (const write of writes) write();
}

const revisions = new WeakMap<Node, Signal<number>>();

/** A number that changes when a style sheet arrives in a document or shadow root. What reads it is drawn again then. */
export function styleRevisionOf(root: Node): number {
  if (!revisions.has(root)) {
    const revision = new Signal(0);
    const onLoad = ({ target }: Event): void => {
      if ((target as Partial<LinkStyle>).sheet) revision.set(revision.peek() + 1);
    };
    root.addEventListener('load', onLoad, true);
    revisions.set(root, revision);
  }
  return revisions.get(root)!.get();
}
