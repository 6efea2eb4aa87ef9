// Each edit touches only its own range of the text, so comments, order and layout around it survive.
import { escapeXml } from './escape.js';
import { WEB_NAMESPACE } from './names.js';
import type { Span, XmlNode } from './tree.js';

export interface Change extends Span {
  insert: string;
  /** How far into `insert` the element that the change is about begins. */
  elementAt?: number;
}

/** An element that is yet to be written. */
export interface NewElement {
  name: string;
  attributes?: Record<string, string | undefined>;
  children?: NewElement[];
}

const insertion = (at: number, insert: string, elementAt?: number): Change => ({
  from: at,
  to: at,
  insert,
  elementAt,
});

function indentOf({ source: { text }, from }: XmlNode): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', from) + 1, from))![0];
}

const indentStep = ({ root }: XmlNode): string => (root.children[0] && indentOf(root.children[0])) || '  ';

function startOfBlanksBefore({ source: { text } }: XmlNode, position: number): number {
  while (/\s/.test(text[position - 1] ?? '')) position--;
  return position;
}

function declareWebNamespace({ root, source }: XmlNode, written: string): Change[] {
  return source.names.hasWebNamespace || !/[<\s]web:/.test(written)
    ? []
    : [insertion(root.tagEnd, ` xmlns:web="${WEB_NAMESPACE}"`)];
}

/** An empty value takes the attribute away. */
export function setAttribute(node: XmlNode, name: string, value: string): Change[] {
  const attribute = node.attribute(name);
  if (attribute && value)
    return [{ ...attribute.inside, insert: escapeXml(value, node.source.text[attribute.inside.to]) }];
  if (attribute) return [{ from: startOfBlanksBefore(node, attribute.from), to: attribute.to, insert: '' }];
  const written = ` ${node.source.names.attribute(name)}="${escapeXml(value)}"`;
  return value ? [insertion(node.tagEnd, written), ...declareWebNamespace(node, ` ${name}`)] : [];
}

/** In the document's own prefixes and indent. Lines after the first are indented as from the margin. */
export function write(near: XmlNode, { name, attributes = {}, children = [] }: NewElement): string {
  const { names } = near.source;
  const written = Object.entries(attributes).map(([key, value]) =>
    value ? ` ${names.attribute(key)}="${escapeXml(value)}"` : '',
  );
  const start = `<${names.element(name)}${written.join('')}`;
  const inner = children.map((child) => `\n${write(near, child)}`.replaceAll('\n', `\n${indentStep(near)}`));
  return children.length ? `${start}>${inner.join('')}\n</${names.element(name)}>` : `${start}/>`;
}

/** An existing element's text in the form that `write` gives. */
export function copyOf(node: XmlNode): string {
  return node.markup.replaceAll(`\n${indentOf(node)}`, '\n');
}

/** Puts it after `sibling`; without one, last among the children that the schema has in its place. */
export function insertChild(parent: XmlNode, name: string, markup: string, sibling?: XmlNode): Change[] {
  const rank = (child: string): number =>
    parent.schema?.children.findIndex(({ names }) => names.includes(child)) ?? 0;
  const previous = sibling ?? parent.children.findLast((child) => rank(child.name) <= rank(name));
  const model = previous ?? parent.children[0];
  const lineStart = `\n${model ? indentOf(model) : indentOf(parent) + indentStep(parent)}`;
  const insert = lineStart + markup.replaceAll('\n', lineStart);
  const closing = `\n${indentOf(parent)}`;
  const { content, source } = parent;
  const declaration = declareWebNamespace(parent, markup);

  if (!content) {
    const closed = `>${insert}${closing}</${source.names.element(parent.name)}>`;
    return [
      { from: parent.tagEnd, to: parent.to, insert: closed, elementAt: lineStart.length + 1 },
      ...declaration,
    ];
  }
  // A comment at the end of a line belongs to that line.
  const remark = previous
    ? (/^[ \t]*<!--.*?-->/.exec(source.text.slice(previous.to, content.to))?.[0].length ?? 0)
    : 0;
  const at = previous ? previous.to + remark : content.from;
  return [
    insertion(at, content.from === content.to ? insert + closing : insert, lineStart.length),
    ...declaration,
  ];
}

/** Puts it before `sibling`, on a line of its own if that has one. */
export function insertBefore(sibling: XmlNode, markup: string): Change[] {
  const indent = indentOf(sibling);
  const startsLine = sibling.source.text[sibling.from - indent.length - 1] === '\n';
  const insert = markup.replaceAll('\n', `\n${indent}`) + (startsLine ? `\n${indent}` : '');
  return [insertion(sibling.from, insert, 0), ...declareWebNamespace(sibling, markup)];
}

/** With its line, and with a wrapper such as `Ribbon.Tabs` that holds nothing else. */
export function remove(node: XmlNode): Change[] {
  const { parent, source } = node;
  const isAlone =
    parent?.content && source.text.slice(parent.content.from, parent.content.to).trim() === node.markup;
  if (isAlone && parent.name.includes('.') && !parent.name.startsWith('Application.')) return remove(parent);
  const endsLine = /^[ \t]*(?:\n|$)/.test(source.text.slice(node.to, node.to + 200));
  const lineStart = source.text.lastIndexOf('\n', node.from);
  const from = endsLine ? Math.max(lineStart, startOfBlanksBefore(node, node.from)) : node.from;
  return [{ from, to: node.to, insert: '' }];
}

/** The neighbour that it can change places with. */
export function neighbourOf(node: XmlNode, step: 1 | -1): XmlNode | undefined {
  const place = node.parent?.schema?.children.find(({ names }) => names.includes(node.name));
  const siblings = node.parent?.children.filter(({ name }) => place?.names.includes(name)) ?? [];
  return siblings.includes(node) ? siblings[siblings.indexOf(node) + step] : undefined;
}

export function swap(node: XmlNode, other: XmlNode): Change[] {
  return [
    { from: other.from, to: other.to, insert: node.markup, elementAt: 0 },
    { from: node.from, to: node.to, insert: other.markup },
  ];
}
