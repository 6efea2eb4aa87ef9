import { html, nothing, type TemplateResult } from 'lit';
import { loadImage, toBmp } from '../document/bitmap.js';
import type { Design } from '../document/design.js';
import { addImages, densityOf, IMAGE_SETS, imagesOf, sizesOf, type ImageSet } from '../document/images.js';
import { propertyOf } from '../document/properties.js';
import type { Files } from '../files.js';
import { attempt, pickFiles, say } from '../shell.js';
import { remove } from '../xml/edits.js';
import type { XmlNode } from '../xml/tree.js';

/** The four sets of images of the selected command. */
export class ImageSets {
  #convertsToBmp = false;

  constructor(
    private readonly design: Design,
    private readonly files: Files,
  ) {}

  render(command: XmlNode): TemplateResult {
    const onConvert = ({ target }: Event): unknown =>
      (this.#convertsToBmp = (target as HTMLInputElement).checked);
    return html`${(Object.keys(IMAGE_SETS) as ImageSet[]).map((set) => this.#renderSet(command, set))}
      <label class="check"
        ><input type="checkbox" .checked=${this.#convertsToBmp} @change=${onConvert} /> Convert PNG to 32-bit
        BMP, for Windows 7</label
      >`;
  }

  #renderSet(command: XmlNode, set: ImageSet): TemplateResult {
    const { design } = this;
    const rows = imagesOf(command, set).map((image, at) => {
      const path = propertyOf(image, 'Source');
      const dpi = image.attribute('MinDPI')?.value;
      return html`<li>
        <img alt="" src=${this.files.place.imageUrl(path)} /><span title=${path}>${path}</span>
        ${dpi ? html`<span class="detail">${dpi} dpi</span>` : nothing}
        <button
          aria-label="Remove ${path}"
          @click=${() => design.edit(remove(imagesOf(design.selectedCommand!, set)[at]!))}
        >
          ×
        </button>
      </li>`;
    });
    return html`<div class="images" role="group" aria-label=${IMAGE_SETS[set]}>
      <div>
        ${IMAGE_SETS[set]}<button
          aria-label="Add files to ${IMAGE_SETS[set]}"
          @click=${() => attempt(() => this.#add(set))}
        >
          Add files
        </button>
      </div>
      <ul>
        ${rows}
      </ul>
    </div>`;
  }

  async #add(set: ImageSet): Promise<void> {
    const { design } = this;
    const files = await pickFiles('image/*', true);
    // All are read before any is copied, so that one bad file adds none.
    const loaded = await Promise.all(files.map(async (file) => ({ file, image: await loadImage(file) })));
    const added = [];
    for (const { file, image } of loaded.sort((a, b) => a.image.naturalHeight - b.image.naturalHeight)) {
      const converts = this.#convertsToBmp && /\.png$/i.test(file.name);
      const path = await this.files.place.addImage(
        converts ? file.name.replace(/png$/i, 'bmp') : file.name,
        converts ? toBmp(image) : file,
      );
      added.push({ path, dpi: densityOf(set, image.naturalHeight) });
    }
    if (added.length === 0 || !design.selectedCommand) return;
    design.edit(addImages(design.selectedCommand, set, added));
    const odd = added.filter(({ dpi }) => !dpi).map(({ path }) => path);
    if (odd.length)
      say(
        `No MinDPI was set for ${odd.join(', ')}: this set has sizes of ${sizesOf(set).join(', ')} px.`,
        true,
      );
    else say(`Added ${added.map(({ path }) => path).join(', ')}.`);
  }
}
