import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

const PAGE = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Corpus</title><link rel="icon" href="data:,">
<body style="margin: 0"><main></main><script type="module" src="/page.js"></script></body></html>`;

/** @type {Record<string, string>} */
const TYPES = {
  '.bmp': 'image/bmp',
  '.png': 'image/png',
  '.svg': 'image/svg+xml',
  '.xml': 'application/xml',
};

/**
 * Serves the checking page and, under `/corpus/`, a folder. Like Windows, it ignores the case of file names.
 * @param {string} folder
 * @returns {Promise<{ url: string, close(): void }>}
 */
export async function serveCorpus(folder) {
  const entryPoints = [fileURLToPath(new URL('page.ts', import.meta.url))];
  const script = buildSync({ entryPoints, bundle: true, format: 'esm', target: 'es2022', write: false })
    .outputFiles[0]?.text;
  const files = new Map(
    readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => entry.isFile())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [`/corpus/${relative(folder, path).replaceAll(sep, '/')}`.toLowerCase(), path]),
  );

  const server = createServer(({ url = '/' }, response) => {
    const file = files.get(decodeURIComponent(url).toLowerCase());
    if (url === '/') response.setHeader('content-type', 'text/html').end(PAGE);
    else if (url === '/page.js') response.setHeader('content-type', 'text/javascript').end(script);
    else if (file)
      response.setHeader('content-type', TYPES[extname(file)] ?? 'text/plain').end(readFileSync(file));
    else response.writeHead(404).end();
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', () => resolve(undefined)));
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { url: `http://127.0.0.1:${port}/`, close: () => void server.close() };
}
