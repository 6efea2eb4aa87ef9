import { freeName } from './library.js';

export type TransferState = 'running' | 'stopped' | 'failed' | 'done';

function fileNameOf({ pathname }: URL): string {
  const last = pathname.split('/').at(-1)!;
  const name = new URLSearchParams(`name=${last.replace(/[+&]/g, encodeURIComponent)}`).get('name')!;
  return name.replace(/[\\/:*?"<>|\p{Cc}]/gu, '_').replace(/^\.+/, '') || 'download';
}

/** One download. It grows under a name of its own, and gets the real one only once it is whole. */
export class Transfer {
  name: string;
  state: TransferState = 'stopped';
  received = 0;
  /** 0 if the server does not say. */
  total = 0;
  fault = '';
  isSelected = false;
  #running: AbortController | undefined;

  constructor(
    readonly url: URL,
    readonly folder: FileSystemDirectoryHandle,
    private readonly onChange: () => void,
  ) {
    if (!/^https?:$/.test(url.protocol)) throw new Error('Only http and https addresses can be downloaded.');
    this.name = fileNameOf(url);
  }

  get fraction(): number {
    return this.state === 'done' ? 1 : this.total ? Math.min(1, this.received / this.total) : 0;
  }

  get canStart(): boolean {
    return this.state === 'stopped' || this.state === 'failed';
  }

  async start(): Promise<void> {
    if (!this.canStart) return;
    const { signal } = (this.#running = new AbortController());
    const partName = `${crypto.randomUUID()}.part`;
    Object.assign(this, { state: 'running', received: 0, total: 0, fault: '' });
    this.onChange();
    let outcome: TransferState = 'done';
    try {
      const part = await this.#receive(partName, signal);
      // Two downloads of one name must not both find it free.
      await navigator.locks.request('ui-ribbon-libraries-naming', () => this.#giveName(part));
    } catch (error) {
      outcome = signal.aborted ? 'stopped' : 'failed';
      this.fault = signal.aborted ? '' : (error as Error).message;
    }
    await this.folder.removeEntry(partName).catch(() => {});
    this.state = outcome;
    this.onChange();
  }

  stop(): void {
    this.#running?.abort();
  }

  async #receive(partName: string, signal: AbortSignal): Promise<FileSystemFileHandle> {
    if (((await this.folder.requestPermission?.({ mode: 'readwrite' })) ?? 'granted') !== 'granted')
      throw new Error('The save location may not be written to.');
    const response = await fetch(this.url, { signal, cache: 'no-store' });
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    this.total = Number(response.headers.get('content-length'));
    const counter = new TransformStream<Uint8Array<ArrayBuffer>, Uint8Array<ArrayBuffer>>({
      transform: (chunk, controller) => {
        this.received += chunk.length;
        controller.enqueue(chunk);
        this.onChange();
      },
    });
    const part = await this.folder.getFileHandle(partName, { create: true });
    await (response.body ?? new Blob().stream())
      .pipeThrough(counter)
      .pipeTo(await part.createWritable(), { signal });
    return part;
  }

  async #giveName(part: FileSystemFileHandle): Promise<void> {
    const taken = [];
    for await (const name of this.folder.keys()) taken.push(name);
    const name = freeName(this.name, taken, /\.\w+$/.exec(this.name)?.[0]);
    const isMoved = await part.move?.(name).then(
      () => true,
      () => false,
    );
    if (!isMoved) await this.#copy(part, name);
    this.name = name;
  }

  async #copy(part: FileSystemFileHandle, name: string): Promise<void> {
    const file = await this.folder.getFileHandle(name, { create: true });
    try {
      await (await part.getFile()).stream().pipeTo(await file.createWritable());
    } catch (error) {
      await this.folder.removeEntry(name);
      throw error;
    }
  }
}
