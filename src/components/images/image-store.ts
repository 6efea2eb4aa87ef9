import { Signal } from '../../framework/signal.js';
import type { Contrast } from '../base/environment.js';

export const LOADING = '';

/** A URL that the browser draws rightly, `LOADING`, or undefined for an image that cannot be had. */
export type Drawable = string | undefined;

const NEVER_BMP =
  /^data:image\/(?:png|svg|jpe?g|gif|webp|avif)|^[^?#]*\.(?:png|svg|jpe?g|gif|webp|avif|ico)(?:$|[?#])/i;

/** The pauses, in milliseconds, after which an image that failed is tried again. */
const RETRY_PAUSES = [1000, 5000, 30_000];

/** The server has said that there is no such image. */
const ABSENT = Symbol();

/** Loads each image once, and mends it if it is a BMP. One that fails is left out until a later try brings it. */
export class ImageStore {
  readonly #images = new Map<string, Signal<Drawable>>();
  readonly #masks = new Map<string, Signal<Drawable>>();
  readonly #icons = new Map<string, HTMLElement>();
  /** For each image that failed, the function that tries it again. */
  readonly #failed = new Set<() => void>();

  /** `contrast` recolours a 4-bit image for that theme. `isMask` is for what `icon` will draw. */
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
      // The first try is trusted, so that the image is there in the first paint.
      if (tries === 0) image.set(drawable);
      if (await canDraw(drawable, isMask)) return image.set(drawable);
    }
    image.set(undefined);
    if (url.startsWith('data:')) return;
    const retry = (): unknown =>
      this.#failed.delete(retry) && this.#load(image, url, contrast, isMask, tries + 1);
    this.#failed.add(retry);
    if (!navigator.onLine) addEventListener('online', retry, { once: true });
    else if (drawable !== ABSENT && tries < RETRY_PAUSES.length) setTimeout(retry, RETRY_PAUSES[tries]);
  }

  /** An element in the image's shape and the text's colour. As copies of one, they are styled only once. */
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

/** A mask has no error event, so every image is tried apart from its use. */
function canDraw(url: string, isMask: boolean): Promise<boolean> {
  const element = new Image();
  // Masks are fetched with CORS. Asked for in another way, the image would be fetched and parsed twice.
  if (isMask) element.crossOrigin = '';
  element.src = url;
  return new Promise(
    (resolve) => (element.onload = element.onerror = (event) => resolve((event as Event).type === 'load')),
  );
}

async function fetchMended(url: string, contrast: Contrast): Promise<Drawable | typeof ABSENT> {
  try {
    const response = await fetch(url);
    if (!response.ok) return response.status === 404 ? ABSENT : undefined;
    const bytes = new Uint8Array(await response.arrayBuffer());
    return (await import('./mended-image.js')).mendedUrl(url, bytes, contrast);
  } catch {
    // Another origin may refuse its bytes and still let the image be shown.
    return url;
  }
}
