import { describeValue } from '../../definition/describe-value.js';
import { Signal } from '../../framework/signal.js';
import { isDarkInk } from '../../images/dark-ink.js';
import { bytesInDataUrl, svgInDataUrl } from '../../images/data-url.js';
import type { Contrast } from '../base/environment.js';
import { isWindowGone } from '../base/window.js';
import { mendedUrl } from './mended-image.js';
import { BLANK_PICTURE, darkInkPicture, imagePicture, maskPicture, type Picture } from './picture.js';

const NEVER_BMP =
  /^data:image\/(?:png|svg|jpe?g|gif|webp|avif)|^[^?#]*\.(?:png|svg|jpe?g|gif|webp|avif|ico)(?:$|[?#])/i;

/** The pauses, in milliseconds, after which an image that failed is tried again. */
const RETRY_PAUSES = [1000, 5000, 30_000];

/** The server answered 404, so no timed retry follows. */
const NOT_FOUND = Symbol();

/**
 * `mask` is the image's shape in the colour of icons, and `icon` an icon in its own colours. A `bitmap` is lightened
 * on the dark theme if it needs that. A gallery's `sample` never is, as its colour may be what the user chooses.
 */
export type ImageForm = 'bitmap' | 'sample' | 'icon' | 'mask';

/** The side of the square on which an image's colours are looked at. */
const PROBE_SIZE = 32;

type Loaded = Signal<Picture | undefined>;

/** Loads each image once, and fixes the transparency of a BMP. One that fails is left out, and retried later. */
export class ImageStore {
  readonly #images = new Map<string, Loaded>();
  /** For each image that failed, the function that tries it again. */
  readonly #failed = new Set<() => void>();
  readonly #remediesGiven = new Set<string>();

  /**
   * Undefined for an image that failed to load. An element that calls this while rendering is drawn again when the
   * result changes. `contrast` recolours a 4-bit BMP for that theme.
   */
  pictureOf(url: string, form: ImageForm = 'bitmap', contrast?: Contrast): Picture | undefined {
    const key = `${form} ${contrast} ${url}`;
    let image = this.#images.get(key);
    if (!image) {
      this.#images.set(key, (image = new Signal<Picture | undefined>(BLANK_PICTURE)));
      void this.#load(image, url, contrast, form, 0);
    }
    return image.get();
  }

  /** Tries every image that has failed once more. */
  retry(): void {
    for (const retry of [...this.#failed]) retry();
  }

  async #load(image: Loaded, url: string, contrast: Contrast, form: ImageForm, tries: number): Promise<void> {
    const drawable = NEVER_BMP.test(url) ? url : await fetchMended(url, contrast);
    if (isWindowGone()) return;
    if (typeof drawable === 'string') {
      const picture =
        form === 'mask' ? maskPicture(drawable) : imagePicture(drawable, form === 'icon' ? form : 'bitmap');
      // The first time, show it before checking that it loads, so that it is in the first paint.
      if (tries === 0) image.set(picture);
      const loaded = await load(drawable, form === 'mask');
      const needsLight = loaded && form === 'bitmap' && !contrast && isDrawnDark(loaded);
      if (loaded) return image.set(needsLight ? darkInkPicture(drawable) : picture);
    }
    image.set(undefined);
    this.#warnOnce(url);
    if (url.startsWith('data:')) return;
    const retry = (): unknown =>
      this.#failed.delete(retry) && this.#load(image, url, contrast, form, tries + 1);
    this.#failed.add(retry);
    if (!navigator.onLine) addEventListener('online', retry, { once: true });
    else if (drawable !== NOT_FOUND && tries < RETRY_PAUSES.length) setTimeout(retry, RETRY_PAUSES[tries]);
  }

  /** The same fault tends to strike every image of a ribbon. */
  #warnOnce(url: string): void {
    const remedy = remedyFor(url);
    if (this.#remediesGiven.has(remedy)) return;
    this.#remediesGiven.add(remedy);
    const name = url.startsWith('data:') ? describeValue(svgInDataUrl(url) ?? url) : url;
    console.warn(`ui-ribbon cannot show the image ${name}. ${remedy}`);
  }
}

function remedyFor(url: string): string {
  if (url.startsWith('data:'))
    return 'It must be well formed, and a content security policy must allow data: in img-src.';
  if (!/\.\w+(?:$|[?#])/.test(url))
    return 'For a class or a ligature of an icon font, use registerIconLibrary or a child with slot="icon".';
  return 'Most servers mind the letter case of a path, which "ui-ribbon check" compares. If paths start from another folder than the markup’s, set baseUrl in loadOptions.';
}

function isDrawnDark(image: HTMLImageElement): boolean {
  try {
    const canvas = new OffscreenCanvas(PROBE_SIZE, PROBE_SIZE).getContext('2d', {
      willReadFrequently: true,
    })!;
    canvas.imageSmoothingEnabled = false;
    canvas.drawImage(image, 0, 0, PROBE_SIZE, PROBE_SIZE);
    return isDarkInk(canvas.getImageData(0, 0, PROBE_SIZE, PROBE_SIZE).data);
  } catch {
    // The pixels of an image from another origin cannot be read.
    return false;
  }
}

/** Undefined if the image does not load. It uses a separate `Image`, because a CSS mask has no error event. */
function load(url: string, isMask: boolean): Promise<HTMLImageElement | undefined> {
  const element = new Image();
  // Masks are fetched with CORS. Asked for in another way, the image would be fetched and parsed twice.
  if (isMask) element.crossOrigin = '';
  element.src = url;
  return new Promise((resolve) => {
    element.onload = () => resolve(element);
    element.onerror = () => resolve(undefined);
  });
}

async function fetchMended(url: string, contrast: Contrast): Promise<string | undefined | typeof NOT_FOUND> {
  // A content security policy that allows `data:` images seldom allows fetching them.
  const inline = bytesInDataUrl(url);
  if (inline) return mendedUrl(url, inline, contrast);
  try {
    const response = await fetch(url);
    if (!response.ok) return response.status === 404 ? NOT_FOUND : undefined;
    return mendedUrl(url, new Uint8Array(await response.arrayBuffer()), contrast);
  } catch {
    // CORS may block `fetch` for an image that `<img>` can still show.
    return url;
  }
}
