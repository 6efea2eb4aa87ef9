import type { IconChoices, Place } from './place.js';

export const fluentIconUrl = (path: string): string => `fluent-icon?${new URLSearchParams({ path })}`;

/** The file that `ui-ribbon design FILE` was started on. */
export class ServedFile implements Place {
  constructor(
    readonly name: string,
    /** Tells it from other files that were served at this address. */
    readonly id: string,
    private readonly token: string,
  ) {}

  static ofThisPage(): ServedFile | undefined {
    const content = document.querySelector<HTMLMetaElement>('meta[name=designed-file]')?.content;
    if (!content) return undefined;
    const { name, id, token } = JSON.parse(decodeURIComponent(content)) as Record<
      'name' | 'id' | 'token',
      string
    >;
    return new ServedFile(name, id, token);
  }

  /** A file that is yet to be made has no bytes. */
  async read(): Promise<{ bytes?: Uint8Array; version: string }> {
    const response = await this.#request('GET', 'file');
    const bytes = response.status === 204 ? undefined : new Uint8Array(await response.arrayBuffer());
    return { bytes, version: response.headers.get('etag')! };
  }

  async save(bytes: Uint8Array<ArrayBuffer>, version: string): Promise<string | undefined> {
    const response = await this.#request('PUT', 'file', bytes, { 'if-match': version });
    return response.ok ? response.headers.get('etag')! : undefined;
  }

  async addImage(name: string, content: Blob): Promise<string> {
    return (await this.#request('POST', this.imageUrl(name), content)).text();
  }

  imageUrl(path: string): string {
    return new URL(`image?${new URLSearchParams({ path })}`, location.href).href;
  }

  async findMissing(paths: string[]): Promise<string[]> {
    return (await this.#request('POST', 'missing-images', JSON.stringify(paths))).json();
  }

  async listIcons(): Promise<IconChoices> {
    return (await this.#request('GET', 'icons')).json();
  }

  async addFluentIcon(file: string): Promise<string> {
    return (await this.#request('POST', fluentIconUrl(file), '')).text();
  }

  async #request(method: string, url: string, body?: BodyInit, headers = {}): Promise<Response> {
    const response = await fetch(url, {
      method,
      body,
      headers: { ...headers, 'x-designer-token': this.token },
    }).catch(() =>
      Promise.reject(
        new Error('"ui-ribbon design" is no longer running. Start it again and reload; your work is kept.'),
      ),
    );
    if (!response.ok && response.status !== 412) throw new Error(await response.text());
    return response;
  }
}
