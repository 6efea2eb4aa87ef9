// Several windows share one stored set of settings, so each must write only what was changed in it.
import { isSameValue } from '../definition/same-value.js';
import type { SavedSettings, SavedTab } from './saved-settings.js';

/** What the application declares, which stands for a list that settings leave out. */
export interface DeclaredLists {
  items: string[];
  tabs: SavedTab[];
}

/** One value before and after a change, and the value that the change is to be made to. */
type Change<T> = [before: T, after: T, target: T];

const pick = <T, U>(change: Change<T>, part: (whole: T) => U): Change<U> => change.map(part) as Change<U>;

const mergeValue = <T>([before, after, target]: Change<T>): T => (before === after ? target : after);

/** Makes in the target the removals, moves and additions that lead from the first list to the second. */
function mergeNames([before, after, target]: Change<string[]>): string[] {
  const merged = target.filter((name) => after.includes(name) || !before.includes(name));
  const isShared = (name: string): boolean => [before, after, merged].every((list) => list.includes(name));
  const order = after.filter(isShared);
  if (!isSameValue(before.filter(isShared), order)) {
    const places = merged.flatMap((name, at) => (isShared(name) ? at : []));
    order.forEach((name, nth) => (merged[places[nth] ?? merged.length] = name));
  }
  after.forEach((name, at) => {
    if (before.includes(name) || merged.includes(name)) return;
    const next = after.slice(at + 1).find((later) => merged.includes(later));
    merged.splice(next === undefined ? merged.length : merged.indexOf(next), 0, name);
  });
  return merged;
}

/** An absent list is the declared one. It stays absent unless it was changed, and taking it away is a reset. */
function mergeList<T>(
  change: Change<T[] | undefined>,
  declared: T[],
  merge: (lists: Change<T[]>) => T[],
): T[] | undefined {
  const [before, after, target] = change;
  if (isSameValue(before, after)) return target;
  if (!after || isSameValue(before, target)) return after;
  return merge(pick(change, (list) => list ?? declared));
}

function mergeParts(change: Change<SavedTab[] | undefined>, declared: SavedTab[]): SavedTab[] | undefined {
  return mergeList(change, declared, (lists) =>
    mergeNames(pick(lists, (list) => list.map(({ name }) => name))).map((name) => {
      const named = (list: SavedTab[]): SavedTab | undefined => list.find((part) => part.name === name);
      const parts = pick(lists, named);
      return {
        ...(parts[2] ?? parts[1]),
        name,
        label: mergeValue(pick(parts, (part) => part?.label)),
        hidden: mergeValue(pick(parts, (part) => part?.hidden)),
        controls: mergeList(
          pick(parts, (part) => part?.controls),
          [],
          mergeNames,
        ),
        groups: mergeParts(
          pick(parts, (part) => part?.groups),
          named(declared)?.groups ?? [],
        ),
      };
    }),
  );
}

/** The target, with the changes that lead from the first settings to the second. All else in it stays as it is. */
export function mergeSettings(change: Change<SavedSettings>, declared: DeclaredLists): SavedSettings {
  const [, , target] = change;
  const toolbars = pick(change, ({ quickAccessToolbar = {} }) => quickAccessToolbar);
  const merged: SavedSettings = {
    ...target,
    minimized: mergeValue(pick(change, ({ minimized }) => minimized)),
    layout: mergeValue(pick(change, ({ layout }) => layout)),
    quickAccessToolbar: {
      ...target.quickAccessToolbar,
      dock: mergeValue(pick(toolbars, ({ dock }) => dock)),
      items: mergeList(
        pick(toolbars, ({ items }) => items),
        declared.items,
        mergeNames,
      ),
    },
    tabs: mergeParts(
      pick(change, ({ tabs }) => tabs),
      declared.tabs,
    ),
  };
  // As it will be stored: without the fields that are undefined.
  return JSON.parse(JSON.stringify(merged)) as SavedSettings;
}

/** Settings in which whatever `saved` leaves out is as in `fallback`. */
export function withFallback(saved: SavedSettings, fallback: SavedSettings): SavedSettings {
  const { quickAccessToolbar } = fallback;
  return {
    ...fallback,
    ...saved,
    quickAccessToolbar: { ...quickAccessToolbar, ...saved.quickAccessToolbar },
  };
}
