import type { GroupDefinition, TabDefinition, TabGroupDefinition } from '../definition/ribbon.js';
import type { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import { Signal, untracked } from './signal.js';

export interface ShownTab {
  definition: TabDefinition;
  command: CommandState;
  /** The contextual group that it belongs to. */
  group?: TabGroupDefinition;
}

/** Which tabs show, and which of them is selected. */
export class Tabs {
  /** The name of the tab that was last chosen, by the user or from code. */
  readonly wanted = new Signal<string | undefined>(undefined);
  /** Tells apart tabs that share a command. */
  readonly #chosen = new Signal<TabDefinition | undefined>(undefined);

  constructor(private readonly model: RibbonModel) {}

  shown(): ShownTab[] {
    const { model } = this;
    const { tabs = [], contextualTabs = [] } = model.definition ?? {};
    const among = (candidates: TabDefinition[], group?: TabGroupDefinition): ShownTab[] =>
      model.customization
        .arrange(candidates)
        .filter((tab) => model.isInMode(tab) && model.isVisible(tab))
        .map((definition) => ({ definition, command: model.commandOf(definition), group }));
    const available = contextualTabs.filter(
      (group) => model.commandOf(group).get('ContextAvailable') !== 'notAvailable' && model.isVisible(group),
    );
    return [
      ...among([...tabs, ...model.customization.customTabs]),
      ...available.flatMap((group) => among(group.tabs ?? [], group)),
    ];
  }

  groupsOf(tab: TabDefinition): GroupDefinition[] {
    const { model } = this;
    return model.customization
      .arrange([...(tab.groups ?? []), ...model.customization.customGroupsOf(tab)], tab)
      .filter((group) => model.isInMode(group) && model.isVisible(group));
  }

  /** The wanted tab while it shows, otherwise the first. */
  selected(shown = this.shown()): ShownTab | undefined {
    const wanted = this.wanted.get();
    const chosen = this.#chosen.get();
    const named = shown.filter(({ command }) => command.name === wanted);
    return named.find(({ definition }) => definition === chosen) ?? named[0] ?? shown[0];
  }

  /** Asks for a tab by name. A name that no tab has at the moment leaves the selection as it is. */
  want(name: string | undefined): void {
    if (name === this.wanted.peek()) return;
    if (name === undefined || !this.model.isSettled) return this.wanted.set(name);
    const tab = untracked(() => this.shown()).find(({ command }) => command.name === name);
    if (tab) this.select(tab);
  }

  /** As `selected`, but for good: a tab that went away must not take the selection back when it returns. */
  settle(shown: ShownTab[]): ShownTab | undefined {
    const selected = untracked(() => this.selected(shown));
    if (selected && this.model.isSettled) this.select(selected);
    return this.selected(shown);
  }

  select({ command, definition }: ShownTab): void {
    this.wanted.set(command.name);
    this.#chosen.set(definition);
  }

  /** Selects the first tab of a contextual group, unless one of its tabs is selected already. */
  activate(groupCommand: CommandState): void {
    const shown = this.shown();
    const own = shown.filter(({ group }) => group && this.model.commandOf(group) === groupCommand);
    if (own[0] && !own.includes(this.selected(shown)!)) this.select(own[0]);
  }
}
