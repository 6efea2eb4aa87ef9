import { Refusal } from './refusal.js';

// eslint-disable-next-line no-control-regex -- these are the characters that XML cannot hold
export const FORBIDDEN_CHARACTER = /[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff\p{Surrogate}]/u;

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const ESCAPES = /&(?:(amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?|\r\n?|[\t\n]/g;

/**
 * `replace` holds all its matches at once, and millions of them exhaust the heap, so long text goes a stretch at a
 * time. A stretch never ends inside a reference or a CRLF.
 */
export const STRETCH = /[^]{1,65536}[#\w]*;?\n?/g;

export function refuse(cause: string, offset: number): never {
  throw new Refusal('SC1047', `The XML is not well formed: ${cause}`, offset);
}

/** Resolves references and line ends. In an attribute, every written blank is a space. */
export function unescape(written: string, offset: number, isAttribute: boolean): string {
  if (!/[&\t\n\r]/.test(written)) return written;
  return written.replace(STRETCH, (stretch, at: number) =>
    unescapeStretch(stretch, offset + at, isAttribute),
  );
}

function unescapeStretch(written: string, offset: number, isAttribute: boolean): string {
  return written.replace(
    ESCAPES,
    (sign, entity: string | undefined, number: string | undefined, at: number) => {
      if (entity) return ENTITIES[entity]!;
      if (sign === '&')
        refuse('write "&amp;" for "&". Only the five entities of XML are known.', offset + at);
      if (!number) return isAttribute ? ' ' : sign === '\t' ? sign : '\n';
      const code = Number(`0${number}`);
      const character = String.fromCodePoint(code > 0x10ffff ? 0 : code);
      return FORBIDDEN_CHARACTER.test(character)
        ? refuse('XML does not allow this character.', offset + at)
        : character;
    },
  );
}
