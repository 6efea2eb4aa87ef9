import { commandTypeOf, type CommandIndex } from '../../definition/command-index.js';
import type { CommandKey } from '../../definition/controls.js';
import type { RibbonDefinition } from '../../definition/ribbon.js';
import { forEachUse, launcherOf } from '../../definition/walk.js';
import type { Reporter } from '../reporter.js';
import { upperFirst } from '../../definition/schema/values.js';

const MOST_UNDECLARED = 1000;

const UNIQUE_FIELDS = [
  ['name', 'UR1003'],
  ['symbol', 'SC1043'],
  ['id', 'SC1044'],
] as const;

export function checkDeclarations({ commands = [] }: RibbonDefinition, reporter: Reporter): void {
  for (const [field, code] of UNIQUE_FIELDS) {
    const seen = new Set<unknown>();
    for (const command of commands) {
      const value = command[field];
      if (value !== undefined && seen.has(value)) {
        reporter.atPart(
          command,
          code,
          `An earlier command already has the ${field} "${value}".`,
          upperFirst(field),
        );
      }
      seen.add(value);
    }
  }
}

export function checkReferences(definition: RibbonDefinition, index: CommandIndex, reporter: Reporter): void {
  const undeclared = new Set<unknown>();
  const notDeclared = (key: CommandKey): string =>
    `The command "${key}" is not declared.${reporter.didYouMean(key, () => (definition.commands ?? []).map(({ name }) => name))}`;

  forEachUse(definition, (use, kind, parent) => {
    if (use.command === undefined) return;
    const entry = index.of(use);
    const [part, attribute] =
      parent && use === launcherOf(parent) ? [parent, 'web:Launcher'] : [use, 'CommandName'];
    if (!entry.declaration) {
      undeclared.add(entry);
      reporter.atPart(part, 'SC2001', notDeclared(use.command), attribute);
    }
    if (kind === 'menuGroup' || kind === 'contextMap') return;
    const type = commandTypeOf(use, kind);
    // A gallery among the toolbar's defaults, or in the application menu, cannot state what it holds.
    const isBareGallery =
      type === 'collection' &&
      parent &&
      [definition.quickAccessToolbar, definition.applicationMenu].includes(parent);
    if (type !== entry.type && !(isBareGallery && entry.type === 'commandCollection')) {
      const message = `"${use.command}" cannot serve both a ${upperFirst(entry.kind!)} and a ${upperFirst(kind)}.`;
      reporter.atPart(part, 'SC1039', message, attribute);
    }
  });

  if (undeclared.size > MOST_UNDECLARED)
    reporter.atOffset(0, 'SC1054', `More than ${MOST_UNDECLARED} commands are used but not declared.`);

  const toolbar = definition.quickAccessToolbar;
  if (toolbar?.customizeCommand !== undefined && !index.find(toolbar.customizeCommand)?.declaration) {
    reporter.atPart(toolbar, 'SC1008', notDeclared(toolbar.customizeCommand), 'CustomizeCommandName');
  }
}
