import { describeValue } from '../definition/describe-value.js';

/** What happened to a collection. An index that does not apply is -1, and an item null. */
export interface CollectionChange<T> {
  action: 'insert' | 'remove' | 'replace' | 'reset';
  oldIndex: number;
  oldItem: T | null;
  newIndex: number;
  newItem: T | null;
}

/** An item may carry the application's own fields, also where it is written out in the call. */
export type WithOwnFields<T> = T | (T & Record<string, unknown>);

type ItemCheck = (item: unknown, index: number) => void;

const checks = new WeakMap<object, ItemCheck>();

/** From now on `check` sees each item before the collection takes it, and refuses one by throwing. */
export function checkItemsWith(collection: object, check: ItemCheck): void {
  checks.set(collection, check);
}

/** A live list, with the methods of `IUICollection`. Controls follow its changes. */
export class UICollection<T> implements Iterable<T> {
  #items: T[];
  readonly #listeners = new Set<(change: CollectionChange<T>) => void>();

  constructor(items: Iterable<T> = []) {
    this.#items = [...items];
  }

  /** Keeps Vue from wrapping it in a proxy, through which its private fields cannot be reached. */
  get [Symbol.toStringTag](): string {
    return 'UICollection';
  }

  getCount(): number {
    return this.#items.length;
  }

  getItem(index: number): T {
    return this.#items[this.#checked(index, 'getItem')]!;
  }

  add(item: WithOwnFields<T>): void {
    this.insert(this.#items.length, item);
  }

  insert(index: number, item: WithOwnFields<T>): void {
    checks.get(this)?.(item, index);
    this.#items.splice(this.#checked(index, 'insert', 1), 0, item);
    this.#announce({ action: 'insert', newIndex: index, newItem: item });
  }

  removeAt(index: number): void {
    const [oldItem] = this.#items.splice(this.#checked(index, 'removeAt'), 1);
    this.#announce({ action: 'remove', oldIndex: index, oldItem });
  }

  replace(index: number, item: WithOwnFields<T>): void {
    checks.get(this)?.(item, index);
    const [oldItem] = this.#items.splice(this.#checked(index, 'replace'), 1, item);
    this.#announce({ action: 'replace', oldIndex: index, oldItem, newIndex: index, newItem: item });
  }

  clear(): void {
    this.reset([]);
  }

  /** Replaces all items in one change. */
  reset(items: Iterable<WithOwnFields<T>>): void {
    const all = [...items];
    all.forEach((item, index) => checks.get(this)?.(item, index));
    this.#items = all;
    this.#announce({ action: 'reset' });
  }

  /** Calls `listener` after each change, until the returned function is called. */
  onChanged(listener: (change: CollectionChange<T>) => void): () => void {
    if (typeof listener !== 'function')
      throw new TypeError(`UICollection.onChanged needs a function, not ${describeValue(listener)}.`);
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  [Symbol.iterator](): Iterator<T> {
    return this.#items[Symbol.iterator]();
  }

  #checked(index: number, method: string, spare = 0): number {
    if (Number.isInteger(index) && index >= 0 && index < this.#items.length + spare) return index;
    throw new RangeError(
      `UICollection.${method}: index ${index} is outside its ${this.#items.length} items.`,
    );
  }

  #announce(change: Partial<CollectionChange<T>> & Pick<CollectionChange<T>, 'action'>): void {
    // Controls are among the listeners, and must hear of the change even if one before them throws.
    const errors: unknown[] = [];
    for (const listener of [...this.#listeners]) {
      try {
        listener({ oldIndex: -1, oldItem: null, newIndex: -1, newItem: null, ...change });
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}
