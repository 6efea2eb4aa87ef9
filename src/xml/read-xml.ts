// A reader of our own, because the smallest library that checks XML and its namespaces adds 8 kB gzipped.
import { Refusal } from './refusal.js';
import { FORBIDDEN_CHARACTER, refuse, STRETCH, unescape } from './xml-text.js';

const MAX_DEPTH = 64;
/** With the limit on size, it keeps any file within a heap of 512 MB. */
const MAX_ELEMENTS = 250_000;

export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';
export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

export interface XmlName {
  /** As written, with any prefix. */
  name: string;
  local: string;
  uri: string;
  /** Where it starts in the text. An element starts at its `<`. */
  offset: number;
}

export interface XmlAttribute extends XmlName {
  value: string;
}

export interface XmlElement extends XmlName {
  attributes: XmlAttribute[];
  children: XmlElement[];
  text: string;
}

/** Namespaces by prefix. It inherits from the scope around it. */
type Scope = Record<string, string | undefined>;

const NAME = '[A-Za-z_\\xc0-\\ufffd][-.:\\w\\xb7-\\ufffd]*';
const BLANK = '[ \\t\\r\\n]';
const START_TAG = new RegExp(`<(${NAME})`, 'y');
const ATTRIBUTE = new RegExp(`(${BLANK}+)(${NAME})${BLANK}*=${BLANK}*("[^<"]*"|'[^<']*')`, 'y');
const START_TAG_END = new RegExp(`${BLANK}*(/?)>`, 'y');
const END_TAG = new RegExp(`</(${NAME})${BLANK}*>`, 'y');
const COMMENT = /<!--([^]*?)-->/y;
const INSTRUCTION = new RegExp(`<\\?${NAME.replace(':', '')}(?:${BLANK}[^]*?)?\\?>`, 'y');
const CDATA = /<!\[CDATA\[([^]*?)\]\]>/y;
const DOCTYPE_PIECE = /<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|[^"'<>]+|[<>]/y;

/** Most elements close themselves, and share this. */
const NO_CHILDREN: XmlElement[] = [];

class XmlReader {
  #at = 0;
  #elementCount = 0;
  #root: XmlElement | undefined;
  readonly #open: XmlElement[] = [];
  readonly #scopes: Scope[] = [
    Object.assign(Object.create(null) as Scope, { '': '', xml: XML_NAMESPACE, xmlns: XMLNS_NAMESPACE }),
  ];

  /** One string for each name. The tree outlives several collections of garbage, each of which copies it. */
  readonly #names = new Map<string, string>();

  constructor(private readonly text: string) {}

  read(): XmlElement {
    const { text } = this;
    const forbidden = text.search(FORBIDDEN_CHARACTER);
    if (forbidden >= 0) refuse('XML does not allow this character.', forbidden);
    while (this.#readText()) {
      const sign = text[this.#at + 1];
      if (sign === '/') this.#readEndTag();
      else if (sign === '!' || sign === '?') this.#readAside();
      else this.#readStartTag();
    }
    const unclosed = this.#open.pop();
    if (unclosed) refuse(`<${unclosed.name}> is never closed.`, unclosed.offset);
    return this.#root ?? refuse('there is no root element.', 0);
  }

  #take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.#at;
    const match = token.exec(this.text);
    if (match) this.#at = token.lastIndex;
    return match;
  }

  #shared(name: string): string {
    if (!this.#names.has(name)) this.#names.set(name, name);
    return this.#names.get(name)!;
  }

  /** Returns false at the end of the text. */
  #readText(): boolean {
    const start = this.#at;
    const next = this.text.indexOf('<', start);
    this.#at = next < 0 ? this.text.length : next;
    const written = this.text.slice(start, this.#at);
    const parent = this.#open.at(-1);
    const first = written.search(/[^ \t\r\n]/);
    if (written.includes(']]>')) refuse('write "]]&gt;" for "]]>".', start + written.indexOf(']]>'));
    if (!parent && first >= 0) refuse('there is text outside the root element.', start + first);
    if (parent && (first >= 0 || parent.text)) parent.text += unescape(written, start, false);
    return next >= 0;
  }

  #readStartTag(): void {
    const offset = this.#at;
    const name = this.#shared(this.#take(START_TAG)?.[1] ?? refuse('write "&lt;" for "<".', offset));
    const parent = this.#open.at(-1);
    if (!parent && this.#root) refuse(`<${name}> is a second root element.`, offset);
    if (this.#open.length === MAX_DEPTH)
      throw new Refusal('UR1002', `Elements are nested more than ${MAX_DEPTH} levels deep.`, offset);
    if (++this.#elementCount > MAX_ELEMENTS)
      throw new Refusal(
        'UR1001',
        `The markup has more than ${MAX_ELEMENTS.toLocaleString('en')} elements.`,
        offset,
      );

    const found: XmlAttribute[] = [];
    const scope = this.#readAttributes(found);
    // A copy has no spare capacity.
    const element: XmlElement = {
      name,
      local: name,
      uri: scope['']!,
      offset,
      attributes: found.slice(),
      children: NO_CHILDREN,
      text: '',
    };
    const end = this.#take(START_TAG_END) ?? this.#refuseTag(name);
    resolvePrefix(element, scope);
    for (const attribute of element.attributes) resolvePrefix(attribute, scope);

    if (parent) parent.children.push(element);
    else this.#root = element;
    if (end[1]) return;
    element.children = [];
    this.#open.push(element);
    this.#scopes.push(scope);
  }

  /** Returns the scope inside their element. */
  #readAttributes(attributes: XmlAttribute[]): Scope {
    const outer = this.#scopes.at(-1)!;
    let scope = outer;
    let names: Set<string> | undefined;
    for (let match; (match = this.#take(ATTRIBUTE));) {
      const name = this.#shared(match[2]!);
      const quoted = match[3]!;
      const offset = match.index + match[1]!.length;
      const value = unescape(quoted.slice(1, -1), this.#at - quoted.length + 1, true);
      if (attributes[0]) names ??= new Set([attributes[0].name]);
      if (names?.has(name)) refuse(`the attribute ${name} is given twice.`, offset);
      names?.add(name);
      const isDeclaration = name === 'xmlns' || name.startsWith('xmlns:');
      attributes.push({ name, local: name, uri: isDeclaration ? XMLNS_NAMESPACE : '', offset, value });
      if (!isDeclaration) continue;
      if (scope === outer) scope = Object.create(outer) as Scope;
      scope[name.slice('xmlns:'.length)] = value.trim();
    }
    return scope;
  }

  #refuseTag(name: string): never {
    this.#take(/\s*/y);
    return refuse(
      `<${name}> needs ">" here, or a space and name="value" with no "<" in the value.`,
      this.#at,
    );
  }

  #readEndTag(): void {
    const offset = this.#at;
    const name = this.#take(END_TAG)?.[1] ?? refuse('this closing tag is malformed.', offset);
    const expected = this.#open.pop()?.name;
    this.#scopes.pop();
    if (name !== expected)
      refuse(`found </${name}> where ${expected ? `</${expected}>` : 'nothing'} was expected.`, offset);
  }

  /** XML forbids anything before its declaration, but people put blank lines and licences there, so it may be anywhere. */
  #readAside(): void {
    const offset = this.#at;
    const parent = this.#open.at(-1);
    const comment = this.#take(COMMENT)?.[1];
    if (comment !== undefined)
      return /--|-$/.test(comment) ? refuse('a comment cannot hold "--".', offset) : undefined;
    const data = parent && this.#take(CDATA)?.[1];
    if (data !== undefined)
      parent!.text += data.replace(STRETCH, (stretch) => stretch.replace(/\r\n?/g, '\n'));
    else if (!this.#take(INSTRUCTION) && !this.#skipDoctype())
      refuse('this comment, section or declaration is malformed or never closed.', offset);
  }

  /** What it declares is never read, so no entity is expanded. */
  #skipDoctype(): boolean {
    if (this.#root || !this.#take(/<!DOCTYPE\s/y)) return false;
    for (let depth = 1; depth > 0;) {
      const piece = this.#take(DOCTYPE_PIECE)?.[0];
      if (!piece) return false;
      depth += piece === '<' ? 1 : piece === '>' ? -1 : 0;
    }
    return true;
  }
}

function resolvePrefix(node: XmlName, scope: Scope): void {
  if (!node.name.includes(':')) return;
  const [prefix, local, more] = node.name.split(':', 3);
  if (!local || more !== undefined) refuse(`"${node.name}" is not a name.`, node.offset);
  node.local = local;
  node.uri =
    scope[prefix!] || refuse(`the prefix "${prefix}" needs a declaration: xmlns:${prefix}="…".`, node.offset);
}

/** Reads well-formed XML into a tree, or throws a `Refusal`. */
export function readXml(text: string): XmlElement {
  return new XmlReader(text).read();
}
