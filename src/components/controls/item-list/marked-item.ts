import type { UICollection } from '../../../framework/collection.js';
import type { CollectionItem } from '../../../framework/properties.js';

/** The item under the pointer or the keys. It stays the same item while the application edits the list around it. */
export class MarkedItem {
  item: CollectionItem;
  #count: number;

  constructor(
    items: UICollection<CollectionItem>,
    public index: number,
  ) {
    this.item = items.getItem(index);
    this.#count = items.getCount();
  }

  /** Finds it again. Returns false if it has left the list. */
  follow(items: UICollection<CollectionItem>): boolean {
    const isSameCount = items.getCount() === this.#count;
    this.#count = items.getCount();
    if (this.index < this.#count && items.getItem(this.index) === this.item) return true;

    const all = [...items];
    const { label } = this.item;
    // A list that is filled afresh has new objects for the same items.
    const isTwin = (other: CollectionItem | undefined): boolean => other?.label === label;
    let index = all.indexOf(this.item);
    if (index < 0 && isSameCount && isTwin(all[this.index])) index = this.index;
    if (index < 0 && label) index = all.findIndex(isTwin);
    if (index < 0) return false;
    this.index = index;
    this.item = all[index]!;
    return true;
  }
}
