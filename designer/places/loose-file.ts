import { zipSync } from 'fflate';
import { toDataUrl } from '../document/bitmap.js';
import { download, type IconChoices, type Place } from './place.js';

/** A file without a folder: it came from the file picker or is new, and it is saved as a download. */
export class LooseFile implements Place {
  /** `images` are those added to it, as data URLs by path. */
  constructor(
    readonly name = 'ribbon.xml',
    readonly images = new Map<string, string>(),
  ) {}

  /** With images, it comes as a ZIP file. */
  async save(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
    const files: Record<string, Uint8Array> = { [this.name]: bytes };
    for (const [path, url] of this.images)
      files[path] = new Uint8Array(await (await fetch(url)).arrayBuffer());
    if (this.images.size === 0) download(this.name, bytes);
    else download(`${this.name.replace(/\.xml$/i, '')}.zip`, zipSync(files) as Uint8Array<ArrayBuffer>);
    return '';
  }

  async addImage(name: string, content: Blob): Promise<string> {
    const url = await toDataUrl(content);
    for (let number = 1; ; number++) {
      const path = `Res/${number === 1 ? name : name.replace(/(\.\w+)?$/, `-${number}$1`)}`;
      const taken = this.#find(path);
      if (!taken) this.images.set(path, url);
      if (!taken || taken[1] === url) return taken?.[0] ?? path;
    }
  }

  imageUrl(path: string): string {
    return this.#find(path)?.[1] ?? 'data:,';
  }

  async findMissing(paths: string[]): Promise<string[]> {
    return paths.filter((path) => !this.#find(path));
  }

  async listIcons(): Promise<IconChoices> {
    return { own: [...this.images.keys()] };
  }

  async addFluentIcon(): Promise<string> {
    throw new Error('Fluent\'s icons need "ui-ribbon design FILE".');
  }

  #find(path: string): [string, string] | undefined {
    return [...this.images].find(
      ([known]) => known.toLowerCase() === path.replaceAll('\\', '/').toLowerCase(),
    );
  }
}
