import type { CommandEntry } from '../definition/command-index.js';
import type { CommandDefinition } from '../definition/ribbon.js';
import type { ExecuteArguments, PropertyAnswer, UIApplication, UICommandHandler } from './application.js';
import { UICollection } from './collection.js';
import type {
  CollectionItem,
  Command,
  Execution,
  ExecutionVerb,
  PropertyInput,
  PropertyKey,
  PropertyValues,
} from './properties.js';
import { PropertyCell, snapshot } from './property-cell.js';
import { checkValue, PROPERTY_RULES } from './property-rules.js';
import { Resources } from './resources.js';
import { Signal } from './signal.js';

/** What a command needs from the framework around it. */
export interface CommandOwner {
  readonly application: UIApplication;
  readonly resources: Resources;
  readonly customization: { labelOf(command: string): string | undefined };
  /** Keys that were invalidated for all commands, those not yet created included. */
  readonly invalidatedForAll: ReadonlySet<PropertyKey>;
  /** Runs the application's code, and reports what it throws. */
  guard<T>(callback: () => T): T | undefined;
  queueRefresh(cell: PropertyCell): void;
  onPropertySet(command: CommandState, key: PropertyKey): void;
}

type UpdateProperty = (command: Command, key: PropertyKey, currentValue: unknown) => PropertyAnswer;

/** The values and handler of one command. Every control that shows the command reads them here. */
export class CommandState {
  command: Command;
  entry: CommandEntry;
  readonly #owner: CommandOwner;
  readonly #cells = new Map<PropertyKey, PropertyCell>();
  /** Which of a combo box's two values was given last. */
  #lastChoice: Signal<PropertyKey> | undefined;
  #ownHandler: UICommandHandler | undefined;
  /** What `onCreateUICommand` gave, once it has been called. */
  #created: { handler?: UICommandHandler } | undefined;

  constructor(entry: CommandEntry, owner: CommandOwner) {
    this.entry = entry;
    this.command = toCommand(entry);
    this.#owner = owner;
  }

  get name(): string {
    return this.command.name;
  }

  get declaration(): CommandDefinition | undefined {
    return this.entry.declaration;
  }

  /** The label to show: the user's own for a tab or group that they renamed. The application never sees that. */
  get label(): string {
    const { kind } = this.entry;
    const renamed =
      kind === 'tab' || kind === 'group' ? this.#owner.customization.labelOf(this.name) : undefined;
    return renamed?.replaceAll('&', '&&') ?? this.get('Label');
  }

