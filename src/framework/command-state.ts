import type { CommandEntry } from '../definition/command-index.js';
import { isThenable } from '../definition/describe-value.js';
import type { CommandMarks } from '../definition/marks.js';
import type { CommandDefinition } from '../definition/ribbon.js';
import { isSameValue, snapshot } from '../definition/same-value.js';
import type { ExecuteArguments, UICommandHandler } from './application.js';
import { Choice } from './choice.js';
import { checkItemsWith, UICollection, type CollectionChange } from './collection.js';
import { fontToFillIn, withFontFields } from './font-values.js';
import { HandlerLink, type HandlerSource } from './handler-link.js';
import { checkItem, isCollectionKey } from './item-rules.js';
import type {
  CollectionItem,
  Command,
  Execution,
  FontProperties,
  PropertyInput,
  PropertyKey,
  PropertyValues,
} from './properties.js';
import { ownCollection, PropertyCell, type CellOwner } from './property-cell.js';
import { checkValue, PROPERTY_RULES } from './property-rules.js';
import type { RefreshQueue } from './refresh-queue.js';
import { Resources } from './resources.js';

/** What a command needs from the framework around it. */
export interface CommandOwner extends HandlerSource {
  /** `destroy` has been called, so no handler may be. */
  readonly isDestroyed: boolean;
  readonly resources: Resources;
  readonly customization: { labelOf(command: string): string | undefined };
  /** Keys that were invalidated for all commands, those not yet created included. */
  readonly invalidatedForAll: ReadonlySet<PropertyKey>;
  readonly refreshQueue: RefreshQueue;
  readonly language: { untitled(): string };
  onPropertySet(command: CommandState, key: PropertyKey): void;
  onItemsAdded(command: CommandState, items: Iterable<CollectionItem>): void;
}

type UpdateProperty = (command: Command, key: PropertyKey, currentValue: unknown) => unknown;

/** The values and handler of one command. Every control that shows the command reads them here. */
export class CommandState implements CellOwner {
  command: Command;
  entry: CommandEntry;
  readonly #owner: CommandOwner;
  readonly #cells = new Map<PropertyKey, PropertyCell>();
  #choice: Choice | undefined;
  readonly #link: HandlerLink;
  #isInRibbon = true;
  /** Whether any handler has been asked for a value. */
  #hasAsked = false;

  constructor(entry: CommandEntry, owner: CommandOwner) {
    this.entry = entry;
    this.command = toCommand(entry);
    this.#owner = owner;
    this.#link = new HandlerLink(owner);
  }

  get name(): string {
    return this.command.name;
  }

  /** The command that the application knows. It is another only for a part of a font control. */
  get whole(): CommandState {
    return this;
  }

  get declaration(): CommandDefinition | undefined {
    return this.entry.declaration;
  }

  /** What resolves its texts and images. */
  get resources(): Resources {
    return (
      ((this.declaration as CommandMarks | undefined)?.resources as Resources | undefined) ??
      this.#owner.resources
    );
  }

  /** The label to show: the user's own for a tab or group that they renamed. The application never sees that. */
  get label(): string {
    const { kind } = this.entry;
    const renamed =
      kind === 'tab' || kind === 'group' ? this.#owner.customization.labelOf(this.name) : undefined;
    return renamed?.replaceAll('&', '&&') ?? this.get('Label');
  }

  /** What to call it when it has no text. A name that the ribbon made up is never told to the user. */
  get fallbackName(): string {
    return this.entry.isAnonymous ? this.#owner.language.untitled() : this.name;
  }

