import type { ReactiveController } from 'lit';
import type { RibbonModel } from '../../framework/model.js';
import { beforeNextFrame, SizeObserver } from '../base/window.js';
import type { UIRibbonElement } from './ribbon.js';

/** Switches to the simplified layout while the ribbon is narrower than its `simplify-below`. */
export class NarrowSwitch implements ReactiveController {
  /** The limit and the model that were last looked at. */
  #checked: unknown[] = [];
  // The switch changes the ribbon's height, which the browser would report as a resize loop in the same frame.
  readonly #observer = new SizeObserver(() => beforeNextFrame(this.ribbon, () => this.#check()));

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly model: () => RibbonModel,
  ) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    this.#checked = [];
    this.hostUpdate();
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  hostUpdate(): void {
    const { ribbon } = this;
    const now = [ribbon.simplifyBelow, this.model()];
    if (!ribbon.isConnected || now.every((part, at) => part === this.#checked[at])) return;
    this.#checked = now;
    if (ribbon.simplifyBelow) this.#observer.observe(ribbon);
    else this.#observer.disconnect();
    this.#check();
  }

  #check(): void {
    const { isCramped } = this.model().settings;
    const limit = Number(this.ribbon.simplifyBelow);
    if (!(limit > 0)) return isCramped.set(false);
    // A ribbon that is hidden has no width, and stays as it is.
    const width = this.ribbon.offsetWidth;
    if (width > 0) isCramped.set(width < limit);
  }
}
