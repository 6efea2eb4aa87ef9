import { CommandIndex } from '../../definition/command-index.js';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import { allTabs } from '../../definition/walk.js';
import { customTemplates } from '../../layout/group-layout.js';
import type { Reporter } from '../reporter.js';
import { checkDeclarations, checkReferences } from './commands.js';
import { checkContextPopups, checkControls } from './controls.js';
import { checkTab } from './layout.js';
import { checkResources } from './resources.js';
import { checkTemplate } from './templates.js';

/** Reports the faults that the schema cannot see: those between elements. */
export function checkDefinition(definition: RibbonDefinition, reporter: Reporter): void {
  const index = new CommandIndex(definition);
  const templates = customTemplates(definition);
  checkDeclarations(definition, reporter);
  checkReferences(definition, index, reporter);
  checkControls(definition, reporter);
  checkContextPopups(definition, reporter);
  checkResources(definition, reporter);
  for (const template of definition.sizeDefinitions ?? []) checkTemplate(template, reporter);
  for (const tab of allTabs(definition)) checkTab(tab, templates, index, reporter);
}
