import type { ControlType } from '../definition/controls.js';
import type { Diagnostic } from '../definition/diagnostic.js';
import { declareInlineCommands } from '../definition/inline-commands.js';
import { UNNAMED } from '../definition/marks.js';
import { mergeInto } from '../definition/merge.js';
import { cloneParts } from '../definition/parts.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { checkMethods } from './callbacks.js';
import { faultsOfContribution } from './contributions.js';
import { loadFailure, RibbonLoadError } from './load-error.js';
import type { RibbonModel } from './model.js';
import type { LoadOptions, Resources } from './resources.js';
import { Signal } from './signal.js';
import { isMarkup, readSource, type ReadSource, type RibbonSource } from './source.js';

/** Something that is merged into what `loadUI` gave. */
export interface Addition {
  /** The ribbon's own copy, with every command in `commands`. */
  definition: RibbonDefinition;
  /** Called each time the ribbon has changed, before it is drawn. */
  onInstalled?(): void;
}

interface Loaded extends ReadSource {
  options: LoadOptions;
  /** The options with the URL that images are relative to. */
  resolved: LoadOptions;
}

const NO_OPTIONS: LoadOptions = {};

/** Nearly all markup declares a toolbar. */
const USUAL_MARKUP: RibbonDefinition = { quickAccessToolbar: {} };

/** Gives the commands of an addition texts and images of their own, apart from the loaded source's. */
export function withResources(definition: RibbonDefinition, resources: Resources): RibbonDefinition {
  return { ...definition, commands: definition.commands?.map((command) => ({ ...command, resources })) };
}

/** Makes one ribbon of its sources: what `loadUI` gave, then its elements, then the contributions. */
export class Loader {
  /** The elements set this, to fetch their code for what a ribbon uses, before it is installed. */
  static prepare:
    ((definition: RibbonDefinition, controlTypes: ControlType[]) => Promise<unknown> | undefined) | undefined;

  /** And this, to start on the code that most markup needs while the markup itself is being fetched. */
  static prefetch: (() => void) | undefined;

  /** While the first ribbon waits for the network: what is known of it, so that its height can be kept free. */
  readonly expected = new Signal<RibbonDefinition | undefined>(undefined);
  /** Counts calls of `loadUI` and `destroy`, so that an overtaken load can tell. */
  loadCount = 0;
  /** What `loadUI` gave last. */
  loaded: Loaded | undefined;
  /** The diagnostics of a load that finished before there was an element to announce it. */
  unannounced: Diagnostic[] | undefined;

  /** The latest call of `loadUI`, until it ends. It never rejects. */
  #loading: Promise<unknown> | undefined;
  #elements: Addition | undefined;
  /** In the order of the calls. One that is still being read has no value. */
  readonly #contributions = new Map<number, Addition | undefined>();
  #contributionCount = 0;

  constructor(private readonly model: RibbonModel) {}

  get isLoading(): boolean {
    return this.#loading !== undefined || [...this.#contributions.values()].includes(undefined);
  }

  async load(source: RibbonSource, options: LoadOptions): Promise<void> {
    const turn = ++this.loadCount;
    const reading = this.#read(source, options, '');
    this.#loading = reading.catch(() => {});
    let loaded: Loaded;
    try {
      loaded = await reading;
    } catch (error) {
      if (turn === this.loadCount) this.#onFailed(error);
      throw error;
    }
    if (turn !== this.loadCount) return;
    this.#loading = undefined;
    this.loaded = loaded;
    this.#show(loaded.diagnostics);
  }

