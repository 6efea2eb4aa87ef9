import type { UIRibbon } from './application.js';
import type { RibbonModel } from './model.js';

/** What `getView(0)` returns. */
export class RibbonView implements UIRibbon {
  readonly #model: RibbonModel;

  constructor(model: RibbonModel) {
    this.#model = model;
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

  getHeight(): number {
    return this.#model.host?.height() ?? 0;
  }
}
