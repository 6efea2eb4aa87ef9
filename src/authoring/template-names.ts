import type { GroupDefinition, RibbonDefinition } from '../definition/ribbon.js';
import { customTemplates, GroupLayout } from '../layout/group-layout.js';
import { PREDEFINED_TEMPLATES } from '../layout/predefined-templates.js';

/** The definition's own templates, then the predefined ones. With a group, only those that its controls fit. */
export function templateNames(definition: RibbonDefinition, group?: GroupDefinition): string[] {
  const custom = customTemplates(definition);
  return [...new Set([...custom.keys(), ...PREDEFINED_TEMPLATES.keys()])].filter(
    (sizeDefinition) => !group || !new GroupLayout({ ...group, sizeDefinition }, custom).problem,
  );
}
