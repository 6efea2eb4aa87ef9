import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { Signal } from '../../framework/signal.js';
import { en, type RibbonStrings } from '../../locales/en.js';

/** The background of the high-contrast theme, if one is on. */
export type Contrast = 'light' | 'dark' | undefined;

/** What the screen and the page ask of a ribbon, as signals. */
export class Environment implements ReactiveController {
  readonly contrast = new Signal<Contrast>(undefined);
  readonly isCoarse = new Signal(false);
  readonly strings = new Signal<RibbonStrings>(en);
  #listening: AbortController | undefined;

  constructor(
    host: ReactiveControllerHost,
    private readonly onPixelRatio: (ratio: number) => void,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#listening?.abort();
    const { signal } = (this.#listening = new AbortController());
    const [, forced, dark, coarse] = [
      `(resolution: ${devicePixelRatio}dppx)`,
      '(forced-colors: active)',
      '(prefers-color-scheme: dark)',
      '(pointer: coarse)',
    ].map((query) => {
      const list = matchMedia(query);
      list.addEventListener('change', () => this.hostConnected(), { signal });
      return list.matches;
    });
    this.contrast.set(forced ? (dark ? 'dark' : 'light') : undefined);
    this.isCoarse.set(Boolean(coarse));
    this.onPixelRatio(devicePixelRatio);
  }

  hostDisconnected(): void {
    this.#listening?.abort();
  }
}
