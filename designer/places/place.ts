/** Where a design is saved, and its images are found. */
export interface Place {
  readonly name: string;
  /** Returns the version that was written, or undefined if the file is no longer at `version`. */
  save(bytes: Uint8Array<ArrayBuffer>, version: string): Promise<string | undefined>;
  /** Copies it into `Res/`, overwriting nothing. Returns its path from the markup. */
  addImage(name: string, content: Blob): Promise<string>;
  imageUrl(path: string): string;
}

export function download(name: string, content: BlobPart): void {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href));
}
