const STORAGE_KEY = 'ui-ribbon-editor-recent';
const LIMIT = 10;

export interface RecentDocument {
  label: string;
  labelDescription: string;
  pinned: boolean;
  html: string;
}

/** A page cannot reopen a file by its path, so the list keeps a copy of each document. */
export class RecentDocuments {
  items: RecentDocument[] = [];
  /** The list as this page last read or wrote it. */
  #known: string | null = null;

  constructor(private readonly onFailure: (message: string) => void) {
    this.#catchUp();
  }

  /** It goes to the top. When the list is full the lowest unpinned one drops off, which may be itself. */
  remember(label: string, html: string): void {
    this.#catchUp();
    const pinned = this.items.some((item) => item.label === label && item.pinned);
    const labelDescription = `Last used ${new Date().toLocaleString()}`;
    const items = [
      { label, labelDescription, pinned, html },
      ...this.items.filter((item) => item.label !== label),
    ];
    if (items.length > LIMIT)
      items.splice(
        items.findLastIndex((item) => !item.pinned),
        1,
      );
    this.#store(items);
  }

  /** Takes over the pins and removals that the user made in the menu. */
  update(kept: readonly { label: string; pinned?: boolean }[]): void {
    const before = new Map(this.items.map(({ label, pinned }) => [label, pinned]));
    const after = new Map(kept.map(({ label, pinned = false }) => [label, pinned]));
    this.#catchUp();
    this.#store(
      this.items.flatMap((item) => {
        const pinned = after.get(item.label);
        if (pinned === before.get(item.label)) return item;
        return pinned === undefined ? [] : { ...item, pinned };
      }),
    );
  }

  /** Reads what another browser tab has stored since, so that a change goes on top of it. */
  #catchUp(): void {
    try {
      const stored = localStorage.getItem(STORAGE_KEY);
      if (stored === this.#known) return;
      this.items = (JSON.parse(stored ?? '[]') as RecentDocument[]).filter(
        ({ label, html }) => typeof label === 'string' && typeof html === 'string',
      );
      this.#known = stored;
    } catch {
      this.onFailure('The list of recent documents could not be read.');
    }
  }

  #store(items: RecentDocument[]): void {
    this.items = items;
    try {
      const stored = JSON.stringify(items);
      localStorage.setItem(STORAGE_KEY, stored);
      this.#known = stored;
    } catch {
      this.onFailure('There is no room to keep the recent documents after this page closes.');
    }
  }
}
