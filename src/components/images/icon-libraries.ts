import { describeValue } from '../../definition/describe-value.js';
import { isLibraryName, type IconSource } from '../../definition/icon-source.js';
import { Signal } from '../../framework/signal.js';

/** In CSS pixels: that of a small control or of a large one. */
export type IconSize = 16 | 32;

/** Gives the icon of a name as SVG text, a URL or a node, or undefined if it has none. */
export type IconLibrary = (
  name: string,
  size: IconSize,
) => IconSource | undefined | PromiseLike<IconSource | undefined>;

const libraries = new Map<string, Signal<IconLibrary | undefined>>();

/** The library of a name. What reads it while drawing is drawn again when one is registered. */
export function libraryNamed(name: string): Signal<IconLibrary | undefined> {
  if (!libraries.has(name)) libraries.set(name, new Signal<IconLibrary | undefined>(undefined));
  return libraries.get(name)!;
}

/** Lets every ribbon name an icon as `library:name`. It replaces an earlier library of that name. */
export function registerIconLibrary(library: string, resolve: IconLibrary): void {
  if (typeof library !== 'string' || !isLibraryName(library))
    throw new TypeError(
      `An icon library needs a name such as "lucide": two or more letters, digits or hyphens, and no URL's scheme. It cannot be ${describeValue(library)}.`,
    );
  if (typeof resolve !== 'function')
    throw new TypeError(
      `The icon library "${library}" needs a function of a name and a size, not ${describeValue(resolve)}.`,
    );
  libraryNamed(library).set(resolve);
}