  /** For a gallery or combo box. */
  get choice(): Choice {
    return (this.#choice ??= new Choice(this, (index) => this.#cell('SelectedItem').set(index)));
  }

  /** The current value. The handler is asked first if the value is stale. */
  get<K extends PropertyKey>(key: K): PropertyValues[K] {
    return (this.#cell(key).get() ?? this.#fallback(key)) as PropertyValues[K];
  }

  /** As `get`, but undefined unless the application has set or answered it. */
  given<K extends PropertyKey>(key: K): PropertyValues[K] | undefined {
    return this.#cell(key).get() as PropertyValues[K] | undefined;
  }

  /** The value as far as it is known, without a question to the handler. */
  known<K extends PropertyKey>(key: K): PropertyValues[K] {
    return (this.#cell(key).track() ?? this.#fallback(key)) as PropertyValues[K];
  }

  /** A number that changes whenever the value does, also inside a collection. */
  versionOf(key: PropertyKey): number {
    this.get(key);
    return this.#cell(key).version;
  }

  /** The command that hears of an action on this one, and what it hears. They differ for the parts of a font control. */
  resolve(execution: Execution): [CommandState, Execution] {
    return [this, execution];
  }

  set<K extends PropertyKey>(key: K, value: PropertyInput<K>): void {
    checkValue(this.name, key, value);
    this.#cell(key).isStale = false;
    this.#store(key, value, true);
  }

  /** Forgets a value, so that the handler is asked for it as if it had never been given. */
  unset(key: PropertyKey): void {
    this.#cells.get(key)?.set(isCollectionKey(key) ? [] : undefined);
    this.invalidate(key);
  }

  /** Makes a collection this command's `ItemsSource` for good. */
  pinItems(items: UICollection<CollectionItem>): void {
    const cell = this.#cell('ItemsSource');
    if (!cell.isPinned) cell.set(items);
    cell.isPinned = true;
  }

  invalidate(key: PropertyKey): void {
    // A key that was never read is stale already, unless the markup supplies it.
    const cell = this.#cells.get(key) ?? (Resources.supplies(this.declaration, key) && this.#cell(key));
    if (!cell) return;
    const { callbacks, refreshQueue } = this.#owner;
    if (callbacks.isAnswering && !cell.isStale) return refreshQueue.postpone(cell);
    cell.isStale = true;
    if (cell.markStale()) refreshQueue.add(cell);
  }

  /** Gives the command a handler of its own, until the returned function is called. */
  setHandler(handler: UICommandHandler): () => void {
    this.#link.own = handler;
    this.askNewHandler();
    return () => {
      if (this.#link.own !== handler) return;
      this.#link.own = undefined;
      this.askNewHandler();
    };
  }

  execute(...parameters: ExecuteArguments): void {
    const handler = this.#handler();
    const execute = handler?.execute as ((...all: ExecuteArguments) => void) | undefined;
    if (execute) this.#owner.callbacks.guard(() => execute.apply(handler, parameters), this.command);
  }

  /** Follows the command of the same name after a load. `earlier` is what supplied its texts and images until now. */
  rebind(entry: CommandEntry, earlier = this.#owner.resources): void {
    const before = this.entry;
    const isOtherCommand = !this.#isInRibbon || entry.type !== this.command.type;
    if (isOtherCommand) this.releaseHandler();
    this.#isInRibbon = true;
    this.entry = entry;
    if (isOtherCommand || entry.id !== this.command.id) this.command = toCommand(entry);

    if (isOtherCommand || entry.kind !== before.kind || !isSameValue(entry.declaration, before.declaration)) {
      this.#askAgain(isOtherCommand && this.#hasAsked);
      this.redraw();
    } else if (
      this.resources === this.#owner.resources &&
      this.resources.translatesUnlike(earlier, this.name, entry.declaration, this.#cells.keys())
    ) {
      this.redraw();
    }
  }

  get isInRibbon(): boolean {
    return this.#isInRibbon;
  }

  /** Draws again whatever shows the command. */
  redraw(): void {
    for (const cell of this.#cells.values()) cell.touch();
  }

  /** For a command that a load has taken away. It keeps its values in case it returns, but no handler is called for it. */
  leaveRibbon(): void {
    this.#isInRibbon = false;
    this.releaseHandler();
  }

  /** Tells the application that it can let go of the handler. */
  releaseHandler(): void {
    this.#link.release(this.command);
  }

  dispose(): void {
    this.leaveRibbon();
    for (const cell of this.#cells.values()) cell.release();
  }

  /** A first handler is asked for what nobody has supplied, and one that replaces another for all but the markup's. */
  askNewHandler(): void {
    this.#askAgain(this.#hasAsked);
  }

  /** Calls the application's `updateProperty`. A cell does this when it is read while stale. */
  askHandler(key: PropertyKey): void {
    const handler = this.#handler();
    const updateProperty = handler?.updateProperty as UpdateProperty | undefined;
    if (!updateProperty) return;
    this.#hasAsked = true;
    // An index is answered for the new items, so it must not move again when they come.
    if (key === 'SelectedItem') this.#cells.get('ItemsSource')?.refresh();
    this.#owner.callbacks.guardAnswer(() => {
      const current = this.#currentValue(key);
      const handed = key === 'FontProperties' ? fontToFillIn(current as FontProperties) : snapshot(current);
      const answer = updateProperty.call(handler, this.command, key, handed);
      if (isThenable(answer)) return answer.then((late) => refuseLateAnswer(this.name, key, late));
      // An answer that repeats the markup leaves the markup in charge, so density and language still apply.
      if (answer === undefined || answer === null || isSameValue(answer, this.#currentValue(key))) return;
      checkValue(this.name, key, answer);
      return this.#store(key, answer);
    }, this.command);
  }

  onCollectionChanged(key: PropertyKey, change: CollectionChange<unknown>): void {
    if (key !== 'ItemsSource') return;
    const items = this.#cell(key).peek() as UICollection<CollectionItem>;
    if (change.action !== 'remove')
      this.#owner.onItemsAdded(this, change.action === 'reset' ? items : [change.newItem as CollectionItem]);
    this.#choice?.onItemsChanged(change);
  }

  #askAgain(includesAnswered: boolean): void {
    for (const [key, cell] of this.#cells) {
      const value = cell.peek();
      const isUnanswered = value === undefined || (value instanceof UICollection && value.getCount() === 0);
      if (isUnanswered ? !Resources.supplies(this.declaration, key) : includesAnswered) this.invalidate(key);
    }
  }

  #cell(key: PropertyKey): PropertyCell {
    let cell = this.#cells.get(key);
    if (!cell) {
      const isStale = !Resources.supplies(this.declaration, key) || this.#owner.invalidatedForAll.has(key);
      this.#cells.set(key, (cell = new PropertyCell(isStale, key, this)));
      if (isCollectionKey(key)) cell.set(this.#checked(key, ownCollection()));
    }
    return cell;
  }

  #fallback(key: PropertyKey): unknown {
    return this.resources.valueFor(this.name, this.declaration, key) ?? PROPERTY_RULES[key].initial();
  }

  #currentValue(key: PropertyKey): unknown {
    return key === 'StringValue' ? this.choice.knownText : this.known(key);
  }

  #store(key: PropertyKey, value: unknown, isExplicit = false): void {
    const cell = this.#cell(key);
    const before = cell.version;
    cell.set(key === 'FontProperties' ? withFontFields(this.known(key), value as object) : value);
    this.#checked(key, cell.peek());
    if (key === 'SelectedItem' || key === 'StringValue') this.choice.onGiven(key);
    if (cell.version !== before || isExplicit) this.#owner.onPropertySet(this, key);
  }

  /** Makes a collection refuse, from now on, any item that would not do for this key. */
  #checked<T>(key: PropertyKey, value: T): T {
    const { name } = this;
    if (isCollectionKey(key) && value instanceof UICollection)
      checkItemsWith(value, checkItem.bind(null, name, key));
    return value;
  }

  #handler(): UICommandHandler | undefined {
    const isServed = (): boolean => this.#isInRibbon && !this.#owner.isDestroyed;
    const handler = isServed() ? this.#link.get(this.command) : undefined;
    // Creating it calls the application, which may destroy the ribbon.
    return isServed() ? handler : undefined;
  }
}

function refuseLateAnswer(command: string, key: PropertyKey, answer: unknown): void {
  if (answer === undefined || answer === null) return;
  throw new TypeError(
    `Command "${command}": updateProperty answered ${key} with a promise. Call setUICommandProperty once the value is known.`,
  );
}

function toCommand({ id, name, type }: CommandEntry): Command {
  return Object.freeze({ id, name, type });
}
