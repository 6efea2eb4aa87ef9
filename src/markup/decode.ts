import { Refusal } from '../xml/refusal.js';

export interface DecodedText {
  text: string;
  encoding?: string;
  /** Set when the bytes are not what their encoding says. */
  refusal?: Refusal;
}

const SIGNATURES: [bytes: number[], encoding: string][] = [
  [[0xff, 0xfe, 0, 0], 'utf-32'],
  [[0, 0, 0xfe, 0xff], 'utf-32'],
  [[0xef, 0xbb, 0xbf], 'utf-8'],
  [[0xff, 0xfe], 'utf-16le'],
  [[0xfe, 0xff], 'utf-16be'],
];

const DECLARED_ENCODING = /<\?xml\s[^>]*?encoding\s*=\s*["']([^"']+)["']/;
const HEAD_LENGTH = 1024;

function detectEncoding(bytes: Uint8Array): string {
  const marked = SIGNATURES.find(([signature]) => signature.every((byte, at) => bytes[at] === byte));
  if (marked) return marked[1];
  // XML starts with an ASCII character, which UTF-16 pairs with a zero.
  if (bytes[0] && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1]) return 'utf-16be';
  const declared = DECLARED_ENCODING.exec(String.fromCharCode(...bytes.subarray(0, HEAD_LENGTH)))?.[1];
  // A declaration that could be read byte by byte is not UTF-16, whatever it says.
  return !declared || /^utf-?16|^unicode$/i.test(declared) ? 'utf-8' : declared;
}

/** Decodes by byte order mark, else by XML declaration, else as UTF-8. It never guesses a code page. */
export function decode(bytes: Uint8Array): DecodedText {
  const encoding = detectEncoding(bytes);
  let lenient: TextDecoder;
  try {
    lenient = new TextDecoder(encoding);
  } catch {
    const message = `The encoding "${encoding}" is not supported. Save the file as UTF-8.`;
    return { text: '', refusal: new Refusal('SC1047', message) };
  }
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), encoding: lenient.encoding };
  } catch {
    const text = lenient.decode(bytes);
    const message =
      `The file is not valid ${lenient.encoding.toUpperCase()} here. Save it as UTF-8, or name its encoding ` +
      'in the first line, as in <?xml version="1.0" encoding="windows-1252"?>.';
    return { text, refusal: new Refusal('SC1047', message, text.indexOf('\uFFFD')) };
  }
}
