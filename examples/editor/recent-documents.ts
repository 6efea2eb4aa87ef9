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

  constructor(private readonly onFailure: (message: string) => void) {
    try {
      const stored = JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '[]') as RecentDocument[];
      this.items = stored.filter(({ label, html }) => typeof label === 'string' && typeof html === 'string');
    } catch {
      onFailure('The list of recent documents could not be read.');
    }
  }

  /** It goes to the top. When the list is full the lowest unpinned one drops off, which may be itself. */
  remember(label: string, html: string): void {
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
    this.#store(
      kept.flatMap(({ label, pinned = false }) =>
        this.items.filter((item) => item.label === label).map((item) => ({ ...item, pinned })),
      ),
    );
  }

  #store(items: RecentDocument[]): void {
    this.items = items;
    try {
      localStorage.setItem(STORAGE_KEY, JSON.stringify(items));
    } catch {
      this.onFailure('There is no room to keep the recent documents after this page closes.');
    }
  }
}
