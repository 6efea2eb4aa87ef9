const LOADERS = new Map<string, () => Promise<unknown>>([
  ['ar', () => import('./ar.js')],
  ['de', () => import('./de.js')],
  ['es', () => import('./es.js')],
  ['fr', () => import('./fr.js')],
  ['ja', () => import('./ja.js')],
  ['zh', () => import('./zh.js')],
]);

/** Fetches a language that comes with the library. Its module registers it. */
export function fetchLocale(lang: string): void {
  LOADERS.get(lang.toLowerCase().split('-')[0]!)?.().catch((error: unknown) => console.error(error));
}
