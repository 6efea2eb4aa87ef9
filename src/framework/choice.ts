import type { CollectionChange, UICollection } from './collection.js';
import type { CollectionItem, Execution } from './properties.js';
import { Signal } from './signal.js';

/** The values of the command that has the list, as far as they are known. Reading them never asks the handler. */
export interface ChoiceValues {
  items(): UICollection<CollectionItem> | undefined;
  index(): number;
  text(): string;
  moveTo(index: number): void;
}

/** The choice of a gallery or combo box. It stays on its item while the items around it come and go. */
export class Choice {
  /** A combo box shows its selected item or its text, whichever was given last. */
  readonly #lastGiven = new Signal<'SelectedItem' | 'StringValue'>('StringValue');
  /** Undefined also while the index lies beyond the items, which may be still to come. */
  #item: CollectionItem | undefined;
  #isIndexHeld = false;

  constructor(private readonly values: ChoiceValues) {}

  /** What a combo box shows. */
  get text(): string {
    const text = this.values.text();
    return text && this.#lastGiven.get() === 'StringValue' ? text : (this.#itemAtIndex()?.label ?? '');
  }

  /** What the application is told when a preview is abandoned: the choice as it is now, wherever it is by then. */
  undo(): () => Execution {
    const [index, item, label] = [this.values.index(), this.#itemAtIndex(), this.text];
    return () => {
      const isStillChosen = item !== undefined && item === this.#item;
      return ['SelectedItem', isStillChosen ? this.values.index() : index, item ?? (label ? { label } : {})];
    };
  }

  onGiven(key: 'SelectedItem' | 'StringValue'): void {
    this.#lastGiven.set(key);
    this.#item = this.#itemAtIndex();
  }

  /** An application that sets the index and the whole list in one go, in either order, means it for the new list. */
  holdIndex(): void {
    this.#isIndexHeld = true;
    queueMicrotask(() => (this.#isIndexHeld = false));
  }

  onItemsChanged(change: CollectionChange<unknown>): void {
    if (this.#item) this.values.moveTo(this.#indexAfter(change, this.#item));
    this.#item = this.#itemAtIndex();
  }

  #indexAfter({ action, oldIndex, newIndex }: CollectionChange<unknown>, chosen: CollectionItem): number {
    const index = this.values.index();
    if (action === 'insert') return newIndex <= index ? index + 1 : index;
    if (action === 'remove') return oldIndex === index ? -1 : index - Number(oldIndex < index);
    if (action === 'replace' || this.#isIndexHeld || this.#itemAtIndex() === chosen) return index;

    // A new list often has new objects. One in which the label is gone too, as after translating, keeps the index.
    const items = [...(this.values.items() ?? [])];
    const hasItsLabel = (item?: CollectionItem): boolean => !!chosen.label && item?.label === chosen.label;
    if (items.includes(chosen)) return items.indexOf(chosen);
    return hasItsLabel(items[index]) || !items.some(hasItsLabel) ? index : items.findIndex(hasItsLabel);
  }

  #itemAtIndex(): CollectionItem | undefined {
    const [items, index] = [this.values.items(), this.values.index()];
    return items && index >= 0 && index < items.getCount() ? items.getItem(index) : undefined;
  }
}
