import type { CommandUse } from '../definition/controls.js';
import { isUnnamed } from '../definition/marks.js';
import type { GroupDefinition, TabDefinition } from '../definition/ribbon.js';
import { allTabs } from '../definition/walk.js';
import { CustomParts } from './custom-parts.js';
import type { RibbonModel } from './model.js';
import type { SavedPart, SavedTab } from './saved-settings.js';
import { Signal } from './signal.js';

/** In the saved order. What the user never placed follows whatever the markup has before it. */
export function inSavedOrder<Part>(
  parts: Part[],
  saved: SavedPart[],
  nameOf: (part: Part) => string,
): Part[] {
  let rank = -1;
  return parts
    .map((part) => {
      const at = saved.findIndex(({ name }) => name === nameOf(part));
      return { part, rank: at < 0 ? rank + 0.5 : (rank = at) };
    })
    .sort((a, b) => a.rank - b.rank)
    .map(({ part }) => part);
}

/** The order, names and visibility that the user gave to tabs and groups, and those that the user has added. */
export class Customization {
  readonly tabs = new Signal<SavedTab[] | undefined>(undefined);

  readonly custom: CustomParts;

  constructor(private readonly model: RibbonModel) {
    this.custom = new CustomParts(model);
  }

  get customTabs(): TabDefinition[] {
    return this.#customAmong(this.tabs.get()).map((saved) => this.custom.tab(saved));
  }

  customGroupsOf(tab: TabDefinition): GroupDefinition[] {
    const saved = this.tabs.get()?.find(({ name }) => name === this.model.commandOf(tab).name);
    return this.#customAmong(saved?.groups).map((group) => this.custom.group(group));
  }

  /** The tabs and groups that can be customised, as the application has them. */
  get declared(): SavedTab[] {
    const { definition = {}, index } = this.model.structure.peek() ?? {};
    const named = <Part extends CommandUse>(parts: Part[] = []): [string, Part][] =>
      parts.flatMap((part) => (isUnnamed(part.command) ? [] : [[index!.of(part).name, part]]));
    return named(allTabs(definition)).map(([name, tab]) => ({
      name,
      groups: named(tab.groups).map(([group]) => ({ name: group })),
    }));
  }

  /** The tabs, or the groups of `tab`, as the user wants them. */
  arrange<Part extends CommandUse>(parts: Part[], tab?: CommandUse): Part[] {
    const nameOf = (part: CommandUse): string => this.model.commandOf(part).name;
    const tabs = this.tabs.get();
    const saved = tab ? tabs?.find(({ name }) => name === nameOf(tab))?.groups : tabs;
    if (!saved) return parts;
    return inSavedOrder(parts, saved, nameOf).filter(
      (part) => !saved.some(({ name, hidden }) => hidden && name === nameOf(part)),
    );
  }

  labelOf(command: string): string | undefined {
    return this.tabs
      .get()
      ?.flatMap((tab) => [tab, ...(tab.groups ?? [])])
      .find(({ name, label }) => name === command && label)?.label;
  }

  /** An imported file may repeat a name. */
  #customAmong(parts: SavedPart[] = []): SavedPart[] {
    return parts.filter((part) => part.custom && part === parts.find(({ name }) => name === part.name));
  }
}
