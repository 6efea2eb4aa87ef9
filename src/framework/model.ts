import type { CommandEntry, CommandIndex } from '../definition/command-index.js';
import { CONTROL_KINDS } from '../definition/control-kinds.js';
import type {
  CommandUse,
  ControlDefinition,
  ModeBound,
  SplitButtonDefinition,
} from '../definition/controls.js';
import type { Diagnostic } from '../definition/diagnostic.js';
import { fontPartsOf, type FontPartName } from '../definition/font-parts.js';
import { isUnnamed, marksOf } from '../definition/marks.js';
import type { ContextMapDefinition, RibbonDefinition } from '../definition/ribbon.js';
import { isNoChange, takeValue } from './actions.js';
import type { UIApplication, UIEventLogger, UILoggedEvent, UIRibbon, ViewVerb } from './application.js';
import { Callbacks, logError } from './callbacks.js';
import { CommandState, type CommandOwner } from './command-state.js';
import { Customization } from './customization.js';
import { FontPart } from './font-part.js';
import { declareGalleryCommands, isCommandGallery } from './gallery-commands.js';
import { GlobalProperties } from './global-properties.js';
import { Loader } from './loader.js';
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
import { RefreshQueue, type Clock } from './refresh-queue.js';
import { Resources, type LoadOptions } from './resources.js';
import { RibbonView } from './ribbon-view.js';
import { Settings } from './settings.js';
import { Signal, untracked } from './signal.js';
import { Structure } from './structure.js';
import { Tabs } from './tabs.js';
import { WaitingCalls } from './waiting-calls.js';

/** What the model needs from the element that draws it. */
export interface RibbonHost {
  pageUrl(): string;
  /** Its `markup` or `src` has been set, and it has yet to call `loadUI`. */
  hasSourceToLoad(): boolean;
  /** The window that shows it. */
  clock(): Clock;
  /** Runs the work of a load and draws the result. What the user is in the middle of stays as it is. */
  redrawAfter(load: () => void): void;
  height(): number;
  showContextPopup(map: ContextMapDefinition, x: number, y: number): void;
  loaded(diagnostics: Diagnostic[]): void;
  /** `isThrown`: the caller gets the error as well. */
  failed(error: unknown, command: Command | undefined, isThrown: boolean): void;
  executed(command: Command, verb: ExecutionVerb, execution: Execution, circumstances?: Circumstances): void;
}

/** What the element gives in the page's language. */
export interface Language {
  /** What to call a command that has no text and no name of its own. */
  untitled(): string;
  fontPart(part: FontPartName): string;
  locale(): string | undefined;
}

/** What the host needs to know of an action beyond what the handler hears. */
export interface Circumstances {
  /** Where the user acted. */
  origin: object;
  /** The user chose what was chosen already. */
  isNoChange: boolean;
}

/** The keys that change as the user types, and move nothing. */
const STATE_KEYS = new Set<PropertyKey>([
  'Enabled',
  ...Object.values(CONTROL_KINDS).flatMap(({ valueKeys }) => valueKeys),
]);

const NO_ENTRY: CommandEntry = {
  id: -1,
  name: '',
  isAnonymous: true,
  type: 'unknown',
  declaration: undefined,
};

/** The state of one ribbon. `UIFramework` is the application's door to it, and the elements draw it. */
export class RibbonModel implements CommandOwner {
  application: UIApplication = {};
  host: RibbonHost | undefined;
  language: Language = { untitled: () => '', fontPart: String, locale: () => undefined };
  logger: UIEventLogger | null = null;
  isDestroyed = false;

