import { decode } from '../markup/decode.js';

/** A file's text, without any byte order mark, and its encoding as `TextDecoder` names it. It throws if the bytes are not that. */
export function decodeMarkup(bytes: Uint8Array): { text: string; encoding: string } {
  const { text, encoding, refusal } = decode(bytes);
  if (!refusal) return { text, encoding: encoding! };
  throw new Error(`Line ${text.slice(0, refusal.offset).split(/\r\n?|\n/).length}: ${refusal.message}`);
}
