// What the user does in the ribbon, told as the events that native controls fire.
import { marksOf } from '../definition/marks.js';
import type { Circumstances } from '../framework/model.js';
import type { Execution } from '../framework/properties.js';
import { writeAttribute, type Binding } from './binding.js';
import type { Declarations } from './declarations.js';

/** The element at which a command's events start: the twin that was used, unless that only refers to the command. */
export function sourceOf({ elements }: Binding, origin?: object): Element | undefined {
  const { definition = {} } = (origin ?? {}) as { definition?: object };
  const used = elements.find((element) => element === origin || element === marksOf(definition).origin);
  const hasLabel = (element: Element | undefined): boolean => Boolean(element?.hasAttribute('label'));
  return used === origin || hasLabel(used)
    ? (used ?? elements[0])
    : (elements.find(hasLabel) ?? used ?? elements[0]);
}

const fire = (target: Element, type: string): boolean =>
  target.dispatchEvent(new Event(type, { bubbles: true, composed: true }));

function click(target: Element): void {
  target.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, cancelable: true }));
}

/** Fires `click` for a press, and `input` and `change` for a new value, once the elements have that value. */
export function announceAction(
  declarations: Declarations,
  binding: Binding,
  [key, value]: Execution,
  { origin, isNoChange }: Circumstances,
): void {
  const source = sourceOf(binding, origin);
  if (!source) return;
  const relatives = declarations.relativesOf(binding);
  for (const each of relatives) each.elements.forEach(each.reflect, each);

  if (source.localName === 'ribbon-recent-items' && key === 'SelectedItem') {
    writeAttribute(source, 'value', String(binding.items[value]?.value ?? ''));
    const item = binding.declarations[0]?.items.filter((each) => !each.hasAttribute('hidden'))[value];
    if (item) click(item);
  }
  if (key === null || key === 'BooleanValue') click(source);
  if (key === null || isNoChange) return;
  fire(source, 'input');
  fire(source, 'change');
  // A framework whose values are controlled puts its own back on this.
  for (const element of relatives.flatMap(({ elements }) => elements))
    element.dispatchEvent(new Event('ribbon-state-change'));
}
