import { closeSync, openSync, readSync } from 'node:fs';

const CHUNK_LENGTH = 65_536;

/** A file's first `length` bytes, or all of a shorter one. Unlike a look at the size, this also bounds a pipe. */
export function readStart(path: string, length: number): Buffer {
  const file = openSync(path, 'r');
  try {
    const chunk = Buffer.alloc(Math.min(length, CHUNK_LENGTH));
    const parts: Buffer[] = [];
    for (let left = length; left > 0;) {
      const count = readSync(file, chunk, 0, Math.min(left, chunk.length), null);
      if (count === 0) break;
      parts.push(Buffer.from(chunk.subarray(0, count)));
      left -= count;
    }
    return Buffer.concat(parts);
  } finally {
    closeSync(file);
  }
}
