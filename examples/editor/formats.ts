import { generateHTML, type Content, type Editor, type JSONContent } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';

function fromPlainText(text: string): JSONContent {
  const paragraphs = text
    .split(/\r\n?|\n/)
    .map((line) => ({ type: 'paragraph', content: line ? [{ type: 'text', text: line }] : [] }));
  return { type: 'doc', content: paragraphs };
}

/** By byte order mark, else as UTF-8, else as Windows wrote Western text. */
function decode(bytes: Uint8Array): string {
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe
      ? 'utf-16le'
      : bytes[0] === 0xfe && bytes[1] === 0xff
        ? 'utf-16be'
        : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

const GENERATOR = 'ui-ribbon editor';

export async function readFile(file: File): Promise<[content: Content, isOwn: boolean]> {
  const text = decode(new Uint8Array(await file.arrayBuffer()));
  if (!/\.html?$/i.test(file.name)) return [fromPlainText(text), false];
  const page = new DOMParser().parseFromString(text, 'text/html');
  return [page.body.innerHTML.trim(), page.querySelector(`meta[content="${GENERATOR}"]`) !== null];
}

export function htmlOf(editor: Editor, doc: Node): string {
  return generateHTML(doc.toJSON() as JSONContent, editor.options.extensions);
}

export function toHtmlFile(title: string, body: string): string {
  const page = document.implementation.createHTMLDocument(title);
  const charset = page.createElement('meta');
  charset.setAttribute('charset', 'utf-8');
  page.head.prepend(
    charset,
    Object.assign(page.createElement('meta'), { name: 'generator', content: GENERATOR }),
  );
  return `<!doctype html>\n<html>${page.head.outerHTML}<body>${body}</body></html>\n`;
}
