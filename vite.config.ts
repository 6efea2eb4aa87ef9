import { fileURLToPath } from 'node:url';
import { defineConfig, type UserConfig } from 'vite';

const fromRoot = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

/** Examples and stories import the package by name, as a user would. */
export const alias = [
  { find: /^ui-ribbon$/, replacement: fromRoot('src/index.ts') },
  { find: /^ui-ribbon\/markup$/, replacement: fromRoot('src/markup/index.ts') },
];

const examples: UserConfig = {
  root: 'examples/editor',
  publicDir: fromRoot('node_modules/@fluentui/svg-icons/icons'),
resolve: { alias },
  server: { host: '127.0.0.1' },
  optimizeDeps: { include: ['saxes'] },
};

const library: UserConfig = {
  build: {
    target: 'es2022',
    sourcemap: true,
    minify: false,
    lib: { entry: { index: 'src/index.ts', markup: 'src/markup/index.ts' }, formats: ['es'] },
    rolldownOptions: {
      external: [/^lit/, /^@floating-ui\//, 'saxes'],
      output: { chunkFileNames: 'chunks/[name]-[hash].js' },
    },
  },
};

const standalone: UserConfig = {
  build: {
    target: 'es2022',
    emptyOutDir: false,
    lib: { entry: { standalone: 'src/standalone.ts' }, formats: ['es'] },
    rolldownOptions: { output: { codeSplitting: false, minify: true } },
  },
};

export default defineConfig(({ command, mode }) => {
  if (command === 'serve') return examples;
  return mode === 'standalone' ? standalone : library;
});
