import type { ReactiveController } from 'lit';
import { isSameValue } from '../../definition/same-value.js';
import { modelOf, type UIFramework } from '../../framework/framework.js';
import type { LoadOptions } from '../../framework/resources.js';
import type { RibbonSource } from '../../framework/source.js';
import type { UIRibbonElement } from './ribbon.js';

/** Loads what the element itself declares: its `markup`, else its `src`, else its child script. */
export class SourceLoader implements ReactiveController {
  #framework: UIFramework | undefined;
  #options: LoadOptions | undefined;
  #source: RibbonSource | undefined;

  constructor(private readonly ribbon: UIRibbonElement) {
    ribbon.addController(this);
  }

  /** True from the moment `markup` or `src` is set until the load begins, a microtask later. */
  get hasSourceToLoad(): boolean {
    const source = this.ribbon.markup ?? (this.ribbon.src || undefined);
    return (
      source !== undefined && source !== this.#source && this.ribbon.isUpdatePending && this.ribbon.hasUpdated
    );
  }

  hostUpdated(): void {
    const { framework } = this.ribbon;
    this.#announceEarlierLoad();
    const { loadOptions } = this.ribbon;
    const source = this.ribbon.markup ?? (this.ribbon.src || this.#inlineMarkup());
    const isNewFramework = framework !== this.#framework;
    const hasChanged = isNewFramework || source !== this.#source || !isSameValue(loadOptions, this.#options);
    this.#options = loadOptions;
    this.#framework = framework;
    this.#source = source;
    // A framework that comes with a `loadUI` call of its own has the last word.
    if (!hasChanged || source === undefined || (isNewFramework && modelOf(framework).loader.loadCount > 0))
      return;
    framework.loadUI(source, loadOptions).catch((error: unknown) => console.error(error));
  }

  #announceEarlierLoad(): void {
    const model = modelOf(this.ribbon.framework);
    const diagnostics = model.loader.unannounced;
    model.loader.unannounced = undefined;
    if (diagnostics) queueMicrotask(() => model.host?.loaded(diagnostics));
  }

  #inlineMarkup(): string | undefined {
    const script = this.ribbon.querySelector(':scope > script[type="application/xml"]');
    const { ownerDocument } = this.ribbon;
    if (!script || ownerDocument.readyState !== 'loading') return script?.textContent ?? undefined;
    // The HTML parser may be in the middle of it.
    ownerDocument.addEventListener('DOMContentLoaded', () => this.ribbon.requestUpdate(), { once: true });
    return undefined;
  }
}
