import type { CommandEntry } from '../definition/command-index.js';
import { isUnnamed } from '../definition/marks.js';
import type { UseKind } from '../definition/walk.js';
import { UICollection } from './collection.js';
import type { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import type { CollectionItem } from './properties.js';
import { Signal } from './signal.js';

export const QUICK_ACCESS_LIMIT = 20;

const NOT_FOR_THE_TOOLBAR = new Set<UseKind | undefined>([
  undefined,
  'applicationMenu',
  'recentItems',
  'quickAccessToolbar',
  'helpButton',
  'tabGroup',
  'tab',
  'menuGroup',
  'contextMap',
  'slot',
]);

/** Controls and groups can go on the toolbar, if they have a name that will mean the same next time. */
export function suitsToolbar({ kind, use, name }: CommandEntry): boolean {
  return (
    !NOT_FOR_THE_TOOLBAR.has(kind) &&
    (use?.command !== undefined || kind === 'splitButton') &&
    !isUnnamed(name)
  );
}

/** What the user is offered. A whole font control may be on the toolbar, but only its parts are added. */
export function isOffered(entry: CommandEntry): boolean {
  return suitsToolbar(entry) && entry.kind !== 'fontControl';
}

/** The toolbar's `ItemsSource`. It refuses what the toolbar cannot show, and passes over what is there already. */
class ToolbarItems extends UICollection<CollectionItem> {
  constructor(private readonly commandOf: (item: CollectionItem) => CommandState) {
    super();
  }

  override insert(index: number, item: CollectionItem): void {
    if (this.#check([...this, item]).length > this.getCount()) super.insert(index, item);
  }

  override replace(index: number, item: CollectionItem): void {
    const others = [...this].filter((_, at) => at !== index);
    if (this.#check([...others, item]).length > others.length) super.replace(index, item);
  }

  override reset(items: Iterable<CollectionItem>): void {
    super.reset(this.#check([...items]));
  }

  #check(items: CollectionItem[]): CollectionItem[] {
    const distinct = [...new Map(items.map((item) => [this.commandOf(item), item])).values()];
    if (distinct.length <= QUICK_ACCESS_LIMIT) return distinct;
    throw new RangeError(`The Quick Access Toolbar holds at most ${QUICK_ACCESS_LIMIT} commands.`);
  }
}

/** What is on the Quick Access Toolbar. */
export class QuickAccess {
  readonly items: UICollection<CollectionItem> = new ToolbarItems((item) => this.#commandOf(item));
  /** The commands on show. */
  readonly commands = new Signal<CommandState[]>([]);
  /** Every name that was chosen, those that the markup lacks just now included. Unset, the defaults apply. */
  #chosen: string[] | undefined;
  /** The application's defaults, if `updateProperty` has changed those of the markup. */
  #answered: string[] | undefined;
  #isSyncing = false;

  constructor(private readonly model: RibbonModel) {
    this.items.onChanged(() => this.#onItemsChanged());
  }

  /** Undefined while the toolbar is as the application has it. */
  get names(): string[] | undefined {
    this.commands.track();
    return this.#chosen;
  }

  set names(names: string[] | undefined) {
    this.#chosen = names && [...new Set(names)];
    this.sync();
  }

  /** What the application puts there. */
  get defaults(): CommandState[] {
    if (this.#answered) return this.#answered.flatMap((name) => this.model.find(name) ?? []);
    const { defaults = [] } = this.model.structure.peek()?.definition.quickAccessToolbar ?? {};
    return defaults.filter(({ isChecked = true }) => isChecked).map((use) => this.model.commandOf(use));
  }

  /** One of the application's defaults needs no name, though without one it does not outlast a change of the toolbar. */
  suits(command: CommandState): boolean {
    return suitsToolbar(command.entry) || (isUnnamed(command.name) && this.defaults.includes(command));
  }

  has(command: CommandState): boolean {
    return this.commands.get().includes(command);
  }

  canAdd(command: CommandState): boolean {
    return isOffered(command.entry) && !this.has(command) && this.commands.get().length < QUICK_ACCESS_LIMIT;
  }

  /** The user's way to add a command, or to remove it. */
  toggle(command: CommandState): void {
    const at = this.commands.peek().indexOf(command);
    this.model.settings.userChanges++;
    this.model.guard(() =>
      at < 0 ? this.items.add({ commandId: command.command.id }) : this.items.removeAt(at),
    );
  }

  /** Brings the collection in line with the chosen names and the loaded markup. */
  sync(): void {
    const { model } = this;
    if (!model.isLoaded) this.#answered = undefined;
    const toolbar = model.structure.peek()?.definition.quickAccessToolbar;
    const wanted = this.#chosen?.map((name) => model.find(name)) ?? this.defaults;
    const commands = [...new Set(wanted)].filter(
      (command) => command && this.suits(command),
    ) as CommandState[];
    const items = commands.slice(0, QUICK_ACCESS_LIMIT).map(({ command }) => ({ commandId: command.id }));

    if (toolbar) model.commandOf(toolbar).pinItems(this.items);
    this.#isSyncing = true;
    if (JSON.stringify(items) === JSON.stringify([...this.items])) this.#onItemsChanged();
    else model.guard(() => this.items.reset(items));
  }

  #onItemsChanged(): void {
    const before = this.commands.peek().map(({ name }) => name);
    const commands = [...this.items].map((item) => this.#commandOf(item));
    if (!this.#isSyncing) {
      const names = commands.map(({ name }) => name);
      this.#chosen?.forEach(
        (name, at) => before.includes(name) || names.includes(name) || names.splice(at, 0, name),
      );
      if (this.model.callbacks.isAnswering && !this.#chosen) this.#answered = names;
      else this.#chosen = names;
    }
    this.#isSyncing = false;
    this.commands.set(commands);
  }

  #commandOf({ commandId }: CollectionItem): CommandState {
    const command = commandId === undefined ? undefined : this.model.find(commandId);
    if (command && this.suits(command)) return command;
    throw new Error(
      `The Quick Access Toolbar takes the ribbon's controls and groups. commandId "${commandId}" is neither.`,
    );
  }
}
