import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';

export const fromBench = (path) => fileURLToPath(new URL(path, import.meta.url));

export const gzippedKB = (content) => gzipSync(content, { level: 9 }).length / 1000;

export const standaloneKB = () => gzippedKB(readFileSync(fromBench('../dist/standalone.js')));

/** Builds a module for production, in memory, as an application would. `ui-ribbon` is the built package. */
export async function bundle(entry) {
  const { output } = await build({
    root: fromBench('.'),
    base: './',
    configFile: false,
    logLevel: 'error',
    resolve: {
      alias: [
        { find: /^ui-ribbon$/, replacement: fromBench('../dist/index.js') },
        { find: 'ui-ribbon/markup', replacement: fromBench('../dist/markup.js') },
      ],
    },
    build: {
      write: false,
      target: 'es2022',
      cssCodeSplit: false,
      // With PROFILE=1, a profile shows the functions' names.
      minify: !process.env.PROFILE,
      rolldownOptions: {
        input: fromBench(entry),
        preserveEntrySignatures: 'allow-extension',
        output: { entryFileNames: 'main.js', assetFileNames: '[name][extname]' },
      },
    },
  });
  return output;
}
