const STORAGE_KEY = 'ui-ribbon-editor-draft';
const PAUSE = 400;

export interface Draft {
  name: string;
  html: string;
  /** It has changes that no file has. */
  isChanged: boolean;
  /** When the page that wrote it was opened, which tells one browser tab's draft from another's. */
  openedAt?: number;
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
  readonly #openedAt = Date.now();
  /** The draft that this page started from or last wrote. Any other is another tab's. */
  #known = readDraft();
  #isAtRisk = false;

  /** `rescue` gets another tab's unsaved draft before it is replaced. */
  constructor(
    private readonly status: HTMLElement,
    private readonly rescue: (draft: Draft) => void,
    signal: AbortSignal,
  ) {
    const warnOfLoss = (event: Event): void => {
      this.#write();
      if (this.#isAtRisk) event.preventDefault();
    };
    addEventListener('beforeunload', warnOfLoss, { signal });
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
    const stored = readDraft();
    if (stored?.isChanged && stored.html !== this.#known?.html) this.rescue(stored);
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify({ ...draft, openedAt: this.#openedAt }));
      this.#known = draft;
      this.#isAtRisk = false;
      this.#report('Autosaved', false);
    } catch {
      this.#isAtRisk = draft.isChanged;
      this.#report('Autosave failed: save to a file', true);
    }
  }

  #report(text: string, hasFailed: boolean): void {
    this.status.classList.toggle('failed', hasFailed);
    if (this.status.textContent !== text) this.status.textContent = text;
  }
}
