import type { CommandUse } from '../../definition/controls.js';
import { buttonItemOf } from '../../definition/walk.js';
import type { RibbonContext } from '../base/context.js';
import type { FontPartName } from '../controls/font-control/font-glyphs.js';
import { fontRows } from '../controls/font-control/font-rows.js';
import { nameOf } from '../face/command-text.js';
import { fold } from '../focus/type-ahead.js';
import { commandPlaces, type CommandPlace } from './command-places.js';

export interface SearchResult {
  place: CommandPlace;
  name: string;
  /** The names of the tab, group and menus that hold it, outermost first. */
  trail: string[];
  /** Set for one part of a font control. */
  part?: FontPartName;
  isDisabled: boolean;
}

const MOST_RESULTS = 30;
const OTHER_TEXTS = ['TooltipTitle', 'TooltipDescription', 'LabelDescription'] as const;

function trailOf({ model, strings }: RibbonContext, { tab, path }: CommandPlace): string[] {
  const { applicationMenu, quickAccessToolbar } = model.definition!;
  const nameStep = (use: CommandUse): string => {
    const split =
      'type' in use && use.type === 'splitButton' ? buttonItemOf({ ...use, type: 'splitButton' }) : undefined;
    if (use === quickAccessToolbar) return strings.quickAccess;
    return nameOf(model.commandOf(split ?? use), use === applicationMenu ? strings.file : '');
  };
  return [...(tab ? [nameOf(tab.command)] : []), ...path.map(nameStep)].filter(Boolean);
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

/** The available commands whose label, tooltip or description has every word, whatever its case and accents. */
export function findCommands(context: RibbonContext, query: string): SearchResult[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return [];
  const { model, strings } = context;
  const found = commandPlaces(model).flatMap((place) => {
    const { command, control } = place;
    const parts =
      control?.type === 'fontControl' ? fontRows(control, { form: 'large' }).flat(2) : [undefined];
    return parts.flatMap((part) => {
      const name = part ? strings.font[part] : nameOf(command, control ? undefined : strings.help);
      const score = rank(words, name, () =>
        part ? '' : OTHER_TEXTS.map((key) => command.get(key)).join(' '),
      );
      return score === undefined
        ? []
        : { place, name, part, score, isDisabled: place.isBlocked || !command.get('Enabled') };
    });
  });
  return found
    .sort((a, b) => Number(a.isDisabled) - Number(b.isDisabled) || a.score - b.score)
    .slice(0, MOST_RESULTS)
    .map((result) => ({ ...result, trail: trailOf(context, result.place) }));
}
