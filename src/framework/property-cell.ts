import { UICollection } from './collection.js';
import type { PropertyKey } from './properties.js';
import { Signal } from './signal.js';

/** Compares plain data by content, so that a fresh copy of the same answer redraws nothing. */
export function isSameValue(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isPlain(a) || !isPlain(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => isSameValue(a[key], b[key]));
}

function isPlain(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) || (typeof value === 'object' && value?.constructor === Object);
}

/** The application may change its own object and hand it over again, so what is kept must be a copy. */
export function snapshot<T>(value: T): T {
  if (Array.isArray(value)) return value.map(snapshot) as T;
  return isPlain(value) ? { ...value } : value;
}

/** Weakly, because the application's collection may outlive the ribbon and must not keep it alive. */
function follow(collection: UICollection<unknown>, cell: WeakRef<PropertyCell>): () => void {
  const stop = collection.onChanged(() => {
    const alive = cell.deref();
    if (alive) alive.touch();
    else stop();
  });
  return stop;
}

/** What the application has said about one property of one command. It asks again when read while stale. */
export class PropertyCell extends Signal<unknown> {
  /** Its collection is never swapped: what is set is copied into it. */
  isPinned = false;
  #stopFollowing: (() => void) | undefined;

  constructor(
    public isStale: boolean,
    private readonly key: PropertyKey,
    private readonly owner: { ask(key: PropertyKey): void },
  ) {
    super(undefined);
  }

  override refresh(): void {
    if (!this.isStale) return;
    // Cleared first: the handler may read this very property.
    this.isStale = false;
    this.owner.ask(this.key);
  }

  override set(value: unknown): void {
    const current = this.peek();
    if (current instanceof UICollection && (this.isPinned || Array.isArray(value))) {
      const items = [...(value as Iterable<unknown>)];
      // The same objects may hold new content, which cannot be seen from here.
      if (
        value !== current &&
        (items.some((item, at) => at < current.getCount() && item === current.getItem(at)) ||
          !isSameValue([...current], items))
      )
        current.reset(items);
      return;
    }
    if (isSameValue(current, value)) return;
    this.release();
    if (value instanceof UICollection) this.#stopFollowing = follow(value, new WeakRef(this));
    super.set(snapshot(value));
  }

  /** Lets go of a collection that may outlive the ribbon. */
  release(): void {
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }
}
