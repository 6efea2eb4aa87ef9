import { decodeMarkup } from 'ui-ribbon/authoring';
import { characterReference } from '../xml/escape.js';

/** A file's text with its own line ends, and what it takes to write the same bytes again. */
export interface EncodedText {
  text: string;
  encoding: string;
  hasMark: boolean;
}

export function decode(bytes: Uint8Array): EncodedText {
  const { text, encoding } = decodeMarkup(bytes);
  return { text, encoding, hasMark: encoding.startsWith('utf') && bytes[0]! >= 0xef };
}

/** The browser decodes legacy code pages but does not encode them, so the table is found by decoding. */
function tableOf(encoding: string): Map<string, number[]> {
  const decoder = new TextDecoder(encoding);
  const table = new Map<string, number[]>();
  const learn = (...bytes: number[]): boolean => {
    const character = decoder.decode(Uint8Array.from(bytes));
    const isOne = [...character].length === 1 && character !== '\ufffd';
    if (isOne && !table.has(character)) table.set(character, bytes);
    return isOne;
  };
  for (let lead = 0; lead < 256; lead++) {
    if (!learn(lead)) for (let trail = 0x40; trail < 256; trail++) learn(lead, trail);
  }
  return table;
}

/** Without a mark to go by, a reader follows the declaration, which the user may have edited. */
function declaredEncoding(text: string): string {
  const declaration = /<\?xml\s[^>]*>/.exec(text.slice(0, 1024))?.[0] ?? '';
  return decodeMarkup(new TextEncoder().encode(declaration)).encoding;
}

/** What a code page lacks is written as a character reference. */
export function encode({ text, encoding, hasMark }: EncodedText): Uint8Array<ArrayBuffer> {
  const whole = hasMark ? `\ufeff${text}` : text;
  if (encoding.startsWith('utf-16')) {
    const view = new DataView(new ArrayBuffer(2 * whole.length));
    for (let at = 0; at < whole.length; at++)
      view.setUint16(2 * at, whole.charCodeAt(at), encoding === 'utf-16le');
    return new Uint8Array(view.buffer);
  }
  const declared = hasMark ? encoding : declaredEncoding(text);
  if (declared === 'utf-8') return new TextEncoder().encode(whole);
  const table = tableOf(declared);
  return Uint8Array.from(
    [...text].flatMap(
      (character) => table.get(character) ?? [...new TextEncoder().encode(characterReference(character))],
    ),
  );
}
