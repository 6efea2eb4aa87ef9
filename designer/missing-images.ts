import type { Design } from './document/design.js';
import { imageFiles } from './document/images.js';
import type { Files } from './files.js';

/** Looks for the markup's images whenever it names others, and when the user comes back, perhaps from adding one. */
export function watchMissingImages(design: Design, files: Files): void {
  let asked = '';

  async function look(): Promise<void> {
    const { model } = design;
    const paths = [...new Set(imageFiles(model?.commands.all ?? []).map(({ path }) => path))];
    const question = JSON.stringify([files.place.name, paths]);
    if (!model || question === asked) return;
    asked = question;
    // A server that has stopped is reported when the user saves.
    const missing = paths.length > 0 ? await files.place.findMissing(paths).catch(() => []) : [];
    if (question !== asked || missing.join() === [...design.missingImages].join()) return;
    design.missingImages = new Set(missing);
    design.refresh();
  }

  design.onChange(() => void look());
  addEventListener('focus', () => {
    asked = '';
    void look();
  });
}
