import { en, type RibbonStrings } from './en.js';

interface Registry {
  tables: Map<string, RibbonStrings>;
  listeners: Set<() => void>;
}

// Shared by all copies of the library on a page, so a locale module serves whichever copy defined the elements.
const registry = ((globalThis as Record<symbol, unknown>)[Symbol.for('ui-ribbon.locales')] ??= {
  tables: new Map([['en', en]]),
  listeners: new Set(),
}) as Registry;

/** Adds a language, or changes texts of one. What is left out stays as it was, or in English. */
export function registerLocale(lang: string, strings: Partial<RibbonStrings>): void {
  const tag = lang.toLowerCase();
  registry.tables.set(tag, { ...(tableFor(tag) ?? en), ...strings });
  for (const listener of registry.listeners) listener();
}

/** `de-CH` falls back on `de`. */
export function tableFor(lang: string): RibbonStrings | undefined {
  const parts = lang.toLowerCase().split('-');
  return parts
    .map((_, dropped) => registry.tables.get(parts.slice(0, parts.length - dropped).join('-')))
    .find(Boolean);
}

export function onLocaleRegistered(listener: () => void, signal: AbortSignal): void {
  registry.listeners.add(listener);
  signal.addEventListener('abort', () => registry.listeners.delete(listener));
}
