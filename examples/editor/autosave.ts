const STORAGE_KEY = 'ui-ribbon-editor-draft';
const PAUSE = 400;

export interface Draft {
  name: string;
  html: string;
  /** It has changes that no file has. */
  isChanged: boolean;
}

export function readDraft(): Draft | undefined {
  try {
    const draft = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '') as Draft;
    return typeof draft.name === 'string' && typeof draft.html === 'string' ? draft : undefined;
  } catch {
    return undefined;
  }
}

/** Keeps the open document in this browser: once typing pauses, and when the page is left. */
export class Autosave {
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pending: (() => Draft) | undefined;

  constructor(
    private readonly status: HTMLElement,
    signal: AbortSignal,
  ) {
    addEventListener('pagehide', () => this.#write(), { signal });
    document.addEventListener('visibilitychange', () => this.#write(), { signal });
    signal.addEventListener('abort', () => this.#write());
  }

  schedule(draft: () => Draft): void {
    this.#pending = draft;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#write(), PAUSE);
  }

  #write(): void {
    const draft = this.#pending?.();
    this.#pending = undefined;
    if (!draft) return;
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(draft));
      this.#report('Autosaved', false);
    } catch {
      this.#report('Autosave failed: save to a file', true);
    }
  }

  #report(text: string, hasFailed: boolean): void {
    this.status.classList.toggle('failed', hasFailed);
    if (this.status.textContent !== text) this.status.textContent = text;
  }
}
