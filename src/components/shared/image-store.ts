import { Signal } from '../../framework/signal.js';
import { isBmp, mendBmp, type Recoloring } from '../../images/bmp.js';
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
    const key = `${contrast ?? ''} ${url}`;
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
    if (!isBmp(bytes)) return url;
    const mended = mendBmp(bytes, contrast && highContrastColors(contrast));
    return mended === bytes ? url : toDataUrl(mended);
  } catch {
    // Another origin may refuse its bytes and still let the image be shown.
    return url;
  }
}

/** Unlike an object URL, it needs no revoking. */
function toDataUrl(bytes: Uint8Array): string {
  let binary = '';
  for (const byte of bytes) binary += String.fromCharCode(byte);
  return `data:image/bmp;base64,${btoa(binary)}`;
}

function highContrastColors(contrast: 'light' | 'dark'): Recoloring {
  const greys: [number, number][] = [
    [0x808080, systemColor('GrayText')],
    [0xc0c0c0, systemColor('ButtonFace')],
    [0xdfdfdf, systemColor('ButtonFace')],
  ];
  return contrast === 'dark'
    ? new Map([...greys, [0x000000, 0xffffff], [0xffffff, 0x000000], [0x000080, 0xffffff]])
    : new Map([...greys, [0x000000, systemColor('CanvasText')], [0xffffff, systemColor('Canvas')]]);
}

function systemColor(name: string): number {
  const sample = document.createElement('span');
  sample.style.color = name;
  document.documentElement.append(sample);
  const [red = 0, green = 0, blue = 0] = getComputedStyle(sample).color.match(/\d+/g)?.map(Number) ?? [];
  sample.remove();
  return (red << 16) | (green << 8) | blue;
}
