import { placesOf } from '../definition/decimal-places.js';
import { isSameValue } from '../definition/same-value.js';
import type { CommandState } from '../framework/command-state.js';
import type { PropertyInput, PropertyKey } from '../framework/properties.js';
import { untracked } from '../framework/signal.js';
import { complainOfValue, readAttributes } from './attributes.js';
import { iconChildOf } from './content.js';
import { checkedItems, readItem, toCollections, type ValuedItem } from './items.js';
import type { Declaration } from './read-elements.js';
import type { RibbonListItem } from './types.js';
import { valueRuleOf } from './values.js';

/** While we write an element's state to its attribute, that is no news to its command. */
let isReflecting = false;

export const isOwnWrite = (): boolean => isReflecting;

export function writeAttribute(element: Element, name: string, text: string | null): void {
  if (element.getAttribute(name) === text) return;
  if (text === null) element.removeAttribute(name);
  else element.setAttribute(name, text);
}

/**
 * Gives one command what its elements say. It gives only what they do say, so that a handler or the framework can
 * supply the rest.
 */
export class Binding {
  /** The twins that stand for the command, in the order of the page. */
  declarations: Declaration[] = [];
  /** The last list that was given, as the application wrote it. */
  items: ValuedItem[] = [];
  readonly #given = new Map<PropertyKey, unknown>();

  constructor(readonly command: CommandState) {}

  get elements(): Element[] {
    return this.declarations.map(({ element }) => element);
  }

  /** Takes the command's elements after a change of the children. A newcomer's value is given if it has one. */
  use(declarations: Declaration[]): void {
    const before = this.elements;
    const isReplaced = !declarations.some(({ element }) => before.includes(element));
    for (const element of before)
      if (!declarations.some((each) => each.element === element)) this.reflect(element);
    if (isReplaced) this.#takeBack();
    this.declarations = declarations;
    this.refresh();
    for (const { element } of declarations) {
      const rule = valueRuleOf(element);
      if (rule && !before.includes(element) && element.hasAttribute(rule.attribute)) this.giveValue(element);
    }
  }

  /** Gives what has changed, apart from `checked` and `value`. */
  refresh(): void {
    const [first] = this.declarations;
    if (!first) return;
    const any = (attribute: string): boolean =>
      this.declarations.some(({ element }) => element.hasAttribute(attribute));
    const tag = first.element.localName;
    if (tag === 'ribbon-contextual-tabs') {
      this.#give('ContextAvailable', any('hidden') ? 'notAvailable' : any('active') ? 'active' : 'available');
      return;
    }
    this.#give(
      'Enabled',
      !any('disabled') && !this.declarations.some(({ isInDisabled }) => isInDisabled),
      true,
    );
    this.#give('Visible', !any('hidden'), true);
    this.#giveIcon();
    if (tag === 'ribbon-spinner') this.#giveRange(first.element);
    if (/combo-box|gallery|recent-items/.test(tag)) this.#giveItems(first.element);
  }

  /** Gives the command the `checked` or `value` that an element's attribute has. */
  giveValue(element: Element): void {
    const rule = valueRuleOf(element)!;
    untracked(() => rule.give(this.command, rule.parse(element)));
    for (const twin of this.elements) if (twin !== element) this.reflect(twin);
  }

  readValue(element: Element): unknown {
    return untracked(() => valueRuleOf(element)?.read(this.command, element));
  }

  /** Writes the command's value to an element's attribute, where it lasts when the element is moved or copied. */
  reflect(element: Element): void {
    const rule = valueRuleOf(element);
    const value = this.readValue(element);
    if (!rule || isSameValue(rule.parse(element), value) || rule.parse(element) === rule.format(value))
      return;
    isReflecting = true;
    writeAttribute(element, rule.attribute, rule.format(value));
    isReflecting = false;
  }

  /** Leaves the command as if these elements had never stood for it. */
  #takeBack(): void {
    const valueKeys = this.elements.flatMap((element) => valueRuleOf(element)?.keys ?? []);
    for (const key of [...this.#given.keys(), ...valueKeys]) this.command.unset(key);
    this.#given.clear();
  }

  /** Returns whether it was news. `unsaid` is what the key counts as until something else has been given. */
  #give<K extends PropertyKey>(key: K, value: PropertyInput<K>, unsaid?: PropertyInput<K>): boolean {
    if (isSameValue(this.#given.get(key) ?? unsaid, value)) return false;
    this.#given.set(key, value);
    untracked(() => this.command.set(key, value));
    return true;
  }

  #giveIcon(): void {
    const icon = this.elements.map(iconChildOf).find(Boolean);
    if (icon) this.#give('Icon', icon);
    else if (this.#given.delete('Icon')) this.command.unset('Icon');
  }

  #giveRange(spinner: Element): void {
    const { min = 0, max = 100, step: written = 1, unit = '' } = readAttributes(spinner, 'ribbon-spinner');
    const step = written > 0 ? written : (complainOfValue(spinner, 'step', 'above 0') ?? 1);
    this.#give('MinValue', min, 0);
    this.#give('MaxValue', max, 100);
    this.#give('Increment', step, 1);
    this.#give('DecimalPlaces', Math.min(placesOf(step), 20), 0);
    this.#give('FormatString', unit, '');
  }

  #giveItems(list: Element): void {
    const written = this.declarations.map(itemsOf).find((some) => some.length > 0) ?? [];
    const { items, categories } = toCollections(list, written);
    this.items = items;
    if (list.localName === 'ribbon-recent-items') {
      const recent = items.map((item) => ({
        ...item,
        label: item.label!,
        labelDescription: item.description,
      }));
      this.#give('RecentItems', recent, []);
      return;
    }
    // The choice is a value, which must be known before the items move under its index.
    const hadItems = this.#given.has('ItemsSource');
    if (hadItems && !isSameValue(this.#given.get('ItemsSource'), items)) this.reflect(list);
    this.#give('Categories', categories, []);
    if (this.#give('ItemsSource', items, []) && list.hasAttribute('value')) this.giveValue(list);
  }
}

function itemsOf({ element, items }: Declaration): RibbonListItem[] {
  const property = (element as { items?: unknown }).items ?? undefined;
  if (property !== undefined) return checkedItems(element, property);
  return items.filter((item) => !item.hasAttribute('hidden')).map(readItem);
}
