import type { GroupDefinition, RibbonDefinition } from '../definition/ribbon.js';
import { flattenControls } from '../definition/walk.js';
import { customTemplates, GroupLayout } from '../layout/group-layout.js';
import { PREDEFINED_TEMPLATES } from '../layout/predefined-templates.js';

/** The definition's own templates, then the predefined ones. With a group, only those that its controls fit. */
export function templateNames(definition: RibbonDefinition, group?: GroupDefinition): string[] {
  const custom = customTemplates(definition);
  const names = [...new Set([...custom.keys(), ...PREDEFINED_TEMPLATES.keys()])];
  if (!group) return names;
  // A custom template asks only for a number of controls, so there is no need to lay the group out for each.
  const count = flattenControls(group.controls).length;
  return names.filter((sizeDefinition) => {
    const own = custom.get(sizeDefinition);
    return own
      ? 'slots' in own && own.slots === count
      : !new GroupLayout({ ...group, sizeDefinition }, custom).problem;
  });
}
