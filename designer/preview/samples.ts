import type { CollectionItem, Command, PropertyKey, RecentItem, RibbonDefinition } from 'ui-ribbon';
import { commandsOf } from 'ui-ribbon/authoring';

const COUNT = 12;

const swatch = (at: number): string =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" width="24" height="24" viewBox="0 0 24 24"><rect x="2" y="2" width="20" height="20" rx="4" fill="hsl(${(at * 360) / COUNT} 55% 58%)"/></svg>`)}`;

/** What the preview answers where an application would have items of its own. */
export function sampleFor(
  definition: RibbonDefinition,
  { name, id, type }: Command,
  key: PropertyKey,
): CollectionItem[] | RecentItem[] | undefined {
  if (key === 'RecentItems')
    return ['Letter', 'Budget', 'Notes'].map((label, at) => ({ label, pinned: at === 0 }));
  if (key !== 'ItemsSource') return undefined;
  if (type === 'collection')
    return Array.from({ length: COUNT }, (_, at) => ({ label: `Item ${at + 1}`, image: swatch(at) }));

  const toolbar = definition.quickAccessToolbar?.command;
  const isDeclared = definition.commands?.some((command) => command.name === name || command.id === id);
  // The toolbar's items are the markup's defaults.
  if (type !== 'commandCollection' || toolbar === name || toolbar === id || !isDeclared) return undefined;
  return commandsOf(definition)
    .filter((command) => command.type === 'action')
    .slice(0, COUNT / 2)
    .map((command) => ({ commandId: command.name }));
}
