import type { CommandUse } from '../../definition/controls.js';
import { isUnnamed } from '../../definition/marks.js';
import type { TabDefinition } from '../../definition/ribbon.js';
import { allTabs } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { suitsCustomGroup } from '../../framework/custom-parts.js';
import { inSavedOrder } from '../../framework/customization.js';
import type { RibbonModel } from '../../framework/model.js';
import { suitsToolbar } from '../../framework/quick-access.js';
import type { SavedPart, SavedSettings, SavedTab } from '../../framework/saved-settings.js';

/** A saved tab or group, or the name of a command in a custom group. */
export type Entry = SavedPart | string;

/** A row of the dialog's tree. */
export interface PartRow {
  entry: Entry;
  /** Undefined for a custom tab or group. */
  command: CommandState | undefined;
  /** The tab that it is, or is on. */
  tab: SavedTab;
  /** The group that it is, or is in. */
  group?: SavedPart;
  /** The saved list that holds it. */
  list: Entry[];
  /** The entries of `list` that the dialog shows at its level, with which it can swap places. */
  siblings: Entry[];
}

/** Unlike a count, it will not be made again in another window. */
const customName = (): string => `custom-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;

export function swap<T>(list: T[], a: T, b: T): void {
  const [from, to] = [list.indexOf(a), list.indexOf(b)];
  list[from] = b;
  list[to] = a;
}

/** The dialog's working copy of the settings. Saved entries that the current markup lacks are kept, but not shown. */
export class Draft {
  /** The command names on the Quick Access Toolbar. Undefined while it has the application's defaults. */
  #toolbar: string[] | undefined;
  #areTabsCustomized: boolean;
  readonly #tabs: SavedTab[];

  /** Without settings it starts from the application's defaults. */
  constructor(
    private readonly model: RibbonModel,
    settings?: SavedSettings,
  ) {
    this.#toolbar = settings?.quickAccessToolbar?.items?.slice();
    this.#areTabsCustomized = settings?.tabs !== undefined;
    const tabs = allTabs(model.definition!);
    this.#tabs = this.#withMissingParts(structuredClone(settings?.tabs), tabs);
    for (const tab of this.#tabs)
      tab.groups = this.#withMissingParts(tab.groups, this.#groupsOf(tab.name, tabs));
  }

  get settings(): SavedSettings {
    const { current } = this.model.settings;
    return {
      ...current,
      quickAccessToolbar: { ...current.quickAccessToolbar, items: this.#toolbar },
      tabs: this.#areTabsCustomized ? this.#tabs : undefined,
    };
  }

  get toolbar(): CommandState[] {
    return [...new Set(this.#toolbarNames)]
      .flatMap((name) => this.model.find(name) ?? [])
      .filter(({ entry }) => suitsToolbar(entry));
  }

  get rows(): PartRow[] {
    const { tabs = [], contextualTabs = [] } = this.model.definition!;
    const families = [tabs, ...contextualTabs.map((group) => group.tabs ?? [])];
    return families.flatMap((family) => {
      const siblings = this.#shownAmong(this.#tabs, family, family === tabs);
      return siblings.flatMap((tab) => [
        { entry: tab, command: this.#commandOf(tab), tab, list: this.#tabs, siblings },
        ...this.#groupRows(tab, family),
      ]);
    });
  }

  /** A new tab with one group, after the row's tab. Returns the tab. */
  addTab(label: string, groupLabel: string, after: PartRow | undefined): SavedTab {
    const group = { name: customName(), label: groupLabel, custom: true };
    const tab = { name: customName(), label, custom: true, groups: [group] };
    this.#tabs.splice(after ? this.#tabs.indexOf(after.tab) + 1 : this.#tabs.length, 0, tab);
    return tab;
  }

  /** A new group after the row's group, or else last on its tab. */
  addGroup(label: string, { tab, group: after }: PartRow): SavedPart {
    const group = { name: customName(), label, custom: true };
    const groups = tab.groups!;
    groups.splice(after ? groups.indexOf(after) + 1 : groups.length, 0, group);
    return group;
  }

  editToolbar(change: (names: string[]) => void): void {
    change((this.#toolbar = this.#toolbarNames));
  }

  editTabs<T>(change: () => T): T {
    this.#areTabsCustomized = true;
    return change();
  }

  /** A label belongs to the command, so a group that is on several tabs has it on all. */
  rename(name: string, label: string): void {
    for (const part of this.#tabs.flatMap((tab) => [tab, ...tab.groups!])) {
      if (part.name === name) part.label = label.trim() ? label : undefined;
    }
  }

  get #toolbarNames(): string[] {
    return this.#toolbar ?? this.model.quickAccess.defaults.map(({ name }) => name);
  }

  /** Leaves out parts without a command, whose generated names may mean something else in later markup. */
  #namesOf(uses: CommandUse[]): string[] {
    return [
      ...new Set(uses.flatMap((use) => (isUnnamed(use.command) ? [] : this.model.commandOf(use).name))),
    ];
  }

  #groupsOf(name: string, tabs: TabDefinition[]): CommandUse[] {
    return tabs.flatMap((tab) => (this.model.commandOf(tab).name === name && tab.groups) || []);
  }

  /** The saved entries, and a blank one for each part of the markup that has none, in the saved order. */
  #withMissingParts(saved: SavedPart[] = [], uses: CommandUse[]): SavedPart[] {
    const names = [...new Set([...this.#namesOf(uses), ...saved.map(({ name }) => name)])];
    return inSavedOrder(names, saved, String).map(
      (name) => saved.find((part) => part.name === name) ?? { name },
    );
  }

  #commandOf({ name, custom }: SavedPart): CommandState | undefined {
    return custom ? undefined : this.model.find(name);
  }

  #shownAmong(list: SavedPart[], uses: CommandUse[], includesCustom: boolean): SavedPart[] {
    const names = this.#namesOf(uses.filter((use) => this.model.isVisible(use)));
    return list.filter(({ name, custom }) => (custom ? includesCustom : names.includes(name)));
  }

  #groupRows(tab: SavedTab, family: TabDefinition[]): PartRow[] {
    const list = tab.groups!;
    const siblings = this.#shownAmong(list, this.#groupsOf(tab.name, family), true);
    return siblings.flatMap((group) => [
      { entry: group, command: this.#commandOf(group), tab, group, list, siblings },
      ...this.#commandRows(tab, group),
    ]);
  }

  #commandRows(tab: SavedTab, group: SavedPart): PartRow[] {
    const list = (group.custom && group.controls) || [];
    const siblings = [...new Set(list)].filter((name) => {
      const command = this.model.find(name);
      return command && suitsCustomGroup(command);
    });
    return siblings.map((entry) => ({ entry, command: this.model.find(entry), tab, group, list, siblings }));
  }
}
