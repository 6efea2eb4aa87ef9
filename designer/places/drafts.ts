import type { EncodedText } from '../document/encoding.js';

/** Unsaved work. */
export interface Draft extends EncodedText {
  format: 1;
  /** The version on disk that it started from. */
  version: string;
  /** Absent for the served file. */
  loose?: { name: string; images: [string, string][] };
}

/** Each browser tab finds its own draft after a reload. A new tab finds the latest. */
export class Drafts {
  readonly #key: string;

  constructor(id: string) {
    this.#key = `ui-ribbon-designer ${id}`;
  }

  read(): Draft | undefined {
    try {
      const draft = JSON.parse(
        sessionStorage.getItem(this.#key) ?? localStorage.getItem(this.#key) ?? '',
      ) as Draft;
      return draft.format === 1 && typeof draft.text === 'string' ? draft : undefined;
    } catch {
      return undefined;
    }
  }

  /** Returns false if storage is full or blocked. */
  keep(draft: Draft | undefined): boolean {
    try {
      if (draft) {
        for (const storage of [sessionStorage, localStorage])
          storage.setItem(this.#key, JSON.stringify(draft));
      } else {
        // The shared one may be another tab's.
        if (localStorage.getItem(this.#key) === sessionStorage.getItem(this.#key))
          localStorage.removeItem(this.#key);
        sessionStorage.removeItem(this.#key);
      }
      return true;
    } catch {
      return !draft;
    }
  }
}
