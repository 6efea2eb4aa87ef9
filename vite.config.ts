import { defineConfig, type UserConfig } from 'vite';
import { alias, fromRoot } from './scripts/alias.js';

const examples: UserConfig = {
  root: 'examples/editor',
  publicDir: fromRoot('node_modules/@fluentui/svg-icons/icons'),
  resolve: { alias },
  server: { host: '127.0.0.1' },
  optimizeDeps: { include: ['saxes', 'fastest-levenshtein'] },
};

const LOCALES = ['en', 'ar', 'de', 'es', 'fr', 'ja', 'zh'];

const library: UserConfig = {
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
      external: [/^lit/, /^@lit\//, /^@floating-ui\//, /^node:/, 'saxes', 'fastest-levenshtein', 'react'],
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

/** The file holds Lit's browser build, which would throw if a server imported it. */
const SERVER_STAND_INS =
  'const { HTMLElement = class {}, document = { createTreeWalker() {} }, customElements } = globalThis;';

const standalone: UserConfig = {
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: { entry: { standalone: 'src/standalone.ts' }, formats: ['es'] },
    rolldownOptions: { output: { codeSplitting: false, intro: SERVER_STAND_INS, minify: true } },
  },
};

export default defineConfig(({ command, mode }) => {
  if (command === 'serve') return examples;
  return mode === 'standalone' ? standalone : library;
});
