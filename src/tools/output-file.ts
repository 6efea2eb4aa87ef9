import { realpathSync, statSync } from 'node:fs';
import { decode } from '../markup/decode.js';
import { isImageName } from './image-files.js';
import { readStart } from './read-start.js';

const SAMPLE_LENGTH = 4096;

/** What an existing file is, if it cannot be an earlier TypeScript module. */
function foreignKind(path: string): string | undefined {
  const names = [path, realpathSync(path)];
  if (names.some(isImageName)) return 'an image';
  const { text } = decode(readStart(path, SAMPLE_LENGTH));
  if (names.some((name) => /\.(?:xml|ribbon)$/i.test(name)) || /^\s*</.test(text)) return 'markup';
  return text.includes('\0') ? 'a binary file' : undefined;
}

/** Throws if writing the types of `source` to `out` would destroy the markup, or other work that is plainly not code. */
export function requireReplaceable(out: string, source: string): void {
  const [target, input] = [out, source].map((path) =>
    statSync(path, { bigint: true, throwIfNoEntry: false }),
  );
  if (!target?.isFile() || target.size === 0n) return;
  const isSource = target.dev === input?.dev && target.ino === input.ino;
  const kind = isSource ? 'the markup that is being read' : foreignKind(out);
  if (kind)
    throw new Error(`--out "${out}" is ${kind}, and was not replaced. Name a file such as commands.ts.`);
}
