import type { Dock, RibbonLayout } from './settings.js';

export const SETTINGS_VERSION = 1;

/** The stored format. Users keep these, so a change of meaning needs a new version and a migration. */
export interface SavedSettings {
  version: typeof SETTINGS_VERSION;
  minimized?: boolean;
  layout?: RibbonLayout;
  /** `items` are command names. */
  quickAccessToolbar?: { dock?: Dock; items?: string[] };
}

const isAbsentOr = (value: unknown, ...allowed: unknown[]): boolean =>
  value === undefined || allowed.includes(value);

export function readSettings(text: string): SavedSettings | undefined {
  try {
    const saved = JSON.parse(text) as SavedSettings;
    const { quickAccessToolbar: toolbar = {} } = saved;
    const { dock, items = [] } = toolbar;
    const isSound =
      saved.version === SETTINGS_VERSION &&
      isAbsentOr(saved.minimized, true, false) &&
      isAbsentOr(saved.layout, 'classic', 'simplified') &&
      toolbar.constructor === Object &&
      isAbsentOr(dock, 'top', 'bottom') &&
      items.every((name) => typeof name === 'string');
    return isSound ? saved : undefined;
  } catch {
    return undefined;
  }
}
