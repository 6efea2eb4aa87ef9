import type { UIRibbon } from './application.js';
import type { RibbonModel } from './model.js';
import type { Dock } from './settings.js';

/** What `getView(0)` returns. */
export class RibbonView implements UIRibbon {
  readonly #model: RibbonModel;

  constructor(model: RibbonModel) {
    this.#model = model;
  }

  /** As on `UIFramework`. */
  get [Symbol.toStringTag](): string {
    return 'UIRibbon';
  }

  get viewable(): boolean {
    return this.#model.viewable.peek();
  }

  set viewable(value: boolean) {
    this.#model.viewable.set(Boolean(value));
  }

  get minimized(): boolean {
    return this.#model.settings.minimized.peek();
  }

  set minimized(value: boolean) {
    this.#model.settings.setMinimized(Boolean(value));
  }

  get quickAccessToolbarDock(): Dock {
    return this.#model.settings.dock.peek();
  }

  set quickAccessToolbarDock(dock: Dock) {
    if (dock !== 'top' && dock !== 'bottom')
      throw new TypeError(`quickAccessToolbarDock must be 'top' or 'bottom', not "${String(dock)}".`);
    this.#model.settings.dock.set(dock);
  }

  saveSettings(): string {
    return this.#model.settings.save();
  }

  loadSettings(settings: string): boolean {
    return this.#model.settings.load(settings);
  }

  getHeight(): number {
    return this.#model.host?.height() ?? 0;
  }
}
