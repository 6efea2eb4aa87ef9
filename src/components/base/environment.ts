import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { Language } from '../../framework/model.js';
import { Signal } from '../../framework/signal.js';
import { en, type RibbonStrings } from '../../locales/en.js';
import { onLocaleRegistered, tableFor } from '../../locales/registry.js';
import { fetchLocale } from '../../locales/shipped.js';
import { localeOf, shadowRootsAround } from './dom.js';
import { matchesMedia, windowOf } from './window.js';

/** The background of the high-contrast theme, if one is on. */
export type Contrast = 'light' | 'dark' | undefined;

/** The screen's settings and the page's language, as signals that stay up to date while the ribbon is connected. */
export class Environment implements ReactiveController {
  readonly contrast = new Signal<Contrast>(undefined);
  /** Whether the main pointer is imprecise, as a finger is. */
  readonly isCoarse = new Signal(false);
  readonly locale = new Signal<string | undefined>(undefined);
  readonly strings = new Signal<RibbonStrings>(en);
  readonly language: Language = {
    untitled: () => this.strings.get().untitled ?? '',
    fontPart: (part) => this.strings.get().font[part],
    locale: () => this.locale.get(),
  };
  #listening: AbortController | undefined;

  constructor(
    private readonly host: HTMLElement & ReactiveControllerHost,
    private readonly onPixelRatio: (ratio: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    this.#followScreen(signal);
    this.#followLanguage(signal);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }

  #followScreen(signal: AbortSignal): void {
    const { devicePixelRatio = 1 } = windowOf(this.host);
    const [, forced, dark, coarse] = [
      `(resolution: ${devicePixelRatio}dppx)`,
      '(forced-colors: active)',
      '(prefers-color-scheme: dark)',
      '(pointer: coarse)',
    ].map((query) => matchesMedia(this.host, query, () => this.hostConnected(), signal));
    this.contrast.set(forced ? (dark ? 'dark' : 'light') : undefined);
    this.isCoarse.set(Boolean(coarse));
    this.onPixelRatio(devicePixelRatio);
  }

  #followLanguage(signal: AbortSignal): void {
    const read = (): void => {
      const locale = localeOf(this.host);
      const table = locale ? tableFor(locale) : en;
      if (!table) fetchLocale(locale!);
      this.locale.set(locale);
      this.strings.set(table ?? en);
    };
    const observer = new MutationObserver(read);
    for (const root of [...shadowRootsAround(this.host), this.host.ownerDocument]) {
      observer.observe(root, { subtree: true, attributeFilter: ['lang'] });
    }
    signal.addEventListener('abort', () => observer.disconnect());
    onLocaleRegistered(read, signal);
    read();
  }
}
