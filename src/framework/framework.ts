import type { ContextMapDefinition, RibbonDefinition } from '../definition/ribbon.js';
import { snapshot } from '../definition/same-value.js';
import { validateDefinition } from '../definition/validate.js';
import type {
  UIApplication,
  UICommandHandler,
  UIContextualUI,
  UIEventLogger,
  UIRibbon,
} from './application.js';
import { checkHandler, checkMethods } from './callbacks.js';
import type { CommandState } from './command-state.js';
import type { GlobalKey, GlobalValues } from './global-properties.js';
import { invalidatedKeys, type InvalidationFlags } from './invalidation.js';
import { RibbonModel } from './model.js';
import { toModeMask } from './modes.js';
import type { CommandRef, PropertyInput, PropertyKey, PropertyValues } from './properties.js';
import { checkKey, checkValue } from './property-rules.js';
import type { LoadOptions } from './resources.js';
import { untracked } from './signal.js';
import type { RibbonSource } from './source.js';
import { nameOf, type CommandCall } from './waiting-calls.js';

/** Stands for every command in `invalidateUICommand`. */
export const ALL_COMMANDS = 0;

const models = new WeakMap<UIFramework, RibbonModel>();

/** For the elements only: the state behind a framework. */
export function modelOf(framework: UIFramework): RibbonModel {
  const model = models.get(framework);
  if (!model) throw new TypeError('The framework of a <ui-ribbon> must be a UIFramework.');
  return model;
}

/** Drives a `<ui-ribbon>`. It mirrors `IUIFramework`. */
export class UIFramework {
  readonly #model = new RibbonModel();

  constructor() {
    models.set(this, this.#model);
  }

  /** Keeps Vue from wrapping it in a proxy, through which its private fields cannot be reached. */
  get [Symbol.toStringTag](): string {
    return 'UIFramework';
  }

  /** What `loadUI` loaded. For a ribbon made of elements and contributions alone, a copy of what they come to. */
  get definition(): RibbonDefinition | undefined {
    const { loader, structure, isLoaded } = this.#model;
    if (loader.loaded || !isLoaded) return loader.loaded?.original;
    return validateDefinition(structure.peek()!.definition).definition;
  }

  /** The options with which it was loaded. */
  get loadOptions(): LoadOptions | undefined {
    return this.#model.loader.loaded?.options;
  }

  /** Becomes the ribbon's framework, and takes the application's callbacks. */
  initialize(ribbon: { framework: UIFramework }, application: UIApplication): void {
    if (!ribbon) throw new TypeError('initialize needs a <ui-ribbon> element.');
    if (!application) throw new TypeError('initialize needs an application object, even an empty one.');
    checkMethods('The application', application, [
      'onCreateUICommand',
      'onDestroyUICommand',
      'onViewChanged',
    ]);
    this.#model.setApplication(application);
    ribbon.framework = this;
  }

  /**
   * Loads markup or a definition and shows it. A later call changes only what differs, and keeps the state of
   * commands with the same name. If it fails, what was loaded before keeps working.
   */
  loadUI(source: RibbonSource, options: LoadOptions = {}): Promise<void> {
    return this.#model.loader.load(source, options);
  }

  /**
   * Merges a source into the ribbon, and resolves to the function that takes it out again. A tab, group or menu
   * whose name the ribbon has receives its content. It outlives `loadUI`. If it is refused, nothing changes.
   */
  contribute(source: RibbonSource, options: LoadOptions = {}): Promise<() => void> {
    return this.#model.loader.contribute(source, options);
  }

  /** Empties the ribbon, of contributions too, and lets go of every handler. `loadUI` may follow. */
  destroy(): void {
    this.#model.waiting.clear();
    this.#model.loader.destroy();
  }

  /** 0 gives the ribbon, and the command of a context map gives its popup. */
  getView(id: 0): UIRibbon;
  getView(contextMap: CommandRef): UIContextualUI;
  getView(view: CommandRef): UIRibbon | UIContextualUI {
    const model = this.#model;
    if (view === 0) return model.view;
    // Looked up on each use, so a view outlives a reload.
    const findMap = (): ContextMapDefinition => {
      const map = model.structure
        .peek()
        ?.definition.contextMaps?.find((candidate) => model.commandOf(candidate) === model.find(view));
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
    if (command !== ALL_COMMANDS) return this.#model.waiting.make({ command, key, apply });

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
    if (logger) checkMethods('The event logger', logger, ['onUIEvent']);
    this.#model.logger = logger;
  }

  /** Gives one command a handler, ahead of `onCreateUICommand`. Call the result to take it away. */
  setCommandHandler(command: CommandRef, handler: UICommandHandler): () => void {
    checkHandler(nameOf(command), handler);
    let remove = (): void => this.#model.waiting.remove(call);
    const call: CommandCall = { command, apply: (state) => (remove = state.setHandler(handler)) };
    this.#model.waiting.make(call);
    return () => remove();
  }

  #get<K extends PropertyKey>(command: CommandRef, key: K): PropertyValues[K] {
    checkKey(nameOf(command), key);
    const state = this.#model.waiting.find(command, key);
    if (!state) return this.#model.waiting.get(command, key) as PropertyValues[K];
    return untracked(() =>
      snapshot(key === 'StringValue' ? (state.choice.text as PropertyValues[K]) : state.get(key)),
    );
  }

  #set<K extends PropertyKey>(command: CommandRef, key: K, value: PropertyInput<K>): void {
    checkKey(nameOf(command), key);
    const state = this.#model.waiting.find(command, key);
    if (state) {
      untracked(() => state.set(key, value));
      if (key === 'SelectedItem') state.choice.holdIndex();
    } else {
      checkValue(nameOf(command), key, value);
      this.#model.waiting.set(command, key, value);
    }
  }
}
