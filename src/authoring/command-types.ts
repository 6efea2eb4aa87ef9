import { CommandIndex, type CommandEntry, type CommandType } from '../definition/command-index.js';
import { declareInlineCommands } from '../definition/inline-commands.js';
import { isUnnamed } from '../definition/marks.js';
import { cloneParts } from '../definition/parts.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { forEachUse } from '../definition/walk.js';

const literal = (text: string): string => JSON.stringify(text);

/** Text from markup must not be able to end the comment. */
const comment = (text: string | undefined): string[] =>
  text ? [`  /** ${text.replaceAll('*/', '*\\/').replace(/[\s\p{Cc}]+/gu, ' ')} */`] : [];

/** Written plainly, `__proto__` would set the object's prototype. */
const key = (name: string): string =>
  name === '__proto__' || !/^[a-z_]\w*$/i.test(name) ? `[${literal(name)}]` : name;

/** The declared commands in their order, then those that are only used. */
function entriesOf(source: RibbonDefinition): CommandEntry[] {
  const definition = cloneParts(source);
  declareInlineCommands(definition);
  const index = new CommandIndex(definition);
  const entries = new Set(
    (definition.commands ?? []).flatMap(
      ({ name, symbol, id }) => index.find(name ?? symbol ?? id ?? '') ?? [],
    ),
  );
  forEachUse(definition, (use) => use.command === undefined || entries.add(index.of(use)));
  return [...entries].filter(({ name }) => !isUnnamed(name));
}

/** A ribbon's commands as its handlers will meet them, automatic ids included. */
export function commandsOf(
  definition: RibbonDefinition,
): { readonly id: number; readonly name: string; type: CommandType }[] {
  return entriesOf(definition).map(({ id, name, type }) => ({ id, name, type }));
}

/** A TypeScript module of a ribbon's commands, which also teaches the framework's types their names. */
export function commandTypes(definition: RibbonDefinition): string {
  const entries = entriesOf(definition);
  const rows = entries.flatMap(({ name, id, type, declaration }) => [
    ...comment(declaration?.comment),
    `  ${key(name)}: { id: ${id}, name: ${literal(name)}, symbol: ${literal(declaration?.symbol ?? name)}, type: ${literal(type)} },`,
  ]);
  const names = new Set(entries.flatMap(({ name, declaration }) => [name, declaration?.symbol ?? name]));
  return [
    '// Made by `ui-ribbon types`. Change the markup, not this file.',
    'import type {} from "ui-ribbon";',
    '',
    'export const commands = {',
    ...rows,
    '} as const;',
    '',
    'export type CommandName = keyof typeof commands;',
    '',
    'declare module "ui-ribbon" {',
    '  interface RibbonCommands {',
    ...[...names].map((name) => `    ${literal(name)}: true;`),
    '  }',
    '}',
    '',
  ].join('\n');
}
