import type { CommandUse } from '../../definition/controls.js';
import { isUnnamed } from '../../definition/marks.js';
import type { TabDefinition } from '../../definition/ribbon.js';
import { allTabs } from '../../definition/walk.js';
import type { CommandState } from '../../framework/command-state.js';
import { inSavedOrder } from '../../framework/customization.js';
import type { RibbonModel } from '../../framework/model.js';
import { suitsToolbar } from '../../framework/quick-access.js';
import type { SavedPart, SavedSettings, SavedTab } from '../../framework/saved-settings.js';

/** A tab or group in the dialog's tree. */
export interface PartRow {
  saved: SavedPart;
  command: CommandState;
  level: 1 | 2;
  /** The saved list that holds it. */
  list: SavedPart[];
  /** The entries of `list` that the dialog shows at its level, with which it can swap places. */
  siblings: SavedPart[];
}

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
    return families.flatMap((family) =>
      this.#rowsOf(this.#tabs, family, 1).flatMap((row) => [
        row,
        ...this.#rowsOf((row.saved as SavedTab).groups!, this.#groupsOf(row.saved.name, family), 2),
      ]),
    );
  }

  editToolbar(change: (names: string[]) => void): void {
    change((this.#toolbar = this.#toolbarNames));
  }

  editTabs(change: () => void): void {
    this.#areTabsCustomized = true;
    change();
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

  #rowsOf(list: SavedPart[], uses: CommandUse[], level: 1 | 2): PartRow[] {
    const names = this.#namesOf(uses.filter((use) => this.model.isVisible(use)));
    const siblings = list.filter(({ name }) => names.includes(name));
    return siblings.map((saved) => ({ saved, command: this.model.find(saved.name)!, level, list, siblings }));
  }
}
