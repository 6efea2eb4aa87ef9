// Finds the public names that only the source shows, wherever its files lie.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { fromRoot } from '../alias.js';

/** @param {string} folder */
export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => join(folder, name));

const program = ts.createProgram(filesIn(fromRoot('src')), { noLib: true, types: [], noResolve: true });
const checker = program.getTypeChecker();

/** @type {ts.Node[]} */
const nodes = [];
/** @param {ts.Node} node */
function collect(node) {
  nodes.push(node);
  node.forEachChild(collect);
}
program.getSourceFiles().forEach(collect);

/**
 * Searches strings and templates, so that a name in a comment does not count.
 * @param {RegExp} pattern
 */
const inStrings = (pattern) =>
  nodes
    .filter((node) => ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node))
    .flatMap(({ text }) => text.match(pattern) ?? []);

/** @param {string} name */
const callsOf = (name) =>
  nodes.filter(ts.isCallExpression).filter(({ expression }) => expression.getText().endsWith(name));

export const tokens = () => inStrings(/--ui-ribbon(-[a-z\d]+)+/g);

/** The keys of the tables that define elements, at once or on demand. */
export const tags = () =>
  nodes.filter(ts.isPropertyAssignment).flatMap(({ name, initializer }) => {
    const key = name.getText().replaceAll("'", '');
    return key.startsWith('ui-ribbon') && /^\w+Element$/.test(initializer.getText()) ? [key] : [];
  });

/** Those written in templates, and those forwarded by `exportparts`, among which are the ones set by a binding. */
export function parts() {
  const forwarded = callsOf('setAttribute').flatMap(({ arguments: [name, value] }) => {
    if (name?.getText() !== "'exportparts'" || !value) return [];
    const type = checker.getTypeAtLocation(value);
    if (!type.isStringLiteral()) throw new Error('exportparts must be a constant string of the same file.');
    return [type.value];
  });
  return [...inStrings(/(?<=\spart=")[^"]+/g), ...forwarded].flatMap((list) => list.split(/[\s,]+/));
}

/** The options that the command line gives to `parseArgs`. */
export const flags = () =>
  callsOf('parseArgs').flatMap(({ arguments: [config] }) => {
    const options = config && checker.getTypeAtLocation(config).getProperty('options');
    return (options ? checker.getTypeOfSymbol(options).getProperties() : []).map(
      (flag) => `--${flag.name} ${checker.typeToString(checker.getTypeOfSymbol(flag)).replaceAll('readonly ', '')}`,
    );
  });
