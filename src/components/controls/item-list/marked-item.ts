import type { UICollection } from '../../../framework/collection.js';
import type { CollectionItem } from '../../../framework/properties.js';

/** The highlighted item of a list. It stays the same item while the application edits the list around it. */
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

  /** Call it after the list may have changed, to update `index` and `item`. Returns false if the item is gone. */
  follow(items: UICollection<CollectionItem>): boolean {
    const isSameCount = items.getCount() === this.#count;
    this.#count = items.getCount();
    if (this.index < this.#count && items.getItem(this.index) === this.item) return true;

    const all = [...items];
    const { label } = this.item;
    // A list that is filled afresh has new objects for the same items.
    const hasSameLabel = (other: CollectionItem | undefined): boolean => other?.label === label;
    let index = all.indexOf(this.item);
    if (index < 0 && isSameCount && hasSameLabel(all[this.index])) index = this.index;
    if (index < 0 && label) index = all.findIndex(hasSameLabel);
    if (index < 0) return false;
    this.index = index;
    this.item = all[index]!;
    return true;
  }
}
