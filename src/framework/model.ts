import type { CommandEntry, CommandIndex } from '../definition/command-index.js';
import type { CommandUse, ModeBound } from '../definition/controls.js';
import type { Diagnostic } from '../definition/diagnostic.js';
import type { ContextMapDefinition, RibbonDefinition } from '../definition/ribbon.js';
import type { CustomTemplates } from '../layout/group-layout.js';
import type { UIApplication, UIEventLogger, UILoggedEvent, UIRibbon, ViewVerb } from './application.js';
import { Callbacks, logError } from './callbacks.js';
import { CommandState, type CommandOwner } from './command-state.js';
import { Customization } from './customization.js';
import { declareGalleryCommands, isCommandGallery } from './gallery-commands.js';
import { GlobalProperties } from './global-properties.js';
import { Previews } from './previews.js';
import type {
  CollectionItem,
  Command,
  CommandRef,
  Execution,
  ExecutionVerb,
  PropertyKey,
} from './properties.js';
import { QuickAccess } from './quick-access.js';
import { RefreshQueue } from './refresh-queue.js';
import { Resources, type LoadOptions } from './resources.js';
import { RibbonView } from './ribbon-view.js';
import { Settings } from './settings.js';
import { Signal, untracked } from './signal.js';
import { Tabs } from './tabs.js';

/** What the model needs from the element that draws it. */
export interface RibbonHost {
  pageUrl(): string;
  height(): number;
  showContextPopup(map: ContextMapDefinition, x: number, y: number): void;
  loaded(diagnostics: Diagnostic[]): void;
  /** `isThrown`: the caller gets the error as well. */
  failed(error: unknown, command: Command | undefined, isThrown: boolean): void;
  executed(command: Command, verb: ExecutionVerb, execution: Execution): void;
}

/** One load of markup. */
export interface Structure {
  definition: RibbonDefinition;
  index: CommandIndex;
  templates: CustomTemplates;
}

/** The keys that change as the user types, and move nothing. */
const STATE_KEYS = new Set<PropertyKey>([
  'Enabled',
  'BooleanValue',
  'SelectedItem',
  'StringValue',
  'DecimalValue',
  'FontProperties',
]);

/** The state of one ribbon. `UIFramework` is the application's door to it, and the elements draw it. */
export class RibbonModel implements CommandOwner {
  /** The elements set this, to fetch their code for what a ribbon uses, before it is installed. */
  static prepare: ((structure: Structure) => Promise<unknown>) | undefined;

  application: UIApplication = {};
  host: RibbonHost | undefined;
  /** What to call a command that has no text and no name of its own. The element gives it in its language. */
  untitled: () => string = () => '';
  logger: UIEventLogger | null = null;
  /** Counts calls of `loadUI` and `destroy`, so that an overtaken load can tell. */
  loadCount = 0;
  isLoading = false;
  isDestroyed = false;
  /** The diagnostics of a load that finished before there was an element to announce it. */
  unannounced: Diagnostic[] | undefined;

  readonly structure = new Signal<Structure | undefined>(undefined);
  readonly modes = new Signal(1);
  readonly viewable = new Signal(true);
  readonly pixelRatio = new Signal(1);
  /** Touched when a value is set that may make a control wider or narrower. */
  readonly widths = new Signal(undefined);
  readonly tabs = new Tabs(this);
  readonly customization: Customization = new Customization(this);
  readonly settings: Settings = new Settings(this);
  readonly quickAccess: QuickAccess = new QuickAccess(this);
  readonly previews: Previews = new Previews(this);
  readonly globals = new GlobalProperties();
  readonly view: UIRibbon = new RibbonView(this);
  readonly callbacks = new Callbacks((error, command) => this.report(error, command));
  readonly refreshQueue = new RefreshQueue();
  readonly invalidatedForAll = new Set<PropertyKey>();
  resources = this.#resourcesFor({});

  /** By name. A command that later markup lacks stays here, so its values are there if it returns. */
  readonly #commands = new Map<string, CommandState>();
  /** The structure is gone for the application, but stays until the ribbon has finished what it was doing. */
  #isLingering = false;

  get definition(): RibbonDefinition | undefined {
    return this.structure.get()?.definition;
  }

  get isLoaded(): boolean {
    return this.structure.peek() !== undefined && !this.#isLingering;
  }

  /** Markup is loaded, and no other is on its way. */
  get isSettled(): boolean {
    return this.isLoaded && !this.isLoading;
  }

