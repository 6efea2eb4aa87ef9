import { isSameValue } from '../definition/same-value.js';
import type { RibbonModel } from './model.js';
import { readSettings, SETTINGS_VERSION, type SavedSettings } from './saved-settings.js';
import { mergeSettings, type DeclaredLists } from './settings-merge.js';
import { Signal } from './signal.js';

export type RibbonLayout = 'classic' | 'simplified';
export type Dock = 'top' | 'bottom';

/** What the user can change about the ribbon itself. The `toggle` methods are the user's. */
export class Settings {
  readonly minimized = new Signal(false);
  readonly layout = new Signal<RibbonLayout>('classic');
  /** The ribbon is too narrow for the classic layout. It is no setting of the user's, and is not saved. */
  readonly isCramped = new Signal(false);
  readonly dock = new Signal<Dock>('top');
  /** Counts the changes that the user made, as against the application. */
  userChanges = 0;
  readonly #loadCount = new Signal(0);
  /** What was last applied. Fields that this release does not know are written back. */
  #applied: SavedSettings | undefined;

  constructor(private readonly model: RibbonModel) {}

  /** Counts the application's calls of `loadSettings`, each of which replaces all that is stored. */
  get loadCount(): number {
    return this.#loadCount.get();
  }

  get shownLayout(): RibbonLayout {
    return this.isCramped.get() ? 'simplified' : this.layout.get();
  }

  get current(): SavedSettings {
    return JSON.parse(this.save()) as SavedSettings;
  }

  get declared(): DeclaredLists {
    const { quickAccess, customization } = this.model;
    return { items: quickAccess.defaults.map(({ name }) => name), tabs: customization.declared };
  }

  /** Takes over what the element's attributes had set on its earlier framework. */
  inherit({ minimized, layout }: SavedSettings): void {
    if (minimized) this.minimized.set(true);
    if (layout === 'simplified') this.layout.set(layout);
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

  /** Makes the changes that the user made in a dialog, and keeps those that have come from elsewhere meanwhile. */
  applyUserChanges(before: SavedSettings, after: SavedSettings): void {
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    this.userChanges++;
    this.apply(mergeSettings([before, after, this.current], this.declared));
  }

  /** A list that the user has not changed is left out, so that it follows later versions of the application. */
  save(): string {
    const items = this.model.quickAccess.names;
    return JSON.stringify({
      ...this.#applied,
      version: SETTINGS_VERSION,
      minimized: this.minimized.get(),
      layout: this.layout.get(),
      quickAccessToolbar: { ...this.#applied?.quickAccessToolbar, dock: this.dock.get(), items },
      tabs: this.model.customization.tabs.get(),
    } satisfies SavedSettings);
  }

  /** Returns false, and changes nothing, for settings that are damaged or from a later format. */
  load(text: string): boolean {
    const saved = readSettings(text);
    if (!saved) return false;
    this.apply(saved);
    this.#loadCount.set(this.#loadCount.peek() + 1);
    return true;
  }

  apply(saved: SavedSettings): void {
    const { customization, quickAccess } = this.model;
    const { tabs, quickAccessToolbar } = (this.#applied = saved);
    this.setMinimized(saved.minimized ?? false);
    this.layout.set(saved.layout ?? 'classic');
    this.dock.set(quickAccessToolbar?.dock ?? 'top');
    if (!isSameValue(tabs, customization.tabs.peek())) customization.tabs.set(tabs);
    if (!isSameValue(quickAccessToolbar?.items, quickAccess.names))
      quickAccess.names = quickAccessToolbar?.items;
  }
}
