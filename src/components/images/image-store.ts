import { describeValue } from '../../definition/describe-value.js';
import { Signal } from '../../framework/signal.js';
import { bytesInDataUrl, svgInDataUrl } from '../../images/data-url.js';
import type { Contrast } from '../base/environment.js';
import { mendedUrl } from './mended-image.js';
import { BLANK_PICTURE, imagePicture, maskPicture, type Picture } from './picture.js';

const NEVER_BMP =
  /^data:image\/(?:png|svg|jpe?g|gif|webp|avif)|^[^?#]*\.(?:png|svg|jpe?g|gif|webp|avif|ico)(?:$|[?#])/i;

/** The pauses, in milliseconds, after which an image that failed is tried again. */
const RETRY_PAUSES = [1000, 5000, 30_000];

/** The server answered 404, so no timed retry follows. */
const NOT_FOUND = Symbol();

/** `mask` is the image's shape in the colour of icons, and `icon` an icon in its own colours. */
export type ImageForm = 'bitmap' | 'icon' | 'mask';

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
    if (typeof drawable === 'string') {
      const picture = form === 'mask' ? maskPicture(drawable) : imagePicture(drawable, form);
      // The first time, show it before checking that it loads, so that it is in the first paint.
      if (tries === 0) image.set(picture);
      if (await canDraw(drawable, form === 'mask')) return image.set(picture);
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

/** Whether the image loads. It uses a separate `Image`, because a CSS mask has no error event. */
function canDraw(url: string, isMask: boolean): Promise<boolean> {
  const element = new Image();
  // Masks are fetched with CORS. Asked for in another way, the image would be fetched and parsed twice.
  if (isMask) element.crossOrigin = '';
  element.src = url;
  return new Promise(
    (resolve) => (element.onload = element.onerror = (event) => resolve((event as Event).type === 'load')),
  );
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
