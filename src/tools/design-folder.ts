import { createHash } from 'node:crypto';
import {
  accessSync,
  constants,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  statSync,
  writeFileSync,
  type Dirent,
} from 'node:fs';
import { basename, dirname, extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { MAX_BYTES, MAX_MEGABYTES } from '../definition/limits.js';
import { ImageFiles, isImageName } from './image-files.js';
import { overwrite } from './overwrite.js';
import { readStart } from './read-start.js';

const IMAGE_FOLDER = 'Res';
const ICON_LICENCE = 'fluent-icons-licence.txt';
/** A list of images stops here, since the folder may be a whole project or a home. */
const MOST_LISTED_FOLDERS = 200;

/** A request that is turned down, with its HTTP status. */
export class Declined extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

export const hashOf = (content: Uint8Array | string): string =>
  createHash('sha256').update(content).digest('hex');

export const tooLarge = (): Declined => new Declined(413, `A file may have ${MAX_MEGABYTES} MB at most.`);

/** The system lets root write to anything, so the mode counts too. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return (statSync(path).mode & 0o222) !== 0;
  } catch {
    return false;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // What cannot be listed holds no image.
    return [];
  }
}

/** The file being designed, and all of its folder that the designer may touch: the images. */
export class DesignFolder {
  readonly path: string;
  readonly #folder: string;

  constructor(file: string) {
    const folder = dirname(resolve(file));
    if (!existsSync(folder)) throw new Error(`There is no folder "${dirname(file)}".`);
    this.#folder = realpathSync(folder);
    this.path = join(this.#folder, basename(file));
    if (statSync(this.path, { throwIfNoEntry: false })?.isFile() === false)
      throw new Error(`"${file}" is not a file.`);
  }

  /** The version tells one content from another. A file that is yet to be made has no bytes. */
  read(): { bytes?: Buffer; version: string } {
    const bytes = existsSync(this.path) ? readStart(this.path, MAX_BYTES + 1) : undefined;
    if (bytes && bytes.length > MAX_BYTES) throw tooLarge();
    return { bytes, version: bytes ? hashOf(bytes) : 'none' };
  }

  /** Returns the new version. */
  write(bytes: Buffer, expectedVersion: string): string {
    const { bytes: before, version } = this.read();
    // Whoever wrote it, a file that already has this content is no conflict.
    if (before?.equals(bytes)) return version;
    if (version !== expectedVersion) throw new Declined(412, 'The file has changed on disk.');
    if (before && !isWritable(this.path)) throw new Declined(409, 'The file is read-only.');
    if (before) overwrite(this.path, bytes, before);
    else writeFileSync(this.path, bytes, { flush: true });
    return hashOf(bytes);
  }

  /** Those of the paths at which there is no image that would be served. */
  findMissing(paths: string[]): string[] {
    const files = new ImageFiles(this.path);
    return paths.filter((path) => !this.findImage(path, files));
  }

  /** The paths of the images in the folder and below, the nearest first. */
  listImages(): string[] {
    const folders = [''];
    const images: string[] = [];
    for (const folder of folders) {
      for (const entry of entriesOf(join(this.#folder, folder))) {
        const path = folder + entry.name;
        if (entry.name.startsWith('.') || entry.name === 'node_modules') continue;
        if (entry.isDirectory() && folders.length < MOST_LISTED_FOLDERS) folders.push(`${path}/`);
        else if (entry.isFile() && isImageName(path)) images.push(path);
      }
    }
    return images;
  }

  /** As `addImage`, and puts the licence beside it, unless it is there. */
  addIcon(name: string, bytes: Buffer, licence: Buffer): string {
    const path = this.addImage(name, bytes);
    const licencePath = join(this.#folder, dirname(path), ICON_LICENCE);
    if (!lstatSync(licencePath, { throwIfNoEntry: false }))
      writeFileSync(licencePath, licence, { flag: 'wx' });
    return path;
  }

  findImage(source: string, files = new ImageFiles(this.path)): string | undefined {
    const path = files.find(source)?.path;
    return path && isImageName(realpathSync(path)) && this.#holds(path) ? path : undefined;
  }

  /** Returns its path from the markup. A name that another picture has, in any letter case, gets a number. */
  addImage(name: string, bytes: Buffer): string {
    if (!isImageName(name) || /^\.|[\\/:*?"<>|\p{Cc}]/u.test(name))
      throw new Declined(400, `"${name}" is not the name of an image file.`);
    const named = (folder: string, wanted: string): string | undefined =>
      readdirSync(folder).find((each) => each.toLowerCase() === wanted.toLowerCase());
    const folderName = named(this.#folder, IMAGE_FOLDER) ?? IMAGE_FOLDER;
    const folder = join(this.#folder, folderName);
    mkdirSync(folder, { recursive: true });
    if (!this.#holds(folder))
      throw new Declined(403, `${folderName} leads out of the markup's folder, or into a hidden one.`);

    for (let number = 1; ; number++) {
      const candidate = number === 1 ? name : `${basename(name, extname(name))}-${number}${extname(name)}`;
      const taken = named(folder, candidate);
      const existing = taken && this.findImage(`${folderName}/${taken}`);
      if (existing && readStart(existing, bytes.length + 1).equals(bytes)) return `${folderName}/${taken}`;
      if (taken) continue;
      writeFileSync(join(folder, candidate), bytes, { flag: 'wx' });
      return `${folderName}/${candidate}`;
    }
  }

  /** Whether it is in the folder and below no name that starts with a dot, both as spelt and where its links lead. */
  #holds(path: string): boolean {
    return [path, realpathSync(path)].every((each) => {
      const inside = relative(this.#folder, each);
      // The way out, `..`, starts with a dot too.
      return inside !== '' && !isAbsolute(inside) && !inside.split(sep).some((name) => name.startsWith('.'));
    });
  }
}
