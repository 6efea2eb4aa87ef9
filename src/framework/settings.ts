import type { RibbonModel } from './model.js';
import { Signal } from './signal.js';

export type RibbonLayout = 'classic' | 'simplified';

/** What the user can change about the ribbon itself. */
export class Settings {
  readonly minimized = new Signal(false);
  readonly layout = new Signal<RibbonLayout>('classic');

  constructor(private readonly model: RibbonModel) {}

  /** Takes over what the element's attributes had set on its earlier framework. */
  inherit(earlier: Settings): void {
    if (earlier.minimized.peek()) this.minimized.set(true);
    if (earlier.layout.peek() !== 'classic') this.layout.set(earlier.layout.peek());
  }

  setMinimized(minimized: boolean): void {
    if (minimized === this.minimized.peek()) return;
    this.minimized.set(minimized);
    this.model.log({ eventType: minimized ? 'ribbonMinimized' : 'ribbonExpanded', modes: 0 });
  }

  toggleMinimized(): void {
    this.setMinimized(!this.minimized.peek());
  }

  toggleLayout(): void {
    this.layout.set(this.layout.peek() === 'classic' ? 'simplified' : 'classic');
  }
}
