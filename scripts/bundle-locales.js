// Makes each built language one file that imports nothing, so that the standalone file needs only `locales` beside it.
// The copies of the registry that they then hold all work on the one table of the page.
import { readdirSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { fromRoot } from './alias.js';

const outdir = fromRoot('dist/locales');
const languages = readdirSync(outdir).flatMap((name) => /^(\w+)\.js$/.exec(name)?.[1] ?? []);
buildSync({
  entryPoints: languages.map((language) => fromRoot(`src/locales/${language}.ts`)),
  outdir,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  charset: 'utf8',
  sourcemap: true,
});
