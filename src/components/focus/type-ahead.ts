/** Letters typed within this time of each other spell one word. */
const PAUSE = 800;

/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds the entry whose name the user is typing. A whole name goes before one that only starts that way. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;
  /** The entries of the last search, folded. */
  #names: string[] = [];

  /** Whether the next letter would continue a word. */
  get isSpelling(): boolean {
    return this.#typed !== '' && performance.now() - this.#typedAt < PAUSE;
  }

  /**
   * Whether to pass this key to `find`. Space counts only inside a name being typed; else it activates the entry.
   */
  takes(key: string): boolean {
    if (key !== ' ') return [...key].length === 1;
    const [first] = this.#typed;
    const isOneLetter = [...this.#typed].every((letter) => letter === first);
    return (
      this.isSpelling && (!isOneLetter || this.#names.some((name) => name.startsWith(`${this.#typed} `)))
    );
  }

  /** Forgets the typed letters. Call it when the user moves by other means. */
  reset(): void {
    this.#typed = '';
    this.#names = [];
  }

  /** Adds a letter to those typed, and returns the position of the matching entry, searching from `current`. */
  find(
    letter: string,
    count: number,
    current: number,
    nameAt: (position: number) => string,
  ): number | undefined {
    const isFirst = !this.isSpelling;
    const initial = fold(letter);
    const typed = (this.#typed = isFirst ? initial : this.#typed + initial);
    const names = (this.#names = Array.from({ length: count }, (_, position) => fold(nameAt(position))));
    this.#typedAt = performance.now();

    const search = (from: number, matches: (name: string) => boolean): number | undefined => {
      for (let step = 0; step < count; step++)
        if (matches(names[(from + step) % count]!)) return (from + step) % count;
      return undefined;
    };
    const spelled = (from: number): number | undefined =>
      search(from, (name) => name === typed) ?? search(from, (name) => name.startsWith(typed));
    // The same letter again steps through the entries that start with it.
    const next = (): number | undefined => search(current + 1, (name) => name.startsWith(initial));

    if (isFirst) return names[current]?.startsWith(initial) ? next() : spelled(current + 1);
    return spelled(Math.max(0, current)) ?? (typed.replaceAll(initial, '') === '' ? next() : undefined);
  }
}
