// A project that has the built package, and nothing else, in which code can be pasted.
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { preview } from 'vite';
import { fromRoot } from '../alias.js';

const HEAD =
  '<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,"><body style="margin: 0">';
const REACT_MAIN = `import { createRoot } from 'react-dom/client'; import Example from './example.jsx';
  createRoot(document.querySelector('#root')).render(<Example />);`;

export async function blankProject() {
  const root = mkdtempSync(join(tmpdir(), 'ui-ribbon-'));
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(fromRoot(''), join(root, 'node_modules/ui-ribbon'), 'junction');
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { outDir: '.' },
    preview: { host: '127.0.0.1' },
  });
  let count = 0;

  /** @param {string} code */
  function bundleReact(code) {
    writeFileSync(join(root, 'example.jsx'), code);
    buildSync({
      stdin: { contents: REACT_MAIN, loader: 'jsx', resolveDir: root },
      nodePaths: [fromRoot('node_modules')],
      bundle: true,
      format: 'esm',
      jsx: 'automatic',
      outfile: join(root, `${count}.js`),
    });
    return `<div id="root"></div><script type="module" src="/${count}.js"></script>`;
  }

  return {
    /**
     * Gives the address of a page with the code.
     * @param {string} language
     * @param {string} code
     */
    paste(language, code) {
      count++;
      writeFileSync(join(root, `${count}.html`), HEAD + (language === 'React' ? bundleReact(code) : code));
      return `${server.resolvedUrls?.local[0]}${count}.html`;
    },
    async close() {
      await server.close();
      rmSync(root, { recursive: true });
    },
  };
}
