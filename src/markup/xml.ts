import { SaxesParser, type SaxesTagNS } from 'saxes';
import { Refusal } from './refusal.js';

const MAX_DEPTH = 64;

export interface XmlElement {
  tag: SaxesTagNS;
  /** Where its `<` stands in the text. */
  offset: number;
  children: XmlElement[];
  text: string;
}

/** XML forbids anything before its declaration, but people put blank lines and licences there. */
function blankLateDeclaration(text: string): string {
  const filler = /\s+|<!--[^]*?-->/y;
  let at = 0;
  while (filler.test(text)) at = filler.lastIndex;
  const declaration = at > 0 && /^<\?xml\s[^>]*>/.exec(text.slice(at, at + 1024))?.[0];
  return declaration
    ? text.slice(0, at) + declaration.replace(/./g, ' ') + text.slice(at + declaration.length)
    : text;
}

/** Reads well-formed XML into a tree, or throws a `Refusal`. Declared entities are never expanded. */
export function readXml(text: string): XmlElement {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const roots: XmlElement[] = [];
  const open: XmlElement[] = [];
  let lastClosed: XmlElement | undefined;
  const tagStart = (): number => text.lastIndexOf('<', parser.position - 1);
  const addText = (content: string): void => {
    const element = open.at(-1);
    if (element) element.text += content;
  };

  parser.on('opentag', (tag) => {
    const element: XmlElement = { tag, offset: tagStart(), children: [], text: '' };
    if (open.length === MAX_DEPTH) {
      throw new Refusal('UR1002', `Elements are nested more than ${MAX_DEPTH} levels deep.`, element.offset);
    }
    (open.at(-1)?.children ?? roots).push(element);
    open.push(element);
  });
  parser.on('closetag', () => (lastClosed = open.pop()));
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('error', ({ message }) => {
    const refuse = (cause: string, offset: number): never => {
      throw new Refusal('SC1047', `The XML is not well formed: ${cause}`, offset);
    };
    if (message.startsWith('unexpected close tag') && lastClosed) {
      const found = text.slice(tagStart(), parser.position);
      refuse(`found ${found} where </${lastClosed.tag.name}> was expected.`, tagStart());
    }
    if (message.startsWith('unclosed tag')) {
      // The parser reads on from a bare ampersand in search of a semicolon, past the closing tags.
      const ampersand = findBareAmpersand(text);
      if (ampersand >= 0) refuse(BARE_AMPERSAND, ampersand);
      refuse(`<${message.split(': ')[1]}> is never closed.`, open.at(-1)?.offset ?? 0);
    }
    if (message.includes('entity')) {
      const ampersand = findBareAmpersand(text.slice(0, parser.position));
      if (ampersand >= 0) refuse(BARE_AMPERSAND, ampersand);
    }
    refuse(message, Math.max(0, parser.position - 1));
  });

  parser.write(blankLateDeclaration(text)).close();
  return roots[0]!;
}

const BARE_AMPERSAND = 'write "&amp;" for "&". Only the five entities of XML are known.';

function findBareAmpersand(text: string): number {
  const tokens =
    /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/g;
  for (const match of text.matchAll(tokens)) if (match[0] === '&') return match.index;
  return -1;
}
