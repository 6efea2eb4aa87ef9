import type { CollectionChange } from './collection.js';
import type { CommandState } from './command-state.js';
import type { CollectionItem, Execution } from './properties.js';
import { Signal } from './signal.js';

/** The choice of a gallery or combo box. It stays on its item while the items around it come and go. */
export class Choice {
  /** Whether a combo box may commit text that is not in its list. */
  accepts: (text: string) => boolean = () => true;

  /** A combo box shows its selected item or its text, whichever was given last. */
  readonly #lastGiven = new Signal<'SelectedItem' | 'StringValue'>('StringValue');
  /** Undefined also while the index lies beyond the items, which may be still to come. */
  #item: CollectionItem | undefined;
  #isIndexHeld = false;

  /** `moveTo` changes `SelectedItem` without counting as a new choice. */
  constructor(
    private readonly command: CommandState,
    private readonly moveTo: (index: number) => void,
  ) {}

  /** What a combo box shows. The handler is asked first for what is stale. */
  get text(): string {
    for (const key of ['ItemsSource', 'SelectedItem', 'StringValue'] as const) this.command.get(key);
    return this.knownText;
  }

  /** The same as far as it is known, without a question to the handler. */
  get knownText(): string {
    const text = this.command.known('StringValue');
    return text && this.#lastGiven.get() === 'StringValue' ? text : (this.#itemAtIndex()?.label ?? '');
  }

  get #index(): number {
    return this.command.known('SelectedItem');
  }

  /** What the application is told when a preview is abandoned: the choice as it is now, wherever it is by then. */
  undo(): () => Execution {
    const [index, item, label] = [this.command.get('SelectedItem'), this.#itemAtIndex(), this.knownText];
    return () => {
      const isStillChosen = item !== undefined && item === this.#item;
      return ['SelectedItem', isStillChosen ? this.#index : index, item ?? (label ? { label } : {})];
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
    if (this.#item) this.moveTo(this.#indexAfter(change, this.#item));
    this.#item = this.#itemAtIndex();
  }

  #indexAfter({ action, oldIndex, newIndex }: CollectionChange<unknown>, chosen: CollectionItem): number {
    const index = this.#index;
    if (action === 'insert') return newIndex <= index ? index + 1 : index;
    if (action === 'remove') return oldIndex === index ? -1 : index - Number(oldIndex < index);
    if (action === 'replace' || this.#isIndexHeld || this.#itemAtIndex() === chosen) return index;

    // A new list often has new objects. One in which the label is gone too, as after translating, keeps the index.
    const items = [...this.command.known('ItemsSource')];
    const hasItsLabel = (item?: CollectionItem): boolean => !!chosen.label && item?.label === chosen.label;
    if (items.includes(chosen)) return items.indexOf(chosen);
    return hasItsLabel(items[index]) || !items.some(hasItsLabel) ? index : items.findIndex(hasItsLabel);
  }

  #itemAtIndex(): CollectionItem | undefined {
    const [items, index] = [this.command.known('ItemsSource'), this.#index];
    return index >= 0 && index < items.getCount() ? items.getItem(index) : undefined;
  }
}
