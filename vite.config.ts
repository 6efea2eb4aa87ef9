import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { alias, fromRoot } from './scripts/alias.js';
import { minifyTemplates } from './scripts/minify-templates.js';

const examples: UserConfig = {
  root: 'examples/editor',
  publicDir: fromRoot('node_modules/@fluentui/svg-icons/icons'),
  resolve: { alias },
  server: { host: '127.0.0.1' },
  optimizeDeps: { include: ['fastest-levenshtein'] },
};

const templates: Plugin = {
  name: 'minify-templates',
  enforce: 'post',
  transform: (code, id) => (id.includes('/src/components/') ? minifyTemplates(code) : undefined),
};

const LOCALES = ['en', 'ar', 'de', 'es', 'fr', 'ja', 'zh'];

const library: UserConfig = {
  plugins: [templates],
  build: {
    target: 'es2022',
    sourcemap: true,
    minify: false,
    lib: {
      entry: {
        index: 'src/index.ts',
        markup: 'src/markup/index.ts',
        react: 'src/react.ts',
        vite: 'src/tools/vite.ts',
        cli: 'src/tools/cli.ts',
        ...Object.fromEntries(LOCALES.map((lang) => [`locales/${lang}`, `src/locales/${lang}.ts`])),
      },
      formats: ['es'],
    },
    rolldownOptions: {
      external: [/^lit/, /^@lit\//, /^node:/, 'fastest-levenshtein', 'react'],
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** The file holds Lit's browser build, which would throw if a server imported it. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} }, customElements } = globalThis;';

/** In one file nothing is saved by waiting, and the bundler would wrap every such module and its imports in a closure. */
const staticImports: Plugin = {
  name: 'static-imports',
  enforce: 'post',
  transform(code, id) {
    if (!id.startsWith(fromRoot('src'))) return undefined;
    const imports: string[] = [];
    const body = code.replace(/\bimport\((".+?")\)/g, (_call, path: string) => {
      const name = `imported${imports.length}`;
      imports.push(`import * as ${name} from ${path};`);
      return `Promise.resolve(${name})`;
    });
    return body + imports.join('');
  },
};

const LICENCES =
  '/*! ui-ribbon (MIT), with Lit (BSD-3-Clause, Google LLC) and fastest-levenshtein (MIT, Kasper Unn Weihe) */';

const standalone: UserConfig = {
  plugins: [templates, staticImports],
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: { entry: { standalone: 'src/standalone.ts' }, formats: ['es'] },
    rolldownOptions: {
      output: {
        codeSplitting: false,
        intro: SERVER_STAND_INS,
        minify: true,
        comments: false,
        postBanner: LICENCES,
      },
    },
  },
};

export default defineConfig(({ command, mode }) => {
  if (command === 'serve') return examples;
  return mode === 'standalone' ? standalone : library;
});
