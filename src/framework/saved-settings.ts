import type { Dock, RibbonLayout } from './settings.js';

export const SETTINGS_VERSION = 1;

/** A tab or group, by the name of its command. Its place in its list is its place in the ribbon. */
export interface SavedPart {
  name: string;
  label?: string;
  hidden?: boolean;
  /** The user made it, and its name is no command's. */
  custom?: boolean;
  /** For a custom group: the names of the commands in it. */
  controls?: string[];
}

export interface SavedTab extends SavedPart {
  groups?: SavedPart[];
}

/** The stored format. Users keep these, so a change of meaning needs a new version and a migration. */
export interface SavedSettings {
  version: typeof SETTINGS_VERSION;
  minimized?: boolean;
  layout?: RibbonLayout;
  /** `items` are command names. */
  quickAccessToolbar?: { dock?: Dock; items?: string[] };
  /** Absent until the user has customised them. */
  tabs?: SavedTab[];
}

const isAbsentOr = (value: unknown, ...allowed: unknown[]): boolean =>
  value === undefined || allowed.includes(value);

const isSoundPart = ({ name, label = '', hidden, custom, controls = [], groups = [] }: SavedTab): boolean =>
  typeof name === 'string' &&
  typeof label === 'string' &&
  isAbsentOr(hidden, true, false) &&
  isAbsentOr(custom, true, false) &&
  controls.every((control) => typeof control === 'string') &&
  groups.every(isSoundPart);

export function readSettings(text: string): SavedSettings | undefined {
  try {
    const saved = JSON.parse(text) as SavedSettings;
    const { quickAccessToolbar: toolbar = {}, tabs = [] } = saved;
    const { dock, items = [] } = toolbar;
    const isSound =
      saved.version === SETTINGS_VERSION &&
      isAbsentOr(saved.minimized, true, false) &&
      isAbsentOr(saved.layout, 'classic', 'simplified') &&
      toolbar.constructor === Object &&
      isAbsentOr(dock, 'top', 'bottom') &&
      tabs.every(isSoundPart) &&
      items.every((name) => typeof name === 'string');
    return isSound ? saved : undefined;
  } catch {
    return undefined;
  }
}
