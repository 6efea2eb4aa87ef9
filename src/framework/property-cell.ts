import { isSameValue, snapshot } from '../definition/same-value.js';
import { UICollection, type CollectionChange } from './collection.js';
import type { PropertyKey } from './properties.js';
import { Signal } from './signal.js';

/** The collections that the ribbon made, and whether a command has each yet. One that a second takes is struck off. */
const ownCollections = new WeakMap<object, boolean>();

/** A collection of the ribbon's own, which an array refills for as long as only one command has it. */
export function ownCollection<T>(items: Iterable<T> = []): UICollection<T> {
  const collection = new UICollection(items);
  ownCollections.set(collection, false);
  return collection;
}

/** Weakly, because the application's collection may outlive the ribbon and must not keep it alive. */
function follow(collection: UICollection<unknown>, cell: WeakRef<PropertyCell>): () => void {
  if (ownCollections.get(collection) === false) ownCollections.set(collection, true);
  else ownCollections.delete(collection);
  const stop = collection.onChanged((change) => {
    const alive = cell.deref();
    if (alive) alive.onCollectionChanged(change);
    else stop();
  });
  return stop;
}

const RESET: CollectionChange<unknown> = {
  action: 'reset',
  oldIndex: -1,
  oldItem: null,
  newIndex: -1,
  newItem: null,
};

export interface CellOwner {
  askHandler(key: PropertyKey): void;
  onCollectionChanged(key: PropertyKey, change: CollectionChange<unknown>): void;
}

/** What the application has said about one property of one command. It asks again when read while stale. */
export class PropertyCell extends Signal<unknown> {
  /** Its collection is never swapped: what is set is copied into it. */
  isPinned = false;
  #stopFollowing: (() => void) | undefined;

  constructor(
    public isStale: boolean,
    private readonly key: PropertyKey,
    private readonly owner: CellOwner,
  ) {
    super(undefined);
  }

  override refresh(): void {
    if (!this.isStale) return;
    // Cleared first: the handler may read this very property.
    this.isStale = false;
    this.owner.askHandler(this.key);
  }

  override set(value: unknown): void {
    const current = this.peek();
    if (isSameValue(current, value)) return;
    if (!(current instanceof UICollection)) return this.#replace(value);
    if (!this.isPinned && !Array.isArray(value)) return this.#replace(value);

    const items = [...(value as Iterable<unknown>)];
    // The application's collection, or one that another control shows too, is left as it is.
    if (!this.isPinned && !ownCollections.has(current)) return this.#replace(ownCollection(items));
    // The same objects may hold new content, which cannot be seen from here.
    const hasSameObjects = items.some((item, at) => at < current.getCount() && item === current.getItem(at));
    if (hasSameObjects || !isSameValue([...current], items)) current.reset(items);
  }

  onCollectionChanged(change: CollectionChange<unknown>): void {
    this.touch();
    this.owner.onCollectionChanged(this.key, change);
  }

  /** Lets go of a collection that may outlive the ribbon. */
  release(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  #replace(value: unknown): void {
    const hadCollection = this.peek() instanceof UICollection;
    this.release();
    if (value instanceof UICollection) this.#stopFollowing = follow(value, new WeakRef(this));
    super.set(snapshot(value));
    if (hadCollection) this.owner.onCollectionChanged(this.key, RESET);
  }
}
