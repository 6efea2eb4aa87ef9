import { readdirSync, statSync } from 'node:fs';
import { dirname, join, parse, relative, resolve, sep } from 'node:path';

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

export interface FoundFile {
  path: string;
  /** The path as the markup should spell it, if its letter case is off. */
  corrected?: string;
}

/** A URL or a resource key is not ours to look for. A Windows drive is not a scheme. */
export function isFilePath(source: string): boolean {
  return !/^(?:[a-z][a-z\d+.-]+:|\/\/|\{Resource:)/i.test(source);
}

/** Finds the files that one piece of markup names as Windows would: with either slash, in any letter case. */
export class ImageFiles {
  readonly #folder: string;
  readonly #listings = new Map<string, string[]>();

  constructor(markupFile: string) {
    this.#folder = dirname(resolve(markupFile));
  }

  find(source: string): FoundFile | undefined {
    const wanted = resolve(this.#folder, source.replaceAll('\\', '/'));
    // The markup's own folder is taken as given; only what the markup spells is compared.
    let path = wanted.startsWith(this.#folder + sep) ? this.#folder : parse(wanted).root;
    for (const name of relative(path, wanted).split(sep)) {
      const names = this.#list(path);
      const actual = names.includes(name)
        ? name
        : names.find((each) => each.toLowerCase() === name.toLowerCase());
      if (actual === undefined) return undefined;
      path = join(path, actual);
    }
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    return path === wanted
      ? { path }
      : { path, corrected: relative(this.#folder, path).replaceAll(sep, '/') };
  }

  #list(folder: string): string[] {
    if (!this.#listings.has(folder)) {
      try {
        this.#listings.set(folder, readdirSync(folder));
      } catch {
        this.#listings.set(folder, []);
      }
    }
    return this.#listings.get(folder)!;
  }
}
