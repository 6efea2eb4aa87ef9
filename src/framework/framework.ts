import type { ContextMapDefinition, RibbonDefinition } from '../definition/ribbon.js';
import type {
  UIApplication,
  UICommandHandler,
  UIContextualUI,
  UIEventLogger,
  UIRibbon,
} from './application.js';
import { UICollection } from './collection.js';
import type { CommandState } from './command-state.js';
import type { GlobalKey, GlobalValues } from './global-properties.js';
import { invalidatedKeys, type InvalidationFlags } from './invalidation.js';
import { RibbonModel } from './model.js';
import { toModeMask } from './modes.js';
import type { CommandRef, PropertyInput, PropertyKey, PropertyValues } from './properties.js';
import { snapshot } from './property-cell.js';
import { checkKey, checkValue, PROPERTY_RULES } from './property-rules.js';
import type { LoadOptions } from './resources.js';
import { untracked } from './signal.js';
import { readSource, type ReadSource, type RibbonSource } from './source.js';

/** Stands for every command in `invalidateUICommand`. */
export const ALL_COMMANDS = 0;

/** A call about a command that the markup, still on its way, has yet to declare. */
interface WaitingCall {
  command: CommandRef;
  key: PropertyKey | undefined;
  value?: unknown;
  apply(state: CommandState): void;
}

const models = new WeakMap<UIFramework, RibbonModel>();

/** For the elements only: the state behind a framework. */
export function modelOf(framework: UIFramework): RibbonModel {
  const model = models.get(framework);
  if (!model) throw new TypeError('The framework of a <ui-ribbon> must be a UIFramework.');
  return model;
}

const nameOf = (command: CommandRef): string => String(typeof command === 'object' ? command?.name : command);

const unknownCommand = (command: CommandRef, key: PropertyKey | undefined): Error =>
  new Error(`The ribbon has no command "${nameOf(command)}"${key ? ` (property ${key})` : ''}.`);

/** Drives a `<ui-ribbon>`. It mirrors `IUIFramework`. */
export class UIFramework {
  readonly #model = new RibbonModel();
  #options: LoadOptions | undefined;
  #waiting: WaitingCall[] = [];

