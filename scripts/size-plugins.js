// Build steps that keep the package within its size budgets. None of them changes what the code does.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import MagicString from 'magic-string';
import { minify } from 'terser';
import { normalizePath } from 'vite';
import { fromRoot } from './alias.js';
import { minifyTemplates } from './minify-templates.js';

const SOURCE = normalizePath(fromRoot('src'));
const COMPONENTS = `${SOURCE}/components`;
const PRIVATE_PROPERTY = /--_[a-z-]+/g;

const componentFiles = readdirSync(COMPONENTS, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => normalizePath(join(COMPONENTS, name)))
  .sort();

/**
 * @param {string} name
 * @param {(code: string, id: string) => MagicString | undefined} edit
 * @returns {import('vite').Plugin}
 */
const editing = (name, edit) => ({
  name,
  enforce: 'post',
  transform(code, id) {
    const edited = id.startsWith(SOURCE) ? edit(code, id) : undefined;
    return edited?.hasChanged()
      ? { code: edited.toString(), map: edited.generateMap({ hires: 'boundary' }) }
      : undefined;
  },
});

/** @type {import('vite').Plugin} */
export const smallTemplates = {
  name: 'small-templates',
  enforce: 'post',
  transform: (code, id) => (id.startsWith(COMPONENTS) ? minifyTemplates(code) : undefined),
};

const privateProperties = [
  ...new Set(componentFiles.flatMap((file) => readFileSync(file, 'utf8').match(PRIVATE_PROPERTY) ?? [])),
];

/** Letters only, because a number may follow, as in `--_context-1`. */
export const shortPrivateProperties = editing('short-private-properties', (code) =>
  new MagicString(code).replace(PRIVATE_PROPERTY, (name) => {
    const number = privateProperties.indexOf(name);
    return `--_${String.fromCharCode(97 + Math.floor(number / 26), 97 + (number % 26))}`;
  }),
);

/**
 * Puts style sheets side by side. Gzip looks back only 32 kB, and finds more to share among their like.
 * @param {RegExp} which
 */
export const stylesTogether = (which) =>
  editing('styles-together', (code, id) => {
    if (id !== `${COMPONENTS}/define.ts`) return undefined;
    const sheets = componentFiles.filter((file) => file.endsWith('.styles.ts') && which.test(file));
    return new MagicString(code).prepend(sheets.map((file) => `import ${JSON.stringify(file)};`).join(''));
  });

/** In one file nothing is saved by waiting, and the bundler would wrap every such module and its imports in a closure. */
export const staticImports = editing('static-imports', (code) => {
  /** @type {string[]} */
  const imports = [];
  const edited = new MagicString(code).replace(/\(await import\((".+?")\)\)/g, (_call, path) => {
    const name = `imported${imports.length}`;
    imports.push(`import * as ${name} from ${path};`);
    return name;
  });
  return edited.append(imports.join(''));
});

/** @type {import('vite').Plugin} */
export const secondMinifier = {
  name: 'second-minifier',
  async generateBundle(_options, bundle) {
    for (const chunk of Object.values(bundle)) {
      if (chunk.type === 'chunk')
        chunk.code =
          (await minify(chunk.code, { module: true, ecma: 2020, compress: { passes: 3 } })).code ??
          chunk.code;
    }
  },
};
