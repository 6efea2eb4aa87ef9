// The statements that go with an example's tags, in any language.
import type { Values } from '../example.js';
import { ICONS } from '../icons.js';
import { indent, literal, quoted } from './print.js';

export const LISTENER = '({ detail }) => console.log(detail.command.name, detail.value)';

/** Registers the icons that the code names, so that it needs no other file. */
export function iconStatements(code: string): string[] {
  const names = [...new Set(code.match(/(?<=fluent:)\w+/g))].filter((name) => name in ICONS);
  if (names.length === 0) return [];
  return [
    '',
    '// From the npm package @fluentui/svg-icons (MIT).',
    'const icons = {',
    ...indent(names.map((name) => `${name}: ${quoted(ICONS[name]!)},`)),
    '};',
    "registerIconLibrary('fluent', (name) => icons[name]);",
  ];
}

export function valueStatements(values: Values = {}): string[] {
  const statements = Object.entries(values).flatMap(([command, own]) =>
    Object.entries(own).flatMap(([key, value]) =>
      `framework.setUICommandProperty(${quoted(command)}, '${key}', ${literal(value)});`.split('\n'),
    ),
  );
  const needsNodes = statements.some((line) => line.includes('toNode('));
  const toNode = 'const toNode = (html) => document.createRange().createContextualFragment(html).firstChild;';
  return needsNodes ? [toNode, ...statements] : statements;
}
