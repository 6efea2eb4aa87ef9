import { readdirSync, statSync } from 'node:fs';
import { dirname, extname, join, parse, relative, resolve, sep } from 'node:path';

export const IMAGE_TYPES = new Map(
  Object.entries({
    '.avif': 'image/avif',
    '.bmp': 'image/bmp',
    '.gif': 'image/gif',
    '.ico': 'image/x-icon',
    '.jpeg': 'image/jpeg',
    '.jpg': 'image/jpeg',
    '.png': 'image/png',
    '.svg': 'image/svg+xml',
    '.webp': 'image/webp',
  }),
);

/** No system takes a longer one. */
const LONGEST_PATH = 32_767;

export interface FoundFile {
  path: string;
  /** The path as the markup should spell it, if its letter case is off. */
  corrected?: string;
}

interface Listing {
  names: Set<string>;
  byLowerCase: Map<string, string>;
}

function list(folder: string): Listing {
  let names: string[] = [];
  try {
    names = readdirSync(folder);
  } catch {
    // What cannot be listed holds no image.
  }
  // Of names that differ only in case, the first wins.
  return {
    names: new Set(names),
    byLowerCase: new Map(names.reverse().map((name) => [name.toLowerCase(), name])),
  };
}

export const isImageName = (name: string): boolean => IMAGE_TYPES.has(extname(name).toLowerCase());

/** A URL or a resource key is not ours to look for. A Windows drive is not a scheme. */
export function isFilePath(source: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]+:|\/\/|\{Resource:)/i.test(source);
}

/** Finds the files that one piece of markup names as Windows would: with either slash, in any letter case. */
export class ImageFiles {
  readonly #folder: string;
  readonly #listings = new Map<string, Listing>();

  constructor(markupFile: string) {
    this.#folder = dirname(resolve(markupFile));
  }

  find(source: string): FoundFile | undefined {
    if (source.length > LONGEST_PATH) return undefined;
    const wanted = resolve(this.#folder, source.replaceAll('\\', '/'));
    // The markup's own folder is taken as given; only what the markup spells is compared.
    let path = wanted.startsWith(this.#folder + sep) ? this.#folder : parse(wanted).root;
    for (const name of relative(path, wanted).split(sep)) {
      if (!this.#listings.has(path)) this.#listings.set(path, list(path));
      const { names, byLowerCase } = this.#listings.get(path)!;
      const actual = names.has(name) ? name : byLowerCase.get(name.toLowerCase());
      if (actual === undefined) return undefined;
      path = join(path, actual);
    }
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    return path === wanted
      ? { path }
      : { path, corrected: relative(this.#folder, path).replaceAll(sep, '/') };
  }
}
