import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname } from 'node:path';
import { bundle, fromBench } from './bundle.js';
import { ICONS } from './icons.js';

const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.svg': 'image/svg+xml' };

/** A server on loopback for pages that are built in memory. */
export async function startSite() {
  const files = new Map(
    readdirSync(fromBench('page')).map((name) => [`/page/${name}`, readFileSync(fromBench(`page/${name}`))]),
  );
  for (const { url, svg } of Object.values(ICONS).flat()) files.set(url, svg);
  files.set('/page/icons.json', JSON.stringify(ICONS));
  const server = createServer((request, response) => {
    const path = request.url.split('?')[0];
    response.writeHead(files.has(path) ? 200 : 404, {
      'content-type': TYPES[extname(path)] ?? 'application/octet-stream',
      // An isolated page has a finer clock.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(files.get(path));
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  const origin = `http://127.0.0.1:${server.address().port}`;

  /** Returns the URL of a page in which `script` has the entry's exports as `main`. */
  async function addPage(name, entry, script) {
    const output = await bundle(entry);
    for (const { fileName, code, source } of output) files.set(`/${name}/${fileName}`, code ?? source);
    files.set(
      `/${name}/index.html`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><title>${name}</title><link rel="icon" href="data:,">
      ${files.has(`/${name}/style.css`) ? '<link rel="stylesheet" href="style.css">' : ''}
      <style>body{margin:0} </style>
      <header style="height:64px">${name}</header><!-- It also warms the font cache. -->
      <main></main><script type="module">import * as main from './main.js'; ${script}</script>`,
    );
    return `${origin}/${name}/index.html`;
  }

  /** Returns its URL. */
  function addFile(path, content) {
    files.set(path, content);
    return origin + path;
  }

  return {
    addPage,
    addFile,
    contentOf: (url) => files.get(new URL(url).pathname),
    close: () => server.close(),
  };
}
