import { MAX_BYTES } from '../definition/limits.js';
import { loadFailure } from './load-error.js';

export interface Download {
  bytes: ArrayBuffer;
  /** After any redirect. */
  url: string;
}

/** Reads just enough of a Blob for the parser to refuse one that is too large. */
export async function readBlob(blob: Blob, name?: string): Promise<ArrayBuffer> {
  try {
    return await blob.slice(0, MAX_BYTES + 1).arrayBuffer();
  } catch (error) {
    throw loadFailure('SC1061', 'The file could not be read', error, name);
  }
}

/** Fetches markup. It hangs up once there is more than the parser will take. */
export async function download(address: string | URL, pageUrl: string | undefined): Promise<Download> {
  try {
    const response = await fetch(new URL(address, pageUrl));
    if (!response.ok) throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
    const bytes = await (response.body ? readUpToLimit(response.body) : response.arrayBuffer());
    return { bytes, url: response.url };
  } catch (error) {
    throw loadFailure('SC1061', 'The file could not be fetched', error, String(address));
  }
}

async function readUpToLimit(body: ReadableStream<Uint8Array>): Promise<ArrayBuffer> {
  const reader = body.getReader();
  const chunks: Uint8Array[] = [];
  let length = 0;
  while (length <= MAX_BYTES) {
    const { value } = await reader.read();
    if (!value) break;
    chunks.push(value);
    length += value.length;
  }
  await reader.cancel();

  const bytes = new Uint8Array(length);
  chunks.reduce((offset, chunk) => (bytes.set(chunk, offset), offset + chunk.length), 0);
  return bytes.buffer;
}
