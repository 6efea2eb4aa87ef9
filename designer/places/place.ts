import type { LoadOptions } from 'ui-ribbon';

/** Where a design is saved, and its images are found. */
export interface Place {
  readonly name: string;
  /** Returns the version that was written, or undefined if the file is no longer at `version`. */
  save(bytes: Uint8Array<ArrayBuffer>, version: string): Promise<string | undefined>;
  /** Copies it into `Res/`, overwriting nothing. Returns its path from the markup. */
  addImage(name: string, content: Blob): Promise<string>;
  imageUrl(path: string): string;
  /** Those of the paths at which there is no image. */
  findMissing(paths: string[]): Promise<string[]>;
  listIcons(): Promise<IconChoices>;
  /** Copies one of Fluent's icons beside the markup, with the licence. Resolves to its path. */
  addFluentIcon(file: string): Promise<string>;
}

export interface IconChoices {
  /** The paths of the images beside the markup. */
  own: string[];
  /** File names. Absent where Fluent's icons are not to be had. */
  fluent?: string[];
}

const optionsByPlace = new WeakMap<Place, LoadOptions>();

/** With these a ribbon finds the place's images. They are the same object each time, so that nothing is loaded again. */
export function imageOptions(place: Place): LoadOptions {
  if (!optionsByPlace.has(place))
    optionsByPlace.set(place, {
      resolveImage: (path) => (path.startsWith('data:') ? path : place.imageUrl(path)),
    });
  return optionsByPlace.get(place)!;
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
