/** The items of one category, or those of none. */
export interface Section {
  heading?: string;
  count: number;
  /** The index in the collection of its nth item. */
  indexAt(position: number): number;
}

interface Categorized {
  categoryId?: number;
}

/** Sorts items under their categories, which keep their order. Items with none come first. */
export function sectionsOf(
  items: Iterable<Categorized>,
  count: number,
  categories: (Categorized & { label: string })[],
): Section[] {
  if (categories.length === 0) return [{ count, indexAt: (position) => position }];
  const members = new Map(categories.map(({ categoryId }, at) => [categoryId ?? at, [] as number[]]));
  const loose: number[] = [];
  let index = 0;
  for (const { categoryId = -1 } of items) (members.get(categoryId) ?? loose).push(index++);
  const section = (indexes: number[], heading?: string): Section => ({
    heading,
    count: indexes.length,
    indexAt: (at) => indexes[at]!,
  });
  // Of two categories with one id, the first gives the heading.
  const headings = new Map(
    categories.map(({ categoryId, label }, at) => [categoryId ?? at, label] as const).reverse(),
  );
  const headed = [...members].map(([id, indexes]) => section(indexes, headings.get(id)));
  return [section(loose), ...headed].filter((each) => each.count > 0);
}

/** Where one item is in the grid. */
export interface Place {
  /** From 0, in the order shown. */
  position: number;
  /** Its index in the collection. With categories, that differs from `position`. */
  index: number;
  section: Section;
  column: number;
  top: number;
}

/** A section, with its place in the grid. */
interface Band extends Section {
  source: Section;
  /** The position of its first item. */
  start: number;
  /** Where its first row of items begins. */
  top: number;
}

/** More than any screen has room for. */
const MOST_COLUMNS = 256;

/** The geometry of a virtual list. It computes the place of an item on request, and stores nothing for each item. */
export class ItemGrid {
  readonly columns: number;
  readonly count: number;
  readonly height: number;
  readonly #bands: Band[] = [];

  constructor(
    sections: Section[],
    wantedColumns: number,
    readonly rowHeight: number,
    readonly headingHeight: number,
  ) {
    const columns = (this.columns = Math.max(1, Math.min(Math.floor(wantedColumns), MOST_COLUMNS)));
    let start = 0;
    let top = 0;
    for (const source of sections) {
      if (source.heading) top += headingHeight;
      this.#bands.push({ ...source, source, start, top });
      start += source.count;
      top += Math.ceil(source.count / columns) * rowHeight;
    }
    this.count = start;
    this.height = top;
  }

  placeAt(position: number): Place {
    const band = this.#bandAt(position);
    const offset = position - band.start;
    const top = band.top + Math.floor(offset / this.columns) * this.rowHeight;
    return {
      position,
      index: band.indexAt(offset),
      section: band.source,
      column: offset % this.columns,
      top,
    };
  }

  /** The position at which the item of a collection index is shown, or -1 if there is no such item. */
  positionOf(index: number): number {
    if (index < 0 || index >= this.count) return -1;
    for (const band of this.#bands) {
      if (this.#bands.length === 1 && band.indexAt(index) === index) return index;
      for (let offset = 0; offset < band.count; offset++)
        if (band.indexAt(offset) === index) return band.start + offset;
    }
    return -1;
  }

  headingTop(section: Section): number {
    return this.#bands.find(({ source }) => source === section)!.top - this.headingHeight;
  }

  /** The positions of the items whose rows overlap a vertical range, in pixels from the top of the list. */
  positionsBetween(from: number, to: number): number[] {
    return this.#bands.flatMap(({ top, start, count }) => {
      const first = Math.max(0, Math.floor((from - top) / this.rowHeight)) * this.columns;
      const end = Math.min(count, Math.ceil((to - top) / this.rowHeight) * this.columns);
      return Array.from({ length: Math.max(0, end - first) }, (_, offset) => start + first + offset);
    });
  }

  /** The item one row up or down, or nothing at the edge. */
  vertical(position: number, direction: 1 | -1): number | undefined {
    const band = this.#bandAt(position);
    const column = (position - band.start) % this.columns;
    const rowStart = position - column;
    const neighbour =
      direction < 0 ? rowStart - 1 : Math.min(rowStart + this.columns, band.start + band.count);
    if (neighbour < 0 || neighbour >= this.count) return undefined;
    const target = this.#bandAt(neighbour);
    return Math.min(neighbour - this.placeAt(neighbour).column + column, target.start + target.count - 1);
  }

  #bandAt(position: number): Band {
    return this.#bands.findLast(({ start }) => start <= position)!;
  }
}
