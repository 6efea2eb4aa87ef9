import { CommandIndex, commandTypeOf } from '../definition/command-index.js';
import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import { mergeInto } from '../definition/merge.js';
import { cloneParts } from '../definition/parts.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { forEachUse } from '../definition/walk.js';
import type { ReadSource } from './source.js';

/** The faults after which a part of a source is left out. A ribbon is better shown with a gap, but an addition is not. */
const LOSSES = new Set(['SC1021', 'SC1029', 'SC1036', 'SC1040', 'SC1041', 'SC1053', 'SC1056', 'UR1008']);

const CLASH = 'UR1009';

/** Why a source cannot be added to a ribbon. It is empty if it can. */
export function faultsOfContribution(
  ribbon: RibbonDefinition,
  { definition, diagnostics }: ReadSource,
): Diagnostic[] {
  const faults = diagnostics.filter(({ code }) => LOSSES.has(code));
  const clash = (message: string): unknown => faults.push(toDiagnostic({ code: CLASH, message }));
  const index = new CommandIndex(ribbon);

  for (const { id, name } of definition.commands ?? []) {
    const owner = id === undefined ? undefined : ribbon.commands?.find((command) => command.id === id);
    if (owner && owner.name !== name) clash(`The id ${id} of "${name}" is already that of "${owner.name}".`);
  }

  const [merged, addition] = [cloneParts(ribbon), cloneParts(definition)];
  const contributed = new Set<object>();
  forEachUse(addition, (use) => contributed.add(use));
  mergeInto(merged, addition);
  // Only what the merge has kept: a menu that gives its items to another need not be of the same type.
  forEachUse(merged, (use, kind, parent) => {
    const entry = contributed.has(use) && use.command !== undefined ? index.lookUp(use) : undefined;
    if (!entry?.kind || entry.type === 'unknown' || [entry.kind, kind].includes('menuGroup')) return;
    const type = commandTypeOf(use, kind);
    const isBareGallery =
      type === 'collection' && [merged.quickAccessToolbar, merged.applicationMenu].includes(parent);
    if (type !== entry.type && !(isBareGallery && entry.type === 'commandCollection'))
      clash(`"${use.command}" is already the command of a ${entry.kind}, and cannot also serve a ${kind}.`);
  });
  return faults;
}
