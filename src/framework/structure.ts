import { CommandIndex } from '../definition/command-index.js';
import { reconcile } from '../definition/reconcile.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { allTabs } from '../definition/walk.js';
import { customTemplates, type CustomTemplates } from '../layout/group-layout.js';
import { Signal } from './signal.js';

/** The tabs, groups and controls of a ribbon, from its first load until `destroy`. Later loads change it in place. */
export class Structure {
  index: CommandIndex;
  templates: CustomTemplates;
  readonly #revisions = new WeakMap<object, Signal<undefined>>();

  /** The definition must be the ribbon's own copy. */
  constructor(readonly definition: RibbonDefinition) {
    this.index = new CommandIndex(definition);
    this.templates = customTemplates(definition);
  }

  /** A number that changes when a load changes this part or one inside it. Whatever reads it is drawn again then. */
  revisionOf(part: object): number {
    let revision = this.#revisions.get(part);
    if (!revision) this.#revisions.set(part, (revision = new Signal(undefined)));
    revision.track();
    return revision.version;
  }

  update(next: RibbonDefinition): void {
    const { definition } = this;
    const { sizeDefinitions } = definition;
    const changed = reconcile(definition, next);
    this.index = new CommandIndex(definition, this.index);
    if (definition.sizeDefinitions !== sizeDefinitions) {
      this.templates = customTemplates(definition);
      for (const tab of allTabs(definition))
        for (const part of [tab, ...(tab.groups ?? [])]) changed.add(part);
    }
    for (const part of changed) this.#revisions.get(part)?.touch();
  }
}
