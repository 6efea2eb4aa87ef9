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

  /** `contrast` recolours a 4-bit image for that theme. */
  get(url: string, contrast?: Contrast): Drawable {
    const key = contrast ? `${contrast} ${url}` : url;
    let image = this.#images.get(key);
    if (!image) {
      const loading = new Signal<Drawable>(NEVER_BMP.test(url) ? url : LOADING);
      this.#images.set(key, (image = loading));
      if (loading.peek() === LOADING) {
        void fetchMended(url, contrast).then((mended) =>
          mended ? probe(loading, mended) : loading.set(undefined),
        );
      } else {
        probe(loading, url);
      }
    }
    return image.get();
  }
}

/** A mask has no error event, so every image is tried apart from its use. */
function probe(image: Signal<Drawable>, url: string): void {
  const element = new Image();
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
