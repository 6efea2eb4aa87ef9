// The compiler writes a type file for each source file. This deletes those that no entry of the package needs.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { fromRoot } from './alias.js';

/** @type {Record<string, { types?: string }>} */
const targets = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).exports;
const languages = readdirSync(fromRoot('dist/locales')).flatMap(
  (name) => /^(\w+)\.js$/.exec(name)?.[1] ?? [],
);
const entries = Object.values(targets).flatMap(({ types }) =>
  types ? languages.map((language) => fromRoot(types.replace('*', language))) : [],
);

const program = ts.createProgram(entries, { module: ts.ModuleKind.Preserve, types: [], noLib: true });
const folder = fromRoot('dist/types');
for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }))
  if (name.endsWith('.d.ts') && !program.getSourceFile(join(folder, name))) rmSync(join(folder, name));
