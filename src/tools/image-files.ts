import { readdirSync, statSync } from 'node:fs';
import { dirname, extname, join, parse, relative, resolve, sep } from 'node:path';
import { isSvgText } from '../definition/icon-source.js';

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
  /** The `#fragment` that the markup has after the path. */
  fragment?: string;
}

/** Where images are looked for. */
export interface ImagePlaces {
  /** The folder that paths start from. Default: the markup's own. */
  imageRoot?: string;
  /** The folders that a web server shows at `/`, for paths that start with a slash. */
  siteRoots?: string[];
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

/** A URL, a library's icon, SVG text or a resource key is not ours to look for. A Windows drive is not a scheme. */
export function isFilePath(source: string): boolean {
  return !isSvgText(source) && !/^(?:[a-z][\w+.-]+:|\/\/|\{Resource:)/i.test(source);
}

/** Finds the files that one piece of markup names as Windows would: with either slash, in any letter case. */
export class ImageFiles {
  readonly #folder: string;
  readonly #siteRoots: string[];
  readonly #listings = new Map<string, Listing>();

  constructor(markupFile: string, { imageRoot, siteRoots = [] }: ImagePlaces = {}) {
    this.#folder = resolve(imageRoot ?? dirname(markupFile));
    this.#siteRoots = imageRoot === undefined ? siteRoots : [...siteRoots, this.#folder];
  }

  find(source: string): FoundFile | undefined {
    if (source.length > LONGEST_PATH) return undefined;
    const spelling = source.replaceAll('\\', '/');
    // A file's own name may have a `#` in it.
    const whole = this.#findSpelling(spelling);
    const at = spelling.lastIndexOf('#');
    if (whole || at < 0) return whole;
    const found = this.#findSpelling(spelling.slice(0, at));
    return found && { ...found, fragment: spelling.slice(at) };
  }

  #findSpelling(spelling: string): FoundFile | undefined {
    for (const root of spelling.startsWith('/') ? this.#siteRoots : []) {
      const found = this.#findIn(root, `.${spelling}`);
      if (found) return { path: found.path, corrected: found.corrected && `/${found.corrected}` };
    }
    return this.#findIn(this.#folder, spelling);
  }

  #findIn(folder: string, spelling: string): FoundFile | undefined {
    const wanted = resolve(folder, spelling);
    // The folder itself is taken as given; only what the markup spells is compared.
    let path = wanted.startsWith(folder + sep) ? folder : parse(wanted).root;
    for (const name of relative(path, wanted).split(sep)) {
      if (!this.#listings.has(path)) this.#listings.set(path, list(path));
      const { names, byLowerCase } = this.#listings.get(path)!;
      const actual = names.has(name) ? name : byLowerCase.get(name.toLowerCase());
      if (actual === undefined) return undefined;
      path = join(path, actual);
    }
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) return undefined;
    return path === wanted ? { path } : { path, corrected: relative(folder, path).replaceAll(sep, '/') };
  }
}

/** Throws unless the folder that a user gave as the root of the images is one. `option` is what they gave it as. */
export function requireImageRoot(folder: string, option: string): void {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    throw new Error(`${option} must be a folder, and "${folder}" is none.`);
}
