import { defineConfig, type UserConfig } from 'vite';
import { alias, fromRoot } from './scripts/alias.js';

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