  readonly structure = new Signal<Structure | undefined>(undefined);
  readonly loader: Loader = new Loader(this);
  readonly waiting: WaitingCalls = new WaitingCalls(this);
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
  readonly refreshQueue = new RefreshQueue(() => this.host?.clock());
  readonly invalidatedForAll = new Set<PropertyKey>();
  resources = this.resourcesFor({});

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
    return this.isLoaded && !this.loader.isLoading && !this.host?.hasSourceToLoad();
  }

  /** The commands that have been needed so far. */
  get commands(): Iterable<CommandState> {
    return this.#commands.values();
  }

  /** A part that a load has taken away may still be drawn once more. It gets a command that does nothing. */
  commandOf(use: CommandUse): CommandState {
    const entry = this.structure.peek()?.index.lookUp(use);
    const known = this.customization.custom.commandOf(use) ?? (entry && this.#stateOf(entry));
    if (known) return known;
    const idle = new CommandState(NO_ENTRY, this);
    idle.leaveRibbon();
    return idle;
  }

  /** A number that changes when a load changes this part or one inside it. Whatever reads it is drawn again then. */
  revisionOf(part: object): number {
    return this.structure.peek()?.revisionOf(part) ?? 0;
  }

  find(ref: CommandRef): CommandState | undefined {
    const entry = this.structure.get()?.index.find(typeof ref === 'object' ? ref?.name : ref);
    return entry && this.#stateOf(entry);
  }

  /** A font control's parts, or any other control itself. */
  partsOf(control: ControlDefinition): ControlDefinition[] {
    if (control.type !== 'fontControl') return [control];
    const { fontParts } = this.commandOf(control).entry;
    return fontPartsOf(control).flatMap((part) => fontParts?.[part] ?? []);
  }

  isInMode({ modes = [0] }: ModeBound): boolean {
    const mask = this.modes.get();
    return modes.some((mode) => mask & (1 << mode));
  }

  isVisible(use: CommandUse): boolean {
    const shown = marksOf(use).isButtonHalf ? (use as SplitButtonDefinition).buttonItem! : use;
    return this.commandOf(shown).get('Visible');
  }

  /** Commands that an earlier application served are created anew for this one. */
  setApplication(application: UIApplication): void {
    for (const command of [...this.commands]) command.releaseHandler();
    this.application = application;
    for (const command of this.commands) command.askNewHandler();
  }

  /**
   * Takes the ribbon's own copy of a definition. Commands keep their values and handlers by name. So do those that
   * it lacks, in case they return, unless it `frees` them.
   */
  install(definition: RibbonDefinition, options: LoadOptions, frees: boolean): void {
    const earlierResources = this.resources;
    const structure = this.structure.peek();
    this.isDestroyed = false;
    if (options !== earlierResources.options) this.resources = this.resourcesFor(options);
    if (structure) {
      this.structure.touch();
      structure.update(definition);
      this.#rebindCommands(structure.index, earlierResources, frees);
      this.widths.touch();
    } else {
      this.structure.set(new Structure(definition));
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

  /**
   * Runs a command for the user: its control takes the new value, any preview ends, and the application hears of it.
   * `beforeExecute` comes just before that, with the command and the values that it will hear.
   */
  run(
    origin: object,
    source: CommandState,
    action: Execution,
    beforeExecute: (command: CommandState, execution: Execution) => void,
  ): void {
    const [command, execution] = source.resolve(action);
    const circumstances = { origin, isNoChange: isNoChange(command, execution) };
    takeValue(command, execution);
    this.previews.endFor(command);
    beforeExecute(command, execution);
    this.execute(command, 'execute', execution, circumstances);
  }

  /** The one door through which a user's action reaches the application. */
  execute(
    state: CommandState,
    verb: ExecutionVerb,
    execution: Execution,
    circumstances?: Circumstances,
  ): void {
    const { command } = state;
    if (this.isDestroyed) return;
    state.execute(command, verb, ...execution);
    this.guard(() => this.host?.executed(command, verb, execution, circumstances), command);
  }

  resourcesFor(options: LoadOptions): Resources {
    return new Resources(options, this.pixelRatio, this.callbacks);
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
    if (key === 'BooleanValue' && command.entry.radioGroup && command.known(key))
      this.#uncheckOthers(command);
    if (key === 'ContextAvailable' && command.known(key) === 'active') this.tabs.activate(command);
  }

  #rebindCommands(index: CommandIndex, earlierResources: Resources, frees: boolean): void {
    const entryOf = ({ name }: CommandState): CommandEntry | undefined => {
      const entry = index.find(name);
      return entry?.name === name ? entry : undefined;
    };
    const previewed = this.previews.command;
    if (previewed && entryOf(previewed)?.type !== previewed.command.type) this.previews.cancel();
    for (const command of this.commands) {
      const entry = entryOf(command);
      if (entry && isCommandGallery(entry)) declareGalleryCommands(index, command.known('ItemsSource'));
    }
    const hasOtherImages = !this.resources.hasSameUrlsAs(earlierResources);
    for (const command of [...this.commands]) {
      const entry = entryOf(command);
      // The name of a part that had none may be given to another.
      const hadNoName = command.entry.isAnonymous && isUnnamed(command.entry.use?.command);
      const isFontPart = command instanceof FontPart;
      if (entry && Boolean(entry.partOf) !== isFontPart) this.#free(command);
      else if (entry) command.rebind(entry, earlierResources);
      else if (hadNoName || (frees && command.isInRibbon)) this.#free(command);
      else command.leaveRibbon();
      if (hasOtherImages) command.redraw();
    }
  }

  #free(command: CommandState): void {
    command.dispose();
    this.#commands.delete(command.name);
  }

  #uncheckOthers({ entry }: CommandState): void {
    for (const { name } of this.structure.peek()?.index.radioGroups.get(entry.radioGroup!) ?? []) {
      const other = this.#commands.get(name);
      if (name !== entry.name && other?.known('BooleanValue')) other.set('BooleanValue', false);
    }
  }

  #stateOf(entry: CommandEntry): CommandState {
    let state = this.#commands.get(entry.name);
    if (!state) {
      state = entry.partOf ? new FontPart(entry, this) : new CommandState(entry, this);
      this.#commands.set(entry.name, state);
    }
    return state;
  }
}