  constructor() {
    models.set(this, this.#model);
  }

  /** What is loaded now. */
  get definition(): RibbonDefinition | undefined {
    return this.#model.structure.peek()?.definition;
  }

  /** The options with which it was loaded. */
  get loadOptions(): LoadOptions | undefined {
    return this.definition && this.#options;
  }

  /** Becomes the ribbon's framework, and takes the application's callbacks. */
  initialize(ribbon: { framework: UIFramework }, application: UIApplication): void {
    if (!ribbon) throw new TypeError('initialize needs a <ui-ribbon> element.');
    if (!application) throw new TypeError('initialize needs an application object, even an empty one.');
    this.#model.setApplication(application);
    ribbon.framework = this;
  }

  /**
   * Loads markup or a definition and shows it. A later call replaces the structure and keeps the state of
   * commands with the same name. If it fails, what was loaded before keeps working.
   */
  async loadUI(source: RibbonSource, options: LoadOptions = {}): Promise<void> {
    const model = this.#model;
    const turn = ++model.loadCount;
    const pageUrl = model.host?.pageUrl() ?? globalThis.location?.href;
    model.isLoading = true;
    let read: ReadSource;
    let baseUrl: string | URL | undefined;
    try {
      read = await readSource(source, pageUrl);
      await RibbonModel.prepare?.(read);
      baseUrl = options.baseUrl === undefined ? (read.url ?? pageUrl) : new URL(options.baseUrl, pageUrl);
    } catch (error) {
      if (turn === model.loadCount) {
        model.isLoading = false;
        model.viewChanged('error');
        model.host?.failed(error, true);
      }
      throw error;
    }
    if (turn !== model.loadCount) return;

    const isFirst = !this.definition;
    model.isLoading = false;
    this.#options = options;
    model.install(read, { ...options, baseUrl });
    this.#applyWaitingCalls();
    if (isFirst) model.viewChanged('create');
    model.unannounced = model.host ? undefined : read.diagnostics;
    model.host?.loaded(read.diagnostics);
  }

  /** Empties the ribbon and lets go of every handler. `loadUI` may follow. */
  destroy(): void {
    this.#model.loadCount++;
    this.#model.isLoading = false;
    this.#waiting = [];
    this.#model.uninstall();
  }

  /** 0 gives the ribbon, and the command of a context map gives its popup. */
  getView(id: 0): UIRibbon;
  getView(contextMap: CommandRef): UIContextualUI;
  getView(view: CommandRef): UIRibbon | UIContextualUI {
    const model = this.#model;
    if (view === 0) return model.view;
    // Looked up on each use, so a view outlives a reload.
    const findMap = (): ContextMapDefinition => {
      const map = this.definition?.contextMaps?.find(
        (candidate) => model.commandOf(candidate) === model.find(view),
      );
      if (!map) throw new Error(`The ribbon has no ContextMap with the command "${nameOf(view)}".`);
      return map;
    };
    if (model.isSettled) findMap();
    return {
      showAtLocation(x, y) {
        if (!Number.isFinite(x) || !Number.isFinite(y))
          throw new TypeError(`showAtLocation needs two numbers, not ${x} and ${y}.`);
        model.host?.showContextPopup(findMap(), x, y);
      },
    };
  }

  /** Command 0 stands for the ribbon as a whole, which has the colour keys. */
  getUICommandProperty<K extends GlobalKey>(command: 0, key: K): GlobalValues[K];
  getUICommandProperty<K extends PropertyKey>(command: CommandRef, key: K): PropertyValues[K];
  getUICommandProperty(command: CommandRef, key: PropertyKey | GlobalKey): unknown {
    return command === 0 ? this.#model.globals.get(key as GlobalKey) : this.#get(command, key as PropertyKey);
  }

  setUICommandProperty<K extends GlobalKey>(command: 0, key: K, value: GlobalValues[K]): void;
  setUICommandProperty<K extends PropertyKey>(command: CommandRef, key: K, value: PropertyInput<K>): void;
  setUICommandProperty(command: CommandRef, key: PropertyKey | GlobalKey, value: unknown): void {
    if (command === 0) this.#model.globals.set(key as GlobalKey, value as GlobalValues[GlobalKey]);
    else this.#set(command, key as PropertyKey, value as PropertyInput<PropertyKey>);
  }

  /** Marks values as stale. The handler is asked for each once, when it is next needed. */
  invalidateUICommand(command: CommandRef, flags?: InvalidationFlags, key?: PropertyKey): void {
    const keysFor = invalidatedKeys(nameOf(command), flags, key);
    // It runs for every command on each keystroke, where an iterator apiece is garbage that shows.
    const apply = (state: CommandState): void => keysFor(state.command.type).forEach(state.invalidate, state);
    if (command !== ALL_COMMANDS) return this.#withCommand({ command, key, apply });

    for (const stale of keysFor('unknown')) this.#model.invalidatedForAll.add(stale);
    for (const state of this.#model.commands) apply(state);
  }

  /** Asks now for the stale values that are on screen. */
  flushPendingInvalidations(): void {
    this.#model.refreshQueue.flush();
  }

  /** Replaces the active application modes, given as a bit mask or as mode numbers. */
  setModes(modes: number | readonly number[]): void {
    const mask = toModeMask(modes);
    this.#model.modes.set(mask);
    this.#model.log({ eventType: 'applicationModeSwitched', modes: mask });
  }

  setEventLogger(logger: UIEventLogger | null): void {
    this.#model.logger = logger;
  }

  /** Gives one command a handler, ahead of `onCreateUICommand`. Call the result to take it away. */
  setCommandHandler(command: CommandRef, handler: UICommandHandler): () => void {
    let remove = (): void => {
      this.#waiting = this.#waiting.filter((waiting) => waiting !== call);
    };
    const call: WaitingCall = {
      command,
      key: undefined,
      apply: (state) => (remove = state.setHandler(handler)),
    };
    this.#withCommand(call);
    return () => remove();
  }

  #get<K extends PropertyKey>(command: CommandRef, key: K): PropertyValues[K] {
    checkKey(nameOf(command), key);
    const state = this.#find(command, key);
    if (state)
      return untracked(() =>
        snapshot(key === 'StringValue' ? (state.text as PropertyValues[K]) : state.get(key)),
      );

    const kept = this.#waiting.findLast(
      (call) => call.command === command && call.key === key && 'value' in call,
    );
    const value = kept?.value ?? PROPERTY_RULES[key].initial();
    // What is added to this collection must reach the control when it comes.
    if (!kept && value instanceof UICollection) {
      const apply = (found: CommandState): void => {
        if (found.entry.kind !== 'quickAccessToolbar') return found.set(key, value as PropertyInput<K>);
        for (const item of value) this.#model.quickAccess.items.add(item);
      };
      this.#waiting.push({ command, key, value, apply });
    }
    return value as PropertyValues[K];
  }

  #set<K extends PropertyKey>(command: CommandRef, key: K, value: PropertyInput<K>): void {
    checkKey(nameOf(command), key);
    checkValue(nameOf(command), key, value);
    const state = this.#find(command, key);
    if (state) return untracked(() => state.set(key, value));

    const isList = PROPERTY_RULES[key].initial() instanceof UICollection;
    const kept = (isList && Array.isArray(value) ? new UICollection(value) : value) as PropertyInput<K>;
    this.#waiting.push({ command, key, value: kept, apply: (found) => found.set(key, kept) });
  }

  /** Undefined means that markup which may declare it is still to come. */
  #find(command: CommandRef, key: PropertyKey | undefined): CommandState | undefined {
    const state = this.#model.find(command);
    if (!state && this.#model.isSettled) throw unknownCommand(command, key);
    return state;
  }

  #withCommand(call: WaitingCall): void {
    const state = this.#find(call.command, call.key);
    if (state) call.apply(state);
    else this.#waiting.push(call);
  }

  #applyWaitingCalls(): void {
    for (const call of this.#waiting.splice(0)) this.#model.guard(() => this.#withCommand(call));
  }
}
