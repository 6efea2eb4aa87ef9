import type { EncodedText } from '../document/encoding.js';

/** Unsaved work. */
export interface Draft extends EncodedText {
  format: 1;
  /** The version on disk that it started from. */
  version: string;
  /** Absent for the served file. */
  loose?: { name: string; images: [string, string][] };
}

/**
 * Each browser tab finds its own draft after a reload, and a new tab finds the latest. Other tabs' drafts wait behind
 * that one, and come up in turn once it is saved or discarded.
 */
export class Drafts {
  readonly #key: string;
  readonly #earlierKey: string;
  /** This tab's draft, as it is stored. */
  #own: string | null = null;

  constructor(id: string) {
    this.#key = `ui-ribbon-designer ${id}`;
    this.#earlierKey = `${this.#key} earlier`;
  }

  read(): Draft | undefined {
    try {
      const stored = sessionStorage.getItem(this.#key) ?? localStorage.getItem(this.#key);
      const draft = JSON.parse(stored ?? '') as Draft;
      if (draft.format !== 1 || typeof draft.text !== 'string') return undefined;
      this.#own = stored;
      return draft;
    } catch {
      return undefined;
    }
  }

  /** Returns false if storage is full or blocked. */
  keep(draft: Draft | undefined): boolean {
    const own = draft ? JSON.stringify(draft) : null;
    try {
      store(sessionStorage, this.#key, own);
      const earlier = [...this.#earlier(), localStorage.getItem(this.#key)].filter(
        (other) => other !== null && other !== this.#own && other !== own,
      );
      const latest = own ?? earlier.pop() ?? null;
      store(localStorage, this.#earlierKey, earlier.length > 0 ? JSON.stringify(earlier) : null);
      store(localStorage, this.#key, latest);
      this.#own = own;
      return true;
    } catch {
      return !draft;
    }
  }

  #earlier(): string[] {
    return JSON.parse(localStorage.getItem(this.#earlierKey) ?? '[]') as string[];
  }
}

function store(storage: Storage, key: string, value: string | null): void {
  if (value === null) storage.removeItem(key);
  else storage.setItem(key, value);
}
