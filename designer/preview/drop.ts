import type { UIRibbonElement } from 'ui-ribbon';
import type { Design } from '../document/design.js';
import { landingAt, type Cargo, type Landing } from '../document/landing.js';
import { isWrapper, kindOf, VIEWS } from '../document/views.js';
import { captionOf, nodeOfRow, rowOfNode } from '../panes/views-pane.js';
import type { XmlNode } from '../xml/tree.js';
import { elementAt, onDrag, type Drag } from './drag.js';
import { lineageOf, type DrawnParts } from './drawn-parts.js';
import type { PreviewSelection } from './selection.js';

/** Resting this long on a tab, a menu's button or a branch of the tree opens it. */
const DWELL = 500;
/** Within this distance of the tree's upper or lower edge, it scrolls. */
const SCROLL_ZONE = 20;

/** Stacked parts are entered from above or below, and others from the side. */
const STACKED = '.row, [data-form]:not([data-form=large])';

export interface DropHost {
  ribbon: UIRibbonElement;
  design: Design;
  parts: DrawnParts;
  selection: PreviewSelection;
  land(cargo: Cargo, landing: Landing, near: DOMRect): void;
}

const floating = (className: string): HTMLElement =>
  document.body.appendChild(Object.assign(document.createElement('div'), { className, popover: 'manual' }));

function isStacked(element: Element): boolean {
  const { left, top } = element.getBoundingClientRect();
  const neighbour = (element.nextElementSibling ?? element.previousElementSibling)?.getBoundingClientRect();
  const isInRow = neighbour?.top === top && neighbour.left !== left;
  return element.matches(STACKED) && !isInRow;
}

function positionIn(element: Element | undefined, x: number, y: number): number {
  if (!element) return 1;
  const { left, top, width, height } = element.getBoundingClientRect();
  if (isStacked(element)) return (y - top) / height;
  return element.matches(':dir(rtl)') ? 1 - (x - left) / width : (x - left) / width;
}

/** A line at one edge of the element, or a frame around it. */
function markerBox(element: Element, { zone }: Landing): DOMRect {
  const box = element.getBoundingClientRect();
  if (zone === 'inside') return box;
  if (isStacked(element))
    return new DOMRect(box.x, (zone === 'before' ? box.top : box.bottom) - 1, box.width, 2);
  const isLeft = (zone === 'before') !== element.matches(':dir(rtl)');
  return new DOMRect((isLeft ? box.left : box.right) - 1, box.y, 2, box.height);
}

/** One drag of a new or existing element over the preview and the tree. */
class CargoDrag implements Drag {
  readonly #marker = floating('drop-marker');
  readonly #ghost = floating('drag-ghost');
  readonly #model: unknown;
  #landing: Landing | undefined;
  #hovered: XmlNode | undefined;
  #dwell: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly host: DropHost,
    private readonly cargo: Cargo,
    caption: string,
  ) {
    this.#model = host.design.model;
    this.#ghost.textContent = caption;
    document.body.classList.add('dragging');
  }

  move(x: number, y: number): void {
    const { ribbon, parts } = this.host;
    const under = lineageOf(elementAt(x, y));
    const row = under.find((element) => element.matches('#views .row'));
    const isInPreview = under.includes(ribbon.parentElement!);
    const node = row ? nodeOfRow(row) : isInPreview ? parts.nodeOf(under[0]!) : undefined;
    const drawn = (each: XmlNode): Element | undefined => (row ? rowOfNode(each) : parts.elementOf(each));
    // An empty stretch of a tab is its inside, though the tab is drawn as its header.
    const isInPanel = (each: XmlNode): boolean =>
      each.name === 'Tab' && !row && !under.includes(drawn(each)!);

    this.#landing =
      node && landingAt(this.cargo, node, (each) => (isInPanel(each) ? 0.5 : positionIn(drawn(each), x, y)));
    const { target } = this.#landing ?? {};
    const panel =
      target &&
      this.#landing?.zone === 'inside' &&
      isInPanel(target) &&
      under.find((each) => each.matches('ui-ribbon-tab'));
    const element = target && (panel || drawn(target) || (row ?? ribbon.parentElement!));
    this.#show(this.#marker, element && markerBox(element, this.#landing!));
    this.#show(this.#ghost, new DOMRect(x + 12, y + 14));
    this.#ghost.classList.toggle('refused', !element);
    this.#openAfterDwell(node, row);
    if (row) scrollNearEdge(row.parentElement!, y);
  }

  end(isDropped: boolean): void {
    const near = this.#marker.getBoundingClientRect();
    clearTimeout(this.#dwell);
    this.#marker.remove();
    this.#ghost.remove();
    document.body.classList.remove('dragging');
    // A key may have changed the text meanwhile, and the places in it.
    if (isDropped && this.#landing && this.#model === this.host.design.model)
      this.host.land(this.cargo, this.#landing, near);
  }

  /** Shown anew each time, to be above a menu that has opened since. */
  #show(popover: HTMLElement, box: DOMRect | undefined): void {
    popover.togglePopover(false);
    if (!box) return;
    const size = (length: number): string => (length > 0 ? `${length}px` : '');
    Object.assign(popover.style, {
      left: `${box.x}px`,
      top: `${box.y}px`,
      width: size(box.width),
      height: size(box.height),
    });
    popover.showPopover();
  }

  #openAfterDwell(node: XmlNode | undefined, row: Element | undefined): void {
    if (node === this.#hovered) return;
    const { parts, selection } = this.host;
    this.#hovered = node;
    clearTimeout(this.#dwell);
    if (!node || node === this.cargo) return;
    this.#dwell = setTimeout(() => {
      if (row) row.querySelector<HTMLElement>(':scope[aria-expanded=false] .twisty')?.click();
      else if (node.name === 'Tab') parts.elementOf(node)?.click();
      else selection.open(node);
    }, DWELL);
  }
}

function scrollNearEdge(list: Element, y: number): void {
  const { top, bottom } = list.getBoundingClientRect();
  list.scrollBy(0, y < top + SCROLL_ZONE ? -8 : y > bottom - SCROLL_ZONE ? 8 : 0);
}

/** Lets the user drag from the palette, the preview and the tree, into the last two. */
export function startDragging(host: DropHost): void {
  const { ribbon, design, parts, selection } = host;

  function dragOf(node: XmlNode | undefined): Drag | undefined {
    // The ribbon and its one-of-a-kind parts have nowhere else to go.
    if (!node || [VIEWS, 'Ribbon', 'ContextPopup'].includes(node.name) || isWrapper(node.name))
      return undefined;
    return new CargoDrag(host, node, captionOf(design.model!, node) || kindOf(node.name));
  }

  onDrag((pressed) => {
    const around = lineageOf(pressed);
    const kind = around.find((each) => each.matches('[data-kind]')) as HTMLElement | undefined;
    const row = around.find((each) => each.matches('#views .row'));
    if (!design.model) return undefined;
    if (kind) return () => new CargoDrag(host, kind.dataset.kind!, kind.textContent.trim());
    if (row) return () => dragOf(nodeOfRow(row));
    // A split button moves whole, whichever half is held.
    const part = around.find((each) => each.matches('[command]:not(button), [role=tab]'));
    if (!part || !around.includes(ribbon) || pressed.matches('[part~=gripper]')) return undefined;
    return () => {
      const node = parts.nodeOf(part);
      selection.close(part);
      return dragOf(node);
    };
  });
}
