import type { ReactiveController } from 'lit';
import type { RibbonModel } from '../../framework/model.js';
import type { SavedSettings } from '../../framework/saved-settings.js';
import { StoredSettings } from '../../framework/stored-settings.js';
import { emit } from '../base/events.js';
import type { UIRibbonElement } from './ribbon.js';

/** Announces changes of settings. With a `storage-key`, it keeps them in localStorage and in step across tabs. */
export class SettingsStore implements ReactiveController {
  #stored: StoredSettings | undefined;
  #key: string | undefined;
  /** The settings as last drawn, and as last announced. Undefined while there is no ribbon. */
  #drawn: string | undefined;
  #announced: string | undefined;
  #hasChanged = false;
  #listening: AbortController | undefined;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly model: () => RibbonModel,
  ) {
    ribbon.addController(this);
  }

  /** The settings without what came from storage. */
  get unstored(): SavedSettings {
    return this.#stored?.model === this.model() ? this.#stored.unstored : this.model().settings.current;
  }

  hostConnected(): void {
    const { signal } = (this.#listening = new AbortController());
    window.addEventListener('storage', ({ key }) => key === this.#key && this.#sync(), { signal });
    // Neither a page that comes back from the history nor a ribbon that was off the page has heard of changes.
    window.addEventListener('pageshow', () => this.#sync(), { signal });
    if (this.#stored) this.#sync();
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  hostUpdate(): void {
    if (this.#stored?.model !== this.model() || this.#key !== this.ribbon.storageKey) this.#sync();
  }

  /** Any change of settings is to be stored, even one that the ribbon does not draw. */
  watch(): void {
    const { settings } = this.model();
    const state = `${settings.loadCount} ${settings.save()}`;
    this.#hasChanged ||= state !== this.#drawn;
    this.#drawn = state;
  }

  hostUpdated(): void {
    const { settings, isLoaded } = this.model();
    if (this.#hasChanged) this.#sync();
    this.#hasChanged = false;
    const before = this.#announced;
    this.#announced = isLoaded ? settings.save() : undefined;
    if (before && this.#announced && before !== this.#announced)
      emit(this.ribbon, 'ribbon-settings-change', null);
  }

  #sync(): void {
    const model = this.model();
    if (this.#stored?.model !== model) {
      this.#stored = new StoredSettings(model, () => localStorage);
      this.#announced = undefined;
    }
    this.#key = this.ribbon.storageKey;
    this.#stored.sync(this.#key || undefined);
  }
}