  /** The commands that have been needed so far. */
  get commands(): Iterable<CommandState> {
    return this.#commands.values();
  }

  commandOf(use: CommandUse): CommandState {
    return this.#stateOf(this.structure.peek()!.index.of(use));
  }

  find(ref: CommandRef): CommandState | undefined {
    const entry = this.structure.peek()?.index.find(typeof ref === 'object' ? ref?.name : ref);
    return entry && this.#stateOf(entry);
  }

  isInMode({ modes = [0] }: ModeBound): boolean {
    const mask = this.modes.get();
    return modes.some((mode) => mask & (1 << mode));
  }

  isVisible(use: CommandUse): boolean {
    return this.commandOf(use).get('Visible');
  }

  /** Commands that an earlier application served are created anew for this one. */
  setApplication(application: UIApplication): void {
    for (const command of [...this.commands]) command.retire();
    this.application = application;
    for (const command of this.commands) command.askNewHandler();
  }

  /** Replaces the structure. Commands keep their values and handlers by name. */
  install(structure: Structure, options: LoadOptions): void {
    const { index } = structure;
    this.isDestroyed = false;
    this.previews.cancel();
    this.resources = this.#resourcesFor(options);
    this.structure.set(structure);
    for (const command of this.commands) {
      const entry = index.find(command.name);
      if (entry && isCommandGallery(entry)) declareGalleryCommands(index, command.known('ItemsSource'));
    }
    for (const command of [...this.commands]) {
      const entry = index.find(command.name);
      if (entry?.name === command.name) command.rebind(entry);
      else command.retire();
    }
    this.quickAccess.sync();
  }

  uninstall(): void {
    this.previews.cancel();
    if (this.isDestroyed) return;
    this.isDestroyed = true;
    for (const command of [...this.commands]) command.dispose();
    if (this.structure.peek()) this.viewChanged('destroy');
    this.refreshQueue.clear();
    this.invalidatedForAll.clear();
    this.tabs.wanted.set(undefined);
    this.modes.set(1);

    const empty = (): void => {
      this.#isLingering = false;
      this.#commands.clear();
      this.structure.set(undefined);
      this.quickAccess.sync();
    };
    // A callback may come from the middle of drawing or running a command, which goes on when it returns.
    this.#isLingering = this.callbacks.isRunning;
    if (this.#isLingering) queueMicrotask(empty);
    else empty();
  }

  /** The one door through which a user's action reaches the application. */
  execute(state: CommandState, verb: ExecutionVerb, execution: Execution): void {
    const { command } = state;
    if (this.isDestroyed) return;
    state.execute(command, verb, ...execution);
    this.guard(() => this.host?.executed(command, verb, execution), command);
  }

  viewChanged(verb: ViewVerb): void {
    this.guard(() => this.application.onViewChanged?.(this.view, verb));
  }

  log(event: UILoggedEvent): void {
    this.guard(() => this.logger?.onUIEvent(event));
  }

  /** Runs the application's code, and reports what it throws. */
  guard<T>(callback: () => T, command?: Command): T | undefined {
    return this.callbacks.guard(callback, command);
  }

  report(error: unknown, command?: Command): void {
    if (this.host) untracked(() => this.host?.failed(error, command, false));
    else logError(error, command);
  }

  onItemsAdded({ entry }: CommandState, items: Iterable<CollectionItem>): void {
    const index = this.structure.peek()?.index;
    if (!index || index.find(entry.name) !== entry || !isCommandGallery(entry)) return;
    const declared = declareGalleryCommands(index, items);
    for (const each of declared) this.#commands.get(each.name)?.rebind(each);
    // The user may have put one of them on the toolbar in an earlier run.
    if (declared.some(({ name }) => this.quickAccess.names?.includes(name))) this.quickAccess.sync();
  }

  onPropertySet(command: CommandState, key: PropertyKey): void {
    if (!STATE_KEYS.has(key)) this.widths.touch();
    if (key === 'ContextAvailable' && command.known(key) === 'active') this.tabs.activate(command);
  }

  #stateOf(entry: CommandEntry): CommandState {
    let state = this.#commands.get(entry.name);
    if (!state) this.#commands.set(entry.name, (state = new CommandState(entry, this)));
    return state;
  }

  #resourcesFor(options: LoadOptions): Resources {
    return new Resources(options, this.pixelRatio, this.callbacks);
  }
}
