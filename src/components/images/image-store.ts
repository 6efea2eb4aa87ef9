import { Signal } from '../../framework/signal.js';
import type { Contrast } from '../base/environment.js';

export const LOADING = '';

/** A URL that is ready to show, `LOADING`, or undefined for an image that failed to load. */
export type Drawable = string | undefined;

const NEVER_BMP =
  /^data:image\/(?:png|svg|jpe?g|gif|webp|avif)|^[^?#]*\.(?:png|svg|jpe?g|gif|webp|avif|ico)(?:$|[?#])/i;

/** The pauses, in milliseconds, after which an image that failed is tried again. */
const RETRY_PAUSES = [1000, 5000, 30_000];

/** The server answered 404, so no timed retry follows. */
const NOT_FOUND = Symbol();

/** Loads each image once, and fixes the transparency of a BMP. One that fails is left out, and retried later. */
export class ImageStore {
  readonly #images = new Map<string, Signal<Drawable>>();
  readonly #masks = new Map<string, Signal<Drawable>>();
  readonly #icons = new Map<string, HTMLElement>();
  /** For each image that failed, the function that tries it again. */
  readonly #failed = new Set<() => void>();

  /**
   * The URL to show. An element that calls this while rendering is drawn again when the result changes. `contrast`
   * recolours a 4-bit BMP for that theme. Set `isMask` if the result goes to `icon`.
   */
  get(url: string, contrast?: Contrast, isMask = false): Drawable {
    const key = contrast ? `${contrast} ${url}` : url;
    const known = isMask ? this.#masks : this.#images;
    let image = known.get(key);
    if (!image) {
      known.set(key, (image = new Signal<Drawable>(NEVER_BMP.test(url) ? url : LOADING)));
      void this.#load(image, url, contrast, isMask, 0);
    }
    return image.get();
  }

  /** Tries every image that has failed once more. */
  retry(): void {
    for (const retry of [...this.#failed]) retry();
  }

  async #load(
    image: Signal<Drawable>,
    url: string,
    contrast: Contrast,
    isMask: boolean,
    tries: number,
  ): Promise<void> {
    const drawable = NEVER_BMP.test(url) ? url : await fetchMended(url, contrast);
    if (typeof drawable === 'string') {
      // The first time, show it before checking that it loads, so that it is in the first paint.
      if (tries === 0) image.set(drawable);
      if (await canDraw(drawable, isMask)) return image.set(drawable);
    }
    image.set(undefined);
    if (url.startsWith('data:')) return;
    const retry = (): unknown =>
      this.#failed.delete(retry) && this.#load(image, url, contrast, isMask, tries + 1);
    this.#failed.add(retry);
    if (!navigator.onLine) addEventListener('online', retry, { once: true });
    else if (drawable !== NOT_FOUND && tries < RETRY_PAUSES.length) setTimeout(retry, RETRY_PAUSES[tries]);
  }

  /** A new element that shows the image as a mask in the text colour. Clones of one original share its parsed style. */
  icon(url: string): Node {
    let icon = this.#icons.get(url);
    if (!icon) {
      this.#icons.set(url, (icon = document.createElement('span')));
      icon.className = 'image tinted';
      // The style property, unlike the attribute, is allowed under a strict content security policy.
      icon.style.maskImage = `url("${url.replace(/["\\\n\r\f]/g, CSS.escape)}")`;
    }
    return icon.cloneNode();
  }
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

async function fetchMended(url: string, contrast: Contrast): Promise<Drawable | typeof NOT_FOUND> {
  try {
    const response = await fetch(url);
    if (!response.ok) return response.status === 404 ? NOT_FOUND : undefined;
    const bytes = new Uint8Array(await response.arrayBuffer());
    return (await import('./mended-image.js')).mendedUrl(url, bytes, contrast);
  } catch {
    // CORS may block `fetch` for an image that `<img>` can still show.
    return url;
  }
}
