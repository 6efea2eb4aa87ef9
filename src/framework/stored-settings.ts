import { isSameValue } from '../definition/same-value.js';
import type { RibbonModel } from './model.js';
import { readSettings, SETTINGS_VERSION, type SavedSettings } from './saved-settings.js';
import { mergeSettings, withFallback } from './settings-merge.js';

/** The part of `localStorage` that is needed. Either method may throw. */
export interface SettingsStorage {
  getItem(key: string): string | null;
  setItem(key: string, text: string): void;
}

const NOTHING: SavedSettings = { version: SETTINGS_VERSION };

/** Keeps a ribbon's settings and those in storage in step, by passing each side's changes to the other. */
export class StoredSettings {
  #key: string | undefined;
  /** The application's own settings, which apply wherever storage says nothing. */
  #defaults = NOTHING;
  /** Each side as it was when they were last brought in step. */
  #lastShown = NOTHING;
  #lastStored = NOTHING;
  #lastLoadCount = 0;
  /** Storage holds something unreadable, perhaps a later release's. Only the user's next change may replace it. */
  #userChangesWhenUnreadable: number | undefined;

  constructor(
    readonly model: RibbonModel,
    private readonly storage: () => SettingsStorage,
  ) {}

  /** The ribbon's settings without what came from storage, for when it leaves this key or this framework. */
  get unstored(): SavedSettings {
    const { current } = this.model.settings;
    return this.#key ? this.#merge(this.#lastShown, current, this.#defaults) : current;
  }

  /** Call it whenever the key, the ribbon's settings or the storage may have changed. */
  sync(key: string | undefined): void {
    if (key !== this.#key) this.#useKey(key);
    if (!key) return;
    const { settings, isLoaded } = this.model;
    const stored = this.#read(key) ?? this.#lastStored;
    if (settings.loadCount !== this.#lastLoadCount) return this.#store(key, settings.current);

    // Before there is a ribbon to use, a change is the application's setting up, and is not stored.
    if (!isLoaded) {
      this.#defaults = this.unstored;
      this.#lastShown = settings.current;
    }
    this.#takeChangesFrom(stored);
    if (!isSameValue(this.#lastShown, settings.current))
      this.#store(key, this.#merge(this.#lastShown, settings.current, stored));
  }

  #useKey(key: string | undefined): void {
    const { settings, isLoaded } = this.model;
    // What is stored goes before what an application loads while it sets the element up.
    if (key && !this.#key && !isLoaded && this.#read(key)) this.#lastLoadCount = settings.loadCount;
    this.#defaults = this.#lastShown = this.unstored;
    settings.apply(this.#defaults);
    this.#key = key;
    this.#lastStored = NOTHING;
    this.#userChangesWhenUnreadable = undefined;
  }

  /** Takes in what other windows have stored. Changes of the ribbon's own that are still to be stored stay on top. */
  #takeChangesFrom(stored: SavedSettings): void {
    const { settings } = this.model;
    const before = withFallback(this.#lastStored, this.#defaults);
    const shown = this.#merge(before, withFallback(stored, this.#defaults), this.#lastShown);
    settings.apply(this.#merge(this.#lastShown, settings.current, shown));
    this.#lastShown = shown;
    this.#lastStored = stored;
  }

  #merge(before: SavedSettings, after: SavedSettings, target: SavedSettings): SavedSettings {
    const { declared } = this.model.settings;
    const { quickAccessToolbar: { items = declared.items } = {}, tabs = declared.tabs } = this.#defaults;
    return mergeSettings([before, after, target], { items, tabs });
  }

  /** Undefined if storage is blocked, or holds nothing that can be read. */
  #read(key: string): SavedSettings | undefined {
    let text: string | null;
    try {
      text = this.storage().getItem(key);
    } catch {
      return undefined;
    }
    const stored = text === null ? undefined : readSettings(text);
    if (text === null || stored) this.#userChangesWhenUnreadable = undefined;
    else this.#userChangesWhenUnreadable ??= this.model.settings.userChanges;
    return stored;
  }

  /** What cannot be stored still counts as changed, and is tried again with the next change. */
  #store(key: string, saved: SavedSettings): void {
    const { settings } = this.model;
    if (this.#userChangesWhenUnreadable === settings.userChanges) return;
    try {
      this.storage().setItem(key, JSON.stringify(saved));
    } catch {
      // Storage is full or blocked. The settings still hold for this page.
      return;
    }
    this.#lastStored = saved;
    this.#lastShown = settings.current;
    this.#lastLoadCount = settings.loadCount;
  }
}
