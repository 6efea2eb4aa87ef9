import type { CommandEntry, CommandIndex } from '../definition/command-index.js';
import type { CommandUse, ModeBound } from '../definition/controls.js';
import type { Diagnostic } from '../definition/diagnostic.js';
import type { ContextMapDefinition, RibbonDefinition } from '../definition/ribbon.js';
import type { CustomTemplates } from '../layout/group-layout.js';
import type { UIApplication, UIEventLogger, UILoggedEvent, UIRibbon, ViewVerb } from './application.js';
import { CommandState, type CommandOwner } from './command-state.js';
import { Customization } from './customization.js';
import { GlobalProperties } from './global-properties.js';
import { Previews } from './previews.js';
import type { Command, CommandRef, Execution, ExecutionVerb, PropertyKey } from './properties.js';
import type { PropertyCell } from './property-cell.js';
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
  failed(error: unknown, isThrown?: boolean): void;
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
  logger: UIEventLogger | null = null;
  /** Counts calls of `loadUI` and `destroy`, so that an overtaken load can tell. */
  loadCount = 0;
  isLoading = false;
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
  readonly refreshQueue = new RefreshQueue();
  readonly invalidatedForAll = new Set<PropertyKey>();
  resources = this.#resourcesFor({});

  /** By name. A command that later markup lacks stays here, so its values are there if it returns. */
  readonly #commands = new Map<string, CommandState>();

  get definition(): RibbonDefinition | undefined {
    return this.structure.get()?.definition;
  }

  /** Markup is loaded, and no other is on its way. */
  get isSettled(): boolean {
    return this.structure.peek() !== undefined && !this.isLoading;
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
    for (const command of this.commands) command.askAgain();
  }

  /** Replaces the structure. Commands keep their values and handlers by name. */
  install(structure: Structure, options: LoadOptions): void {
    this.previews.cancel();
    this.resources = this.#resourcesFor(options);
    this.structure.set(structure);
    for (const command of [...this.commands]) {
      const entry = structure.index.find(command.name);
      if (entry?.name === command.name) command.rebind(entry);
      else command.retire();
    }
    this.quickAccess.sync();
  }

  uninstall(): void {
    this.previews.cancel();
    this.refreshQueue.clear();
    for (const command of [...this.commands]) command.dispose();
    if (this.structure.peek()) this.viewChanged('destroy');
    this.#commands.clear();
    this.invalidatedForAll.clear();
    this.structure.set(undefined);
    this.quickAccess.sync();
    this.tabs.wanted.set(undefined);
    this.modes.set(1);
  }

  /** The one door through which a user's action reaches the application. */
  execute(state: CommandState, verb: ExecutionVerb, execution: Execution): void {
    const { command } = state;
    state.execute(command, verb, ...execution);
    this.host?.executed(command, verb, execution);
  }

  viewChanged(verb: ViewVerb): void {
    this.guard(() => this.application.onViewChanged?.(this.view, verb));
  }

  log(event: UILoggedEvent): void {
    this.guard(() => this.logger?.onUIEvent(event));
  }

  guard<T>(callback: () => T): T | undefined {
    try {
      const result = untracked(callback);
      if (result instanceof Promise) result.catch((error: unknown) => this.report(error));
      return result;
    } catch (error) {
      this.report(error);
      return undefined;
    }
  }

  report(error: unknown): void {
    if (this.host) untracked(() => this.host?.failed(error));
    else console.error(error);
  }

  queueRefresh(cell: PropertyCell): void {
    this.refreshQueue.add(cell);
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
    return new Resources(options, this.pixelRatio, (callback) => this.guard(callback));
  }
}
