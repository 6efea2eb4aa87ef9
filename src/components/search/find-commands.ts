import type { CommandUse } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { CollectionItem } from '../../framework/properties.js';
import type { RibbonContext } from '../base/context.js';
import { nameOf } from '../face/command-text.js';
import { fold } from '../focus/type-ahead.js';
import { commandPlaces, type CommandPlace } from './command-places.js';

export interface SearchResult {
  place: CommandPlace;
  name: string;
  /** The names of the tab, group and menus that hold it, outermost first. */
  trail: string[];
  /** Set for an item of a gallery. */
  item?: CollectionItem;
  isDisabled: boolean;
}

const MOST_RESULTS = 30;
const OTHER_TEXTS = ['TooltipTitle', 'TooltipDescription', 'LabelDescription'] as const;

function trailOf(
  { model, strings }: RibbonContext,
  { place: { tab, path, control }, item }: Pick<SearchResult, 'place' | 'item'>,
): string[] {
  const { applicationMenu, quickAccessToolbar } = model.definition!;
  const nameStep = (use: CommandUse): string => {
    const split =
      'type' in use && use.type === 'splitButton' ? buttonItemOf({ ...use, type: 'splitButton' }) : undefined;
    if (use === quickAccessToolbar) return strings.quickAccess;
    return nameOf(model.commandOf(split ?? use), use === applicationMenu ? strings.file : '');
  };
  const steps = item ? [...path, control!] : path;
  const names = [...(tab ? [nameOf(tab.command)] : []), ...steps.map(nameStep)];
  // A gallery often has the name of its group.
  return names.filter((name, at) => name && !(item && name === names[at - 1]));
}

/** Lower is better: the whole label, its start, the start of a word in it, anywhere in it, then the other texts. */
function rank(words: string[], name: string, otherTexts: () => string): number | undefined {
  const label = fold(name);
  const query = words.join(' ');
  if (label.startsWith(query)) return label === query ? 0 : 1;
  if (words.every((word) => label.includes(word)))
    return words.every((word) => ` ${label}`.includes(` ${word}`)) ? 2 : 3;
  const all = `${label} ${fold(otherTexts())}`;
  return words.every((word) => all.includes(word)) ? 4 : undefined;
}

/** The items that a gallery has been given. Search does not make the application fill one. */
function loadedItems({ command, control }: CommandPlace): CollectionItem[] {
  const isGallery = command.command.type === 'collection' && control?.type !== 'comboBox';
  return isGallery ? [...command.known('ItemsSource')] : [];
}

/**
 * The available commands whose label, tooltip or description has every word, whatever its case and accents, and the
 * gallery items whose label has.
 */
export function findCommands(context: RibbonContext, query: string): SearchResult[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const found: (Omit<SearchResult, 'trail'> & { score: number })[] = [];
  for (const place of commandPlaces(context.model)) {
    const { command, control } = place;
    const consider = (name: string, otherTexts: () => string, item?: CollectionItem): void => {
      const score = rank(words, name, otherTexts);
      if (score !== undefined)
        found.push({ place, name, item, score, isDisabled: place.isBlocked || !command.get('Enabled') });
    };
    consider(nameOf(command, control ? undefined : context.strings.help), () =>
      OTHER_TEXTS.map((key) => command.get(key)).join(' '),
    );
    for (const item of loadedItems(place)) consider(item.label ?? '', () => '', item);
  }
  return found
    .sort((a, b) => Number(a.isDisabled) - Number(b.isDisabled) || a.score - b.score)
    .slice(0, MOST_RESULTS)
    .map((result) => ({ ...result, trail: trailOf(context, result) }));
}
