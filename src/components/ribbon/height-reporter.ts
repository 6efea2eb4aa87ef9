import type { LitElement, ReactiveController } from 'lit';
import type { RibbonModel } from '../../framework/model.js';
import { beforeNextFrame, SizeObserver } from '../base/window.js';

/** Tells the application of each change in the ribbon's height. */
export class HeightReporter implements ReactiveController {
  readonly #observer = new SizeObserver(([entry]) => this.#report(entry!.contentRect.height));
  #height = 0;
  #wasLoaded = false;

  constructor(
    private readonly ribbon: LitElement,
    private readonly model: () => RibbonModel,
  ) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.ribbon);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  /** A ribbon may be just as high as its placeholder was, and its first height is news all the same. */
  hostUpdated(): void {
    const { isLoaded } = this.model();
    if (isLoaded === this.#wasLoaded) return;
    this.#wasLoaded = isLoaded;
    this.#height = 0;
    this.#observeAnew();
  }

  /** Only from the next frame on: an observer that starts while the browser is reporting sizes counts as a loop. */
  #observeAnew(): void {
    this.#observer.disconnect();
    beforeNextFrame(this.ribbon, () => this.ribbon.isConnected && this.hostConnected());
  }

  #report(height: number): void {
    if (height === this.#height) return;
    this.#height = height;
    const model = this.model();
    if (!model.isLoaded || !model.application.onViewChanged) return;
    // The application may answer by changing the height again.
    this.#observeAnew();
    model.viewChanged('size');
  }
}
