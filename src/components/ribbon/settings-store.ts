import type { ReactiveController } from 'lit';
import type { RibbonModel } from '../../framework/model.js';
import { emit } from './events.js';
import type { UIRibbonElement } from './ribbon.js';

/** Announces changes of settings. With a `storage-key`, it keeps them in localStorage and in step across tabs. */
export class SettingsStore implements ReactiveController {
  #source: [RibbonModel, string | undefined] | undefined;
  #structure: unknown;
  #current = '';
  /** The settings as last announced, and as last read or written. */
  #announced: string | undefined;
  #stored: string | undefined;
  /** Storage holds something unreadable, perhaps a later release's. Only the user's next change may replace it. */
  #protectedUntilAfter: number | undefined;

  constructor(
    private readonly ribbon: UIRibbonElement,
    private readonly model: () => RibbonModel,
  ) {
    ribbon.addController(this);
  }

  hostConnected(): void {
    window.addEventListener('storage', this.#onStorage);
  }

  hostDisconnected(): void {
    window.removeEventListener('storage', this.#onStorage);
  }

  hostUpdate(): void {
    const source = [this.model(), this.ribbon.storageKey] as const;
    if (source.every((part, at) => part === this.#source?.[at])) return;
    this.#source = [...source];
    this.#read();
  }

  /** Any change of settings is to be stored, even one that the ribbon does not draw. */
  watch(): void {
    this.#current = this.model().settings.save();
  }

  hostUpdated(): void {
    const { structure } = this.model();
    const text = this.#current;
    // Other markup brings other defaults, which is no change of settings.
    if (structure.peek() !== this.#structure || !this.#structure) this.#announced = this.#stored = text;
    this.#structure = structure.peek();
    if (text !== this.#stored) this.#write(text);
    if (text === this.#announced) return;
    this.#announced = text;
    emit(this.ribbon, 'ribbon-settings-change', null);
  }

  #read(): void {
    const { storageKey } = this.ribbon;
    const { settings } = this.model();
    let text: string | null = null;
    try {
      if (storageKey) text = localStorage.getItem(storageKey);
    } catch {
      // Storage is blocked, so there is nothing to restore.
    }
    this.#protectedUntilAfter = text === null || settings.load(text) ? undefined : settings.userChanges;
    this.#stored = settings.save();
  }

  #write(text: string): void {
    const { storageKey } = this.ribbon;
    if (!storageKey || this.model().settings.userChanges === this.#protectedUntilAfter) return;
    this.#stored = text;
    try {
      localStorage.setItem(storageKey, text);
    } catch {
      // Storage is full or blocked. The settings still hold for this page.
    }
  }

  readonly #onStorage = ({ key }: StorageEvent): void => {
    if (key && key === this.ribbon.storageKey) this.#read();
  };
}
