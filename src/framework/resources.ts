import { describeValue, isThenable } from '../definition/describe-value.js';
import { isSvgText } from '../definition/icon-source.js';
import type { CommandDefinition, ImageDefinition, ImageSet, TextDefinition } from '../definition/ribbon.js';
import type { Callbacks } from './callbacks.js';
import type { PropertyKey } from './properties.js';
import type { Signal } from './signal.js';

export interface StringRequest {
  /** The command's name. */
  command: string;
  key: TextKey;
  /** The key, where the markup's whole text is `{Resource:key}`. */
  resource?: string;
  /** The resource id and symbol of a `<String>` element, where it has them. */
  id?: number;
  symbol?: string;
}

export interface LoadOptions {
  /** What image paths are relative to. Default: the markup's URL, else the page's. */
  baseUrl?: string | URL;
  /** Gives the URL for an image path as the markup wrote it. Undefined leaves it to `baseUrl`. */
  resolveImage?(path: string): string | URL | undefined;
  /** Translates a string of the markup. Undefined leaves it as it is. */
  resolveString?(text: string, request: StringRequest): string | undefined;
}

const TEXT_FIELDS = {
  Label: 'label',
  LabelDescription: 'labelDescription',
  TooltipTitle: 'tooltipTitle',
  TooltipDescription: 'tooltipDescription',
  Keytip: 'keytip',
} as const;

const IMAGE_FIELDS = {
  SmallImage: 'smallImages',
  LargeImage: 'largeImages',
  SmallHighContrastImage: 'smallHighContrastImages',
  LargeHighContrastImage: 'largeHighContrastImages',
} as const;

export type TextKey = keyof typeof TEXT_FIELDS;
export type ImageKey = keyof typeof IMAGE_FIELDS;

const isTextKey = (key: PropertyKey): key is TextKey => key in TEXT_FIELDS;
const isImageKey = (key: PropertyKey): key is ImageKey => key in IMAGE_FIELDS;

const BASE_DPI = 96;

/** The image with the greatest density that does not exceed the screen's; failing that, the least dense. */
function chooseImage(images: ImageSet | undefined, pixelRatio: number): string | undefined {
  if (typeof images !== 'object') return images;
  const density = (image: ImageDefinition): number => image.minDpi ?? BASE_DPI;
  const sorted = images.filter((image) => image.source).sort((a, b) => density(a) - density(b));
  // Zoom gives ratios such as 1.2499999.
  const screenDpi = Math.round(pixelRatio * BASE_DPI);
  return (sorted.findLast((image) => density(image) <= screenDpi) ?? sorted[0])?.source;
}

/** The strings and images that one load of markup supplies. */
export class Resources {
  readonly #urls = new Map<string, string>();
  readonly #strings = new Map<string, string>();

  constructor(
    readonly options: LoadOptions,
    private readonly pixelRatio: Signal<number>,
    private readonly callbacks: Callbacks,
  ) {}

  static supplies(declaration: CommandDefinition | undefined, key: PropertyKey): boolean {
    if (isTextKey(key)) return declaration?.[TEXT_FIELDS[key]] !== undefined;
    if (key === 'Icon')
      return Resources.supplies(declaration, 'SmallImage') || Resources.supplies(declaration, 'LargeImage');
    return isImageKey(key) && Boolean(declaration?.icon || declaration?.[IMAGE_FIELDS[key]]?.length);
  }

  valueFor(
    command: string,
    declaration: CommandDefinition | undefined,
    key: PropertyKey,
  ): string | undefined {
    if (!declaration) return undefined;
    if (isTextKey(key)) return this.#text(command, key, declaration[TEXT_FIELDS[key]]);
    if (key === 'Icon') return declaration.icon;
    if (!isImageKey(key)) return undefined;
    const images = declaration[IMAGE_FIELDS[key]];
    const path =
      declaration.icon || chooseImage(images, typeof images === 'object' ? this.pixelRatio.get() : 1);
    return path && this.url(path);
  }

  /** Whether every image that was shown with the earlier options has the same URL with these. */
  hasSameUrlsAs(earlier: Resources): boolean {
    return earlier === this || [...earlier.#urls].every(([path, url]) => this.url(path) === url);
  }

  /** Whether one of a command's texts reads otherwise than with the earlier options. */
  translatesUnlike(
    earlier: Resources,
    command: string,
    declaration: CommandDefinition | undefined,
    keys: Iterable<PropertyKey>,
  ): boolean {
    if (earlier === this || !(this.options.resolveString || earlier.options.resolveString)) return false;
    return [...keys].some(
      (key) =>
        isTextKey(key) &&
        this.valueFor(command, declaration, key) !== earlier.valueFor(command, declaration, key),
    );
  }

  /** SVG text is no path, and is given back as it is. */
  url(path: string): string {
    if (isSvgText(path)) return path;
    let url = this.#urls.get(path);
    if (url === undefined) {
      url =
        this.#resolve('resolveImage', path, () => this.options.resolveImage?.(path)) ??
        this.#againstBase(path);
      this.#urls.set(path, url);
    }
    return url;
  }

  /** Undefined if the application has no answer, or one that will not do. */
  #resolve(option: keyof LoadOptions, question: string, ask: () => unknown): string | undefined {
    const answer = this.callbacks.guard(ask) ?? undefined;
    if (answer === undefined || typeof answer === 'string') return answer;
    return this.callbacks.guard(() => {
      if (option === 'resolveImage' && !isThenable(answer)) return String(answer);
      throw new TypeError(`${option} must return a string for "${question}", not ${describeValue(answer)}.`);
    });
  }

  #againstBase(path: string): string {
    if (path.startsWith('data:')) return path;
    const slashed = path.replaceAll('\\', '/');
    try {
      return new URL(slashed, this.options.baseUrl).href;
    } catch {
      return slashed;
    }
  }

  #text(command: string, key: TextKey, definition: TextDefinition | undefined): string | undefined {
    if (definition === undefined || (typeof definition === 'string' && !this.options.resolveString))
      return definition;
    const { text = '', ...resource } = typeof definition === 'string' ? { text: definition } : definition;
    if (!this.options.resolveString) return text;
    const slot = `${key} ${command}`;
    if (!this.#strings.has(slot)) {
      const translated = this.#resolve('resolveString', text, () =>
        this.options.resolveString?.(text, {
          command,
          key,
          ...resource,
          resource: /^\{Resource:(.+)\}$/.exec(text)?.[1],
        }),
      );
      this.#strings.set(slot, translated ?? text);
    }
    return this.#strings.get(slot);
  }
}