  async contribute(source: RibbonSource, options: LoadOptions): Promise<() => void> {
    const { model } = this;
    const key = ++this.#contributionCount;
    const contributions = this.#contributions.set(key, undefined);
    try {
      const read = await this.#read(source, options, `${key}:`);
      // What it is added to may be on its way.
      while (this.#loading) await this.#loading;
      if (!contributions.has(key)) return () => {};
      const faults = faultsOfContribution(this.#compose(), read);
      if (faults.length > 0) throw new RibbonLoadError(faults);
      contributions.set(key, {
        definition: withResources(read.definition, model.resourcesFor(read.resolved)),
      });
    } catch (error) {
      contributions.delete(key);
      if (!this.isLoading) this.expect(undefined);
      model.host?.failed(error, undefined, true);
      model.waiting.applyAll();
      throw error;
    }
    this.#show();
    const remove = (): void => {
      // A handler that answers is in the middle of drawing.
      if (model.callbacks.isAnswering) return queueMicrotask(remove);
      if (contributions.delete(key)) this.#show(undefined, true);
    };
    return remove;
  }

  /** Takes what the ribbon's child elements declare. They wait for a first load that is on its way. */
  setElements(elements: Addition | undefined): void {
    this.#elements = elements;
    if (this.model.isLoaded || (elements && !this.#loading)) this.#show();
  }

  expect(definition: RibbonDefinition | undefined): void {
    if (!this.model.isLoaded || !definition) this.expected.set(definition);
  }

  destroy(): void {
    this.loadCount++;
    this.expect(undefined);
    this.#loading = undefined;
    this.#contributions.clear();
    this.model.uninstall();
    this.loaded = undefined;
  }

  /** `prefix` keeps the made-up names of one source apart from another's. Rejects with a `RibbonLoadError`. */
  async #read(source: RibbonSource, options: LoadOptions, prefix: string): Promise<Loaded> {
    const pageUrl = this.model.host?.pageUrl() ?? globalThis.location?.href;
    try {
      checkMethods('The options argument', options, ['resolveImage', 'resolveString']);
      if (isMarkup(source)) {
        Loader.prefetch?.();
        this.expect(USUAL_MARKUP);
      }
      const read = await readSource(source, pageUrl);
      if (read.hasInlineCommands) declareInlineCommands(read.definition, (place) => UNNAMED + prefix + place);
      const fetching = Loader.prepare?.(read.definition, read.controlTypes);
      if (fetching && this.isLoading) this.expect(read.definition);
      await fetching;
      const baseUrl =
        options.baseUrl === undefined ? (read.url ?? pageUrl) : new URL(options.baseUrl, pageUrl);
      return { ...read, options, resolved: { ...options, baseUrl } };
    } catch (cause) {
      throw cause instanceof RibbonLoadError ? cause : loadFailure('UR1004', 'The call is malformed', cause);
    }
  }

  #onFailed(error: unknown): void {
    const { model } = this;
    this.#loading = undefined;
    this.expect(undefined);
    model.viewChanged('error');
    model.host?.failed(error, undefined, true);
    if (!model.isLoaded && !this.#loading && this.#elements) this.#show();
  }

  #compose(): RibbonDefinition {
    const definition = cloneParts(this.loaded?.definition ?? {});
    for (const addition of [this.#elements, ...this.#contributions.values()])
      if (addition) mergeInto(definition, cloneParts(addition.definition));
    return definition;
  }

  /** A load is announced with its diagnostics, and so is whatever first makes a ribbon. `frees` forgets the commands that go. */
  #show(diagnostics?: Diagnostic[], frees = false): void {
    const { model } = this;
    const isFirst = !model.isLoaded;
    this.expect(undefined);
    const install = (): void => {
      model.install(this.#compose(), this.loaded?.resolved ?? NO_OPTIONS, frees);
      this.#elements?.onInstalled?.();
      model.waiting.applyAll();
      // Any callback since the load began may have called `destroy`.
      if (isFirst && model.isLoaded) model.viewChanged('create');
    };
    if (model.host && !isFirst) model.host.redrawAfter(install);
    else install();
    if (!model.isLoaded || !(diagnostics || isFirst)) return;
    this.unannounced = model.host ? undefined : (diagnostics ?? []);
    model.host?.loaded(diagnostics ?? []);
  }
}
