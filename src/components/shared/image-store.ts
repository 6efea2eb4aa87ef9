import { Signal } from '../../framework/signal.js';
import type { Contrast } from './environment.js';

export const LOADING = '';

/** A URL that the browser draws rightly, `LOADING`, or undefined for an image that cannot be had. */
export type Drawable = string | undefined;

const NEVER_BMP =
  /^data:image\/(?:png|svg|jpe?g|gif|webp|avif)|^[^?#]*\.(?:png|svg|jpe?g|gif|webp|avif|ico)(?:$|[?#])/i;

/** Loads each image once, mends it if it is a BMP, and remembers those that are missing. */
export class ImageStore {
  readonly #images = new Map<string, Signal<Drawable>>();
  readonly #masks = new Map<string, Signal<Drawable>>();
  readonly #icons = new Map<string, HTMLElement>();

  /** `contrast` recolours a 4-bit image for that theme. `isMask` is for what `icon` will draw. */
  get(url: string, contrast?: Contrast, isMask = false): Drawable {
    const key = contrast ? `${contrast} ${url}` : url;
    const known = isMask ? this.#masks : this.#images;
    let image = known.get(key);
    if (!image) {
      const loading = new Signal<Drawable>(NEVER_BMP.test(url) ? url : LOADING);
      known.set(key, (image = loading));
      if (loading.peek() === LOADING) {
        void fetchMended(url, contrast).then((mended) =>
          mended ? probe(loading, mended, isMask) : loading.set(undefined),
        );
      } else {
        probe(loading, url, isMask);
      }
    }
    return image.get();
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
function probe(image: Signal<Drawable>, url: string, isMask: boolean): void {
  const element = new Image();
  // Masks are fetched with CORS. Asked for in another way, the image would be fetched and parsed twice.
  if (isMask) element.crossOrigin = '';
  element.onerror = () => image.set(undefined);
  element.src = url;
  image.set(url);
}

async function fetchMended(url: string, contrast: Contrast): Promise<Drawable> {
  try {
    const response = await fetch(url);
    if (!response.ok) return undefined;
    const bytes = new Uint8Array(await response.arrayBuffer());
    return (await import('./mended-image.js')).mendedUrl(url, bytes, contrast);
  } catch {
    // Another origin may refuse its bytes and still let the image be shown.
    return url;
  }
}
