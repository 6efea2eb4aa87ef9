import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin, type UserConfig } from 'vite';
import { alias, fromRoot } from './scripts/alias.js';
import { editorIcons } from './scripts/editor-icons.js';

const editorFirst: Plugin = {
  name: 'editor-first',
  configureServer({ middlewares }) {
    middlewares.use(({ url }, response, next) =>
      url === '/' ? response.writeHead(302, { location: '/editor/' }).end() : next(),
    );
  },
};

const examples: UserConfig = {
  root: 'examples',
  appType: 'mpa',
  plugins: [editorFirst],
  publicDir: fromRoot('node_modules/@fluentui/svg-icons/icons'),
  resolve: { alias },
  server: { host: '127.0.0.1' },
  optimizeDeps: { include: ['fastest-levenshtein'] },
};

const LOCALES = ['en', 'ar', 'de', 'es', 'fr', 'ja', 'zh'];

const placeholderSheet: Plugin = {
  name: 'placeholder-sheet',
  generateBundle() {
    this.emitFile({
      type: 'asset',
      fileName: 'placeholder.css',
      source: readFileSync(fromRoot('src/placeholder.css')),
    });
  },
};

const library: UserConfig = {
  plugins: [placeholderSheet],
  build: {
    target: 'es2022',
    sourcemap: true,
    minify: false,
    lib: {
      entry: {
        index: 'src/index.ts',
        markup: 'src/markup/index.ts',
        authoring: 'src/authoring/index.ts',
        react: 'src/react.ts',
        vite: 'src/tools/vite.ts',
        cli: 'src/tools/cli.ts',
        ...Object.fromEntries(LOCALES.map((lang) => [`locales/${lang}`, `src/locales/${lang}.ts`])),
      },
      formats: ['es'],
    },
    rolldownOptions: {
      external: [/^lit/, /^@floating-ui\//, /^node:/, 'fastest-levenshtein', /^react(-dom)?$/],
      // `sideEffects` in package.json names the chunk that defines the elements.
      output: {
        chunkFileNames: ({ moduleIds }) =>
          moduleIds.some((id) => id.endsWith('/components/define.ts'))
            ? 'chunks/define.js'
            : 'chunks/[name].js',
      },
    },
  },
};

/** The file holds Lit's browser build, which would throw if a server imported it. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} }, customElements } = globalThis;';

/** A page needs one language at most, so it fetches that from the `locales` folder beside the file. */
const localesBeside: Plugin = {
  name: 'locales-beside',
  enforce: 'pre',
  resolveId: (source, importer) =>
    importer?.endsWith('/shipped.ts')
      ? { id: source.replace('./', './locales/'), external: 'absolute' }
      : undefined,
};

const LICENCES =
  '/*! ui-ribbon (MIT), with Lit (BSD-3-Clause, Google LLC), Floating UI (MIT, Floating UI contributors) and fastest-levenshtein (MIT, Kasper Unn Weihe) */';

const standalone: UserConfig = {
  plugins: [localesBeside],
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

const designer: UserConfig = {
  root: 'designer',
  base: './',
  plugins: [editorIcons],
  resolve: { alias },
  server: { host: '127.0.0.1' },
  build: {
    outDir: '../dist/designer',
    emptyOutDir: true,
    assetsDir: '',
    chunkSizeWarningLimit: 1000,
    license: { fileName: 'licences.md' },
    rolldownOptions: { checks: { ineffectiveDynamicImport: false } },
  },
};

export default defineConfig(({ command, mode }) => {
  if (mode === 'designer') return designer;
  if (command === 'serve') return examples;
  return mode === 'standalone' ? standalone : library;
});
