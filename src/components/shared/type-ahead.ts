/** Letters typed within this time of each other spell one word. */
const PAUSE = 800;

/** Lower case, without accents. */
export function fold(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Finds the next entry whose name starts with what the user is typing. */
export class TypeAhead {
  #typed = '';
  #typedAt = -Infinity;

  find(
    letter: string,
    count: number,
    current: number,
    nameAt: (position: number) => string,
  ): number | undefined {
    const now = performance.now();
    const earlier = now - this.#typedAt < PAUSE ? this.#typed : '';
    // The same letter again steps through the entries that start with it.
    this.#typed = earlier === fold(letter) ? earlier : earlier + fold(letter);
    this.#typedAt = now;
    const from = this.#typed.length > 1 ? Math.max(0, current) : current + 1;
    for (let step = 0; step < count; step++) {
      const position = (from + step) % count;
      if (fold(nameAt(position)).startsWith(this.#typed)) return position;
    }
    return undefined;
  }
}
