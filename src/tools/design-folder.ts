import { createHash, randomUUID } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, extname, join, resolve, sep } from 'node:path';
import { IMAGE_TYPES, ImageFiles } from './image-files.js';

const IMAGE_FOLDER = 'Res';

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

const isImageName = (name: string): boolean => IMAGE_TYPES.has(extname(name).toLowerCase());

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
    const bytes = existsSync(this.path) ? readFileSync(this.path) : undefined;
    return { bytes, version: bytes ? hashOf(bytes) : 'none' };
  }

  /** Returns the new version. It writes beside the file and then renames, so that a failure leaves the old one whole. */
  write(bytes: Buffer, expectedVersion: string): string {
    const { bytes: before, version } = this.read();
    if (version !== expectedVersion) throw new Declined(412, 'The file has changed on disk.');
    const target = before ? realpathSync(this.path) : this.path;
    const mode = before && statSync(target).mode;
    if (mode !== undefined && !(mode & 0o200)) throw new Declined(409, 'The file is read-only.');
    const temporary = `${target}.${randomUUID()}.tmp`;
    try {
      writeFileSync(temporary, bytes, { mode, flush: true });
      renameSync(temporary, target);
    } finally {
      rmSync(temporary, { force: true });
    }
    return hashOf(bytes);
  }

  findImage(source: string): string | undefined {
    const path = new ImageFiles(this.path).find(source)?.path;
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
    if (!this.#holds(folder)) throw new Declined(403, `${folderName} leads out of the markup's folder.`);

    for (let number = 1; ; number++) {
      const candidate = number === 1 ? name : `${basename(name, extname(name))}-${number}${extname(name)}`;
      const taken = named(folder, candidate);
      const existing = taken && this.findImage(`${folderName}/${taken}`);
      if (existing && readFileSync(existing).equals(bytes)) return `${folderName}/${taken}`;
      if (taken) continue;
      writeFileSync(join(folder, candidate), bytes, { flag: 'wx' });
      return `${folderName}/${candidate}`;
    }
  }

  #holds(path: string): boolean {
    return realpathSync(path).startsWith(join(this.#folder, sep));
  }
}
