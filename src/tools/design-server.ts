import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type IncomingMessage, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, extname, join } from 'node:path';
import { MAX_BYTES } from '../definition/limits.js';
import { Declined, DesignFolder, hashOf, tooLarge } from './design-folder.js';
import { FluentIcons } from './fluent-icons.js';
import { IMAGE_TYPES } from './image-files.js';

/** Unsaved work is kept by origin, so the same port lets it outlive a restart. */
const USUAL_PORT = 4177;
const LOOPBACK = '127.0.0.1';

const APP_TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
};
const APP_POLICY =
  "default-src 'self' data:; style-src 'self' 'unsafe-inline'; script-src 'self'; frame-ancestors 'none'";

interface Reply {
  status?: number;
  body?: string | Buffer;
  headers?: OutgoingHttpHeaders;
}

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const length = Number(request.headers['content-length']);
  if (!(length <= MAX_BYTES)) throw tooLarge();
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

class DesignSite {
  readonly #token = randomUUID();
  readonly #fluent: FluentIcons;

  constructor(
    private readonly appFolder: string,
    private readonly folder: DesignFolder | undefined,
  ) {
    this.#fluent = new FluentIcons([...(folder ? [dirname(folder.path)] : []), process.cwd()]);
  }

  async answer(request: IncomingMessage): Promise<Reply> {
    const { host, origin, 'x-designer-token': token, 'if-match': version = '' } = request.headers;
    // Another name for this address would be another site, which a browser would let read our pages.
    if (![LOOPBACK, 'localhost'].some((name) => host === `${name}:${request.socket.localPort}`))
      throw new Declined(403, 'The designer answers only to its own address.');
    const { pathname, searchParams } = new URL(request.url!, `http://${host}`);
    const path = searchParams.get('path') ?? '';
    if (request.method === 'GET') return this.#read(pathname, path);

    if (origin !== `http://${host}` || token !== this.#token)
      throw new Declined(
        403,
        'Only the page that this designer served may write. If it was restarted, reload the page.',
      );
    const route = `${request.method} ${pathname}`;
    if (this.folder && route === 'PUT /file')
      return { headers: { etag: this.folder.write(await bodyOf(request), version) } };
    if (this.folder && route === 'POST /image')
      return { body: this.folder.addImage(path, await bodyOf(request)) };
    if (this.folder && route === 'POST /missing-images')
      return { body: JSON.stringify(this.folder.findMissing(JSON.parse(String(await bodyOf(request))))) };
    const icon = route === 'POST /fluent-icon' && this.#fluent.read(path);
    if (this.folder && icon)
      return {
        body: this.folder.addIcon(path, icon, readFileSync(join(this.appFolder, 'icons-licence.txt'))),
      };
    throw new Declined(404, 'Not found.');
  }

  #read(pathname: string, path: string): Reply {
    const { folder } = this;
    if (folder && pathname === '/file') {
      const { bytes, version } = folder.read();
      return { status: bytes ? 200 : 204, body: bytes, headers: { etag: version } };
    }
    if (folder && pathname === '/icons')
      return { body: JSON.stringify({ own: folder.listImages(), fluent: this.#fluent.list() }) };
    const icon = pathname === '/fluent-icon' && this.#fluent.read(path);
    if (icon) return { body: icon, headers: { 'content-type': IMAGE_TYPES.get('.svg') } };
    const image = pathname === '/image' && folder?.findImage(path);
    if (image)
      return {
        body: readFileSync(image),
        headers: { 'content-type': IMAGE_TYPES.get(extname(image).toLowerCase()) },
      };

    const name = pathname.slice(1) || 'index.html';
    if (name.startsWith('.') || !readdirSync(this.appFolder).includes(name))
      throw new Declined(404, 'Not found.');
    const content = readFileSync(join(this.appFolder, name), 'utf8');
    return {
      body:
        name === 'index.html' ? content.replace('</head>', () => `${this.#introduction()}</head>`) : content,
      headers: {
        'content-type': `${APP_TYPES[extname(name)] ?? 'text/plain'}; charset=utf-8`,
        'content-security-policy': APP_POLICY,
      },
    };
  }

  /** Tells the page that it has a file, and gives it the right to write. */
  #introduction(): string {
    if (!this.folder) return '';
    const { path } = this.folder;
    const facts = JSON.stringify({ name: basename(path), id: hashOf(path), token: this.#token });
    return `<meta name="designed-file" content="${encodeURIComponent(facts)}">`;
  }
}

/** Serves the built designer on loopback, and resolves to its address. */
export async function serveDesigner(
  appFolder: string,
  file: string | undefined,
  port: number | undefined,
): Promise<string> {
  const site = new DesignSite(appFolder, file === undefined ? undefined : new DesignFolder(file));
  const server = createServer(async (request, response) => {
    const {
      status = 200,
      body,
      headers,
    } = await site.answer(request).catch((error: Error): Reply => ({
      status: error instanceof Declined ? error.status : 500,
      body: error.message,
    }));
    response.writeHead(status, {
      'content-type': 'text/plain; charset=utf-8',
      'cache-control': 'no-store',
      // An SVG in the folder must not run scripts as our page.
      'content-security-policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'",
      'cross-origin-resource-policy': 'same-origin',
      'x-content-type-options': 'nosniff',
      ...headers,
    });
    response.end(body);
  });
  const listen = (wanted: number): Promise<unknown> => once(server.listen(wanted, LOOPBACK), 'listening');
  await (port === undefined ? listen(USUAL_PORT).catch(() => listen(0)) : listen(port));
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
}