  /** The current value. The handler is asked first if the value is stale. */
  get<K extends PropertyKey>(key: K): PropertyValues[K] {
    return (this.#cell(key).get() ?? this.#fallback(key)) as PropertyValues[K];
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

  /** What a combo box shows: its selected item or its text, whichever was given last. */
  get text(): string {
    const index = this.get('SelectedItem');
    const text = this.get('StringValue');
    const items = this.get('ItemsSource');
    if (text && this.#choice().get() === 'StringValue') return text;
    return (index >= 0 && index < items.getCount() && items.getItem(index).label) || '';
  }

  /** Whether a combo box may commit text that is not in its list. */
  accepts(_text: string): boolean {
    return true;
  }

  /** The command that hears of an action on this one, and what it hears. They differ for the parts of a font control. */
  resolve(_verb: ExecutionVerb, execution: Execution): [CommandState, Execution] {
    return [this, execution];
  }

  set<K extends PropertyKey>(key: K, value: PropertyInput<K>): void {
    checkValue(this.name, key, value);
    this.#cell(key).isStale = false;
    this.#store(key, value, true);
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
    cell.isStale = true;
    if (cell.putInDoubt()) this.#owner.queueRefresh(cell);
  }

  /** Gives the command a handler of its own, until the returned function is called. */
  setHandler(handler: UICommandHandler): () => void {
    this.#ownHandler = handler;
    this.askAgain();
    return () => {
      if (this.#ownHandler !== handler) return;
      this.#ownHandler = undefined;
      this.askAgain();
    };
  }

  execute(...parameters: ExecuteArguments): void {
    const handler = this.#handler();
    const execute = handler?.execute as ((...all: ExecuteArguments) => void) | undefined;
    this.#owner.guard(() => execute?.apply(handler, parameters));
  }

  /** Follows the command of the same name in newly loaded markup. */
  rebind(entry: CommandEntry): void {
    const isSame = entry.id === this.command.id && entry.type === this.command.type;
    if (entry.type !== this.command.type) this.retire();
    this.entry = entry;
    if (!isSame) this.command = toCommand(entry);
    this.askAgain();
  }

  /** Tells the application that it can let go of the handler. Values are kept. */
  retire(): void {
    const created = this.#created;
    this.#created = undefined;
    if (created)
      this.#owner.guard(() => this.#owner.application.onDestroyUICommand?.(this.command, created.handler));
  }

  dispose(): void {
    this.retire();
    for (const cell of this.#cells.values()) cell.release();
  }

  /** After a change of handler or markup, what nobody has supplied may have an answer. */
  askAgain(): void {
    for (const [key, cell] of this.#cells) {
      const value = cell.peek();
      const isUnanswered = value === undefined || (value instanceof UICollection && value.getCount() === 0);
      if (isUnanswered && !Resources.supplies(this.declaration, key)) this.invalidate(key);
    }
  }

  #cell(key: PropertyKey): PropertyCell {
    let cell = this.#cells.get(key);
    if (!cell) {
      const isStale = !Resources.supplies(this.declaration, key) || this.#owner.invalidatedForAll.has(key);
      cell = new PropertyCell(isStale, key, this);
      if (key === 'ItemsSource' || key === 'Categories') cell.set(new UICollection());
      this.#cells.set(key, cell);
    }
    return cell;
  }

  #choice(): Signal<PropertyKey> {
    return (this.#lastChoice ??= new Signal<PropertyKey>('StringValue'));
  }

  #fallback(key: PropertyKey): unknown {
    return this.#owner.resources.valueFor(this.name, this.declaration, key) ?? PROPERTY_RULES[key].initial();
  }

  /** For its cells. */
  ask(key: PropertyKey): void {
    const handler = this.#handler();
    const updateProperty = handler?.updateProperty as UpdateProperty | undefined;
    if (!updateProperty) return;
    this.#owner.guard(() => {
      const answer = updateProperty.call(handler, this.command, key, snapshot(this.known(key)));
      if (answer === undefined || answer === null) return;
      checkValue(this.name, key, answer);
      // An answer that only repeats the markup leaves the markup in charge, so density and language still apply.
      if (this.#cell(key).peek() !== undefined || answer !== this.#fallback(key)) this.#store(key, answer);
    });
  }

  #store(key: PropertyKey, value: unknown, isExplicit = false): void {
    const cell = this.#cell(key);
    const before = cell.version;
    cell.set(key === 'FontProperties' ? withFields(this.known(key), value as object) : value);
    if (key === 'SelectedItem' || key === 'StringValue') this.#choice().set(key);
    if (cell.version !== before || isExplicit) this.#owner.onPropertySet(this, key);
  }

  #handler(): UICommandHandler | undefined {
    if (this.#ownHandler) return this.#ownHandler;
    if (!this.#created) {
      // Marked first: the application may call back into the framework for this command.
      const created = (this.#created = {} as { handler?: UICommandHandler });
      created.handler = this.#owner.guard(() => this.#owner.application.onCreateUICommand?.(this.command));
    }
    return this.#created?.handler;
  }
}

function withFields(whole: object, part: object): object {
  return { ...whole, ...Object.fromEntries(Object.entries(part).filter(([, value]) => value !== undefined)) };
}

function toCommand({ id, name, type }: CommandEntry): Command {
  return Object.freeze({ id, name, type });
}
