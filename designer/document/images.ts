import { insertChild, write, type Change, type NewElement } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';
import { propertyOf } from './properties.js';

export const IMAGE_SETS = {
  SmallImages: 'Small images',
  LargeImages: 'Large images',
  SmallHighContrastImages: 'Small, high contrast',
  LargeHighContrastImages: 'Large, high contrast',
};

export type ImageSet = keyof typeof IMAGE_SETS;

const DENSITIES = [96, 120, 144, 192];

/** The sizes of a set's images in pixels, one for each density. */
export const sizesOf = (set: ImageSet): number[] =>
  DENSITIES.map((dpi) => (dpi / 96) * (set.startsWith('Large') ? 32 : 16));

export const densityOf = (set: ImageSet, size: number): number | undefined =>
  DENSITIES[sizesOf(set).indexOf(size)];

export function imagesOf(command: XmlNode, set: ImageSet): XmlNode[] {
  return command.child(`Command.${set}`)?.children.filter(({ name }) => name === 'Image') ?? [];
}

export function addImages(
  command: XmlNode,
  set: ImageSet,
  images: { path: string; dpi?: number }[],
): Change[] {
  const name = `Command.${set}`;
  const holder = command.child(name);
  const children = images.map(({ path, dpi }): NewElement => ({
    name: 'Image',
    attributes: { Source: path, MinDPI: dpi?.toString() },
  }));
  const changes = holder
    ? insertChild(holder, 'Image', children.map((image) => write(command, image)).join('\n'))
    : insertChild(command, name, write(command, { name, children }));
  return changes.map((change) => ({ ...change, elementAt: undefined }));
}

/** A URL, a library's icon, SVG text or a resource key is no file beside the markup. */
const isFilePath = (source: string): boolean =>
  !/^(?:$|<|[a-z][\w+.-]+:|\/\/|\{Resource:)/i.test(source.trim());

/** Each file that the commands name, with the element that names it. */
export function imageFiles(commands: XmlNode[]): { path: string; node: XmlNode }[] {
  const sets = Object.keys(IMAGE_SETS) as ImageSet[];
  return commands
    .flatMap((command) => [
      { path: propertyOf(command, 'web:Icon'), node: command },
      ...sets
        .flatMap((set) => imagesOf(command, set))
        .map((node) => ({ path: propertyOf(node, 'Source'), node })),
    ])
    .filter(({ path }) => isFilePath(path));
}
