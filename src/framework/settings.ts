import type { RibbonModel } from './model.js';
import { readSettings, SETTINGS_VERSION, type SavedSettings } from './saved-settings.js';
import { Signal } from './signal.js';

export type RibbonLayout = 'classic' | 'simplified';
export type Dock = 'top' | 'bottom';

/** What the user can change about the ribbon itself. The `toggle` methods are the user's. */
export class Settings {
  readonly minimized = new Signal(false);
  readonly layout = new Signal<RibbonLayout>('classic');
  readonly dock = new Signal<Dock>('top');
  /** Counts the changes that the user made, as against the application. */
  userChanges = 0;
  /** What was last loaded. Fields that this release does not know are written back. */
  #loaded: SavedSettings | undefined;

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
    this.userChanges++;
    this.setMinimized(!this.minimized.peek());
  }

  toggleLayout(): void {
    this.userChanges++;
    this.layout.set(this.layout.peek() === 'classic' ? 'simplified' : 'classic');
  }

  toggleDock(): void {
    this.userChanges++;
    this.dock.set(this.dock.peek() === 'top' ? 'bottom' : 'top');
  }

  save(): string {
    const items = this.model.quickAccess.names;
    return JSON.stringify({
      ...this.#loaded,
      version: SETTINGS_VERSION,
      minimized: this.minimized.get(),
      layout: this.layout.get(),
      quickAccessToolbar: { ...this.#loaded?.quickAccessToolbar, dock: this.dock.get(), items },
      tabs: this.model.customization.tabs.get(),
    } satisfies SavedSettings);
  }

  /** Returns false, and changes nothing, for settings that are damaged or from a later format. */
  load(text: string): boolean {
    const saved = readSettings(text);
    if (!saved) return false;
    this.#loaded = saved;
    this.setMinimized(saved.minimized ?? false);
    this.layout.set(saved.layout ?? 'classic');
    this.dock.set(saved.quickAccessToolbar?.dock ?? 'top');
    this.model.customization.tabs.set(saved.tabs);
    this.model.quickAccess.names = saved.quickAccessToolbar?.items;
    return true;
  }
}
