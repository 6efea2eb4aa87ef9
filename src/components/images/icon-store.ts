import { isSvgText, splitLibraryIcon, type IconSource } from '../../definition/icon-source.js';
import type { Resources } from '../../framework/resources.js';
import { Signal } from '../../framework/signal.js';
import { svgInDataUrl, svgToDataUrl } from '../../images/data-url.js';
import { rebuildSvg } from '../../images/svg-icon.js';
import { drawSvg } from './draw-svg.js';
import { libraryNamed, type IconSize } from './icon-libraries.js';
import type { ImageStore } from './image-store.js';
import { LibraryIcons } from './library-icons.js';
import { copyIcon, NodeIcons } from './node-icons.js';
import { asImage, BLANK_PICTURE, LOADING, type Picture } from './picture.js';

/** One use of an icon. */
export interface IconRequest {
  size: IconSize;
  keepsColors: boolean;
  /** What resolves a path. */
  resources: Resources;
}

/** A fragment names a view of the file, which only the browser can draw. */
const NEVER_INLINE = /#|^data:|^[^?]*\.(?:png|jpe?g|gif|webp|avif|ico|bmp)(?:$|\?)/i;

/**
 * Turns the source of an icon into a picture. SVG is rebuilt as elements wherever it can be, because Chromium makes a
 * whole document for each SVG that it draws as an image or mask.
 */
export class IconStore {
  /** By URL: the text, `LOADING`, or undefined if it cannot be fetched. */
  readonly #files = new Map<string, Signal<string | undefined>>();
  /** By SVG text or `data:` URL. Undefined for what cannot be rebuilt. */
  readonly #tinted = new Map<string, Picture | undefined>();
  readonly #colored = new Map<string, Picture | undefined>();
  readonly #copies = new WeakMap<Element, Picture>();
  readonly #nodes: NodeIcons;
  readonly #libraries: LibraryIcons;

  constructor(
    ribbon: HTMLElement,
    private readonly images: ImageStore,
    report: (error: unknown) => void,
  ) {
    this.#nodes = new NodeIcons(ribbon);
    this.#libraries = new LibraryIcons(report);
  }

  /** Undefined if it cannot be drawn. An element that calls this while rendering is drawn again when the result changes. */
  pictureOf(icon: IconSource, request: IconRequest): Picture | undefined {
    const source = typeof icon === 'string' ? this.#resolve(icon, request) : icon;
    const { keepsColors } = request;
    if (source === undefined) return undefined;
    if (source === LOADING) return BLANK_PICTURE;
    if (typeof source !== 'string') return this.#copyOf(source);

    const isText = isSvgText(source);
    const svg = isText || source.startsWith('data:') ? source : this.#textAt(source);
    if (svg === LOADING) return BLANK_PICTURE;
    return (
      (svg === undefined ? undefined : this.#rebuilt(svg, keepsColors)) ??
      this.images.pictureOf(isText ? svgToDataUrl(source) : source, keepsColors ? 'icon' : 'mask')
    );
  }

  /** Tries again all that has failed, images too. */
  retry(): void {
    this.#libraries.retry();
    this.images.retry();
  }

  #resolve(icon: string, { size, resources }: IconRequest): IconSource | undefined {
    const [library] = splitLibraryIcon(icon) ?? [];
    if (!library) return resources.url(icon);
    // Until there is such a library, the application's `resolveImage` may know the name.
    const url = libraryNamed(library).get() ? icon : resources.url(icon);
    return splitLibraryIcon(url) ? this.#libraries.get(url, size) : url;
  }

  #textAt(url: string): string | undefined {
    if (NEVER_INLINE.test(url)) return undefined;
    let file = this.#files.get(url);
    if (!file) {
      const loading = (file = new Signal<string | undefined>(LOADING));
      this.#files.set(url, loading);
      void fetchSvg(url).then((text) => loading.set(text));
    }
    return file.get();
  }

  #rebuilt(svg: string, keepsColors: boolean): Picture | undefined {
    const known = keepsColors ? this.#colored : this.#tinted;
    if (!known.has(svg)) {
      const shape = rebuildSvg(svgInDataUrl(svg) ?? svg, keepsColors);
      known.set(svg, shape && (() => asImage(drawSvg(shape), keepsColors ? 'icon' : 'icon tinted')));
    }
    return known.get(svg);
  }

  #copyOf(node: Node): Picture {
    const model = this.#nodes.modelOf(node);
    if (!this.#copies.has(model)) this.#copies.set(model, () => asImage(copyIcon(model), 'icon copy'));
    return this.#copies.get(model)!;
  }
}

async function fetchSvg(url: string): Promise<string | undefined> {
  try {
    const response = await fetch(url);
    return (response.ok && (await response.text())) || undefined;
  } catch {
    // CORS or the page's policy may forbid fetching what can still be shown as an image.
    return undefined;
  }
}
