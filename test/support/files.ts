import { afterTest, until } from './page.js';

/** Takes the place of the downloads folder. */
export function catchDownloads() {
  const files: Promise<File>[] = [];
  HTMLAnchorElement.prototype.click = function () {
    files.push(fetch(this.href).then(async (response) => new File([await response.blob()], this.download)));
  };
  afterTest(() => delete HTMLAnchorElement.prototype.click);
  return async () => (await until(() => files.length), files.shift());
}

/** Answers the next file picker, which no driver can reach in every browser. */
export function offerFile(file: File) {
  HTMLInputElement.prototype.click = function () {
    const transfer = new DataTransfer();
    transfer.items.add(file);
    this.files = transfer.files;
    this.dispatchEvent(new Event('change'));
  };
  afterTest(() => delete HTMLInputElement.prototype.click);
}
