// Where something that is dragged, or added from the palette, would land.
import type { Change } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';
import type { Commands } from './commands.js';
import { additionFor, addView, moveView, viewAround, viewChildren, type Addition } from './views.js';

/** An element of the views, or the name of a new one. */
export type Cargo = XmlNode | string;

export type Zone = 'before' | 'inside' | 'after';

export interface Landing {
  /** The element that it goes into, or beside. */
  target: XmlNode;
  zone: Zone;
  parent: XmlNode;
  addition: Addition;
}

function inside(cargo: Cargo, target: XmlNode): Landing | undefined {
  // A menu that has groups takes controls only in those.
  const lastGroup = viewChildren(target).findLast(({ name }) => name === 'MenuGroup');
  for (const parent of lastGroup ? [target, lastGroup] : [target]) {
    const addition = additionFor(cargo, parent);
    if (addition) return { target, zone: 'inside', parent, addition };
  }
  return undefined;
}

function beside(cargo: Cargo, sibling: XmlNode, isBefore: boolean): Landing | undefined {
  const parent = viewAround(sibling.parent);
  const holder = sibling.parent!;
  // A holder that is full still lets its own children change places.
  const isReordering = typeof cargo !== 'string' && cargo.parent === holder;
  const addition = isReordering ? { name: cargo.name } : parent && additionFor(cargo, parent);
  if (!parent || !addition) return undefined;
  const sharesPlace = holder.schema?.children.some(({ names }) =>
    [addition.name, sibling.name].every((name) => names.includes(name)),
  );
  if (!sharesPlace || (!isReordering && holder.name !== (addition.wrapper ?? parent.name))) return undefined;
  return {
    target: sibling,
    zone: isBefore ? 'before' : 'after',
    parent,
    addition: { ...addition, beside: { sibling, isBefore } },
  };
}

/**
 * The nearest place that the schema allows, from an element outwards. `positionIn` says how far along an element the
 * pointer is, from 0 to 1. The middle of one that can hold the cargo means inside it.
 */
export function landingAt(
  cargo: Cargo,
  start: XmlNode,
  positionIn: (node: XmlNode) => number,
): Landing | undefined {
  if (typeof cargo !== 'string' && start.lineage.includes(cargo)) return undefined;
  for (let node: XmlNode | undefined = start; node; node = viewAround(node.parent)) {
    const position = positionIn(node);
    const [within, next] = [inside(cargo, node), beside(cargo, node, position < 0.5)];
    const prefersInside = node === start && Math.abs(position - 0.5) < 0.2;
    const landing = prefersInside ? (within ?? next) : (next ?? within);
    if (landing) return landing;
  }
  return undefined;
}

/** Whether the element stands there already. */
function staysPut(node: XmlNode, { parent, addition: { beside } }: Landing): boolean {
  if (!beside) return viewChildren(parent).at(-1) === node;
  const { children } = node.parent!;
  return children[children.indexOf(node) + (beside.isBefore ? 1 : -1)] === beside.sibling;
}

export function changesFor(commands: Commands, cargo: Cargo, landing: Landing): Change[] {
  const { parent, addition } = landing;
  if (typeof cargo === 'string') return addView(commands, parent, addition);
  return staysPut(cargo, landing) ? [] : moveView(cargo, parent, addition);
}
