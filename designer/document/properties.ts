// A property of a command or image may be an attribute, a dotted element, or a <String> inside that in three ways.
import { remove, setAttribute, type Change } from '../xml/edits.js';
import { escapeXml, unescapeXml } from '../xml/escape.js';
import type { XmlNode } from '../xml/tree.js';

/** The element that has the value: in `attribute`, or else as its text. */
function holderOf(node: XmlNode, name: string): { node: XmlNode; attribute?: string } {
  if (node.attribute(name)) return { node, attribute: name };
  const dotted = node.child(`${node.name}.${name}`);
  const string = dotted?.child('String');
  if (string) return holderOf(string, 'Content');
  const isText = (name === 'Content' || name === 'Source') && textOf(node) !== '';
  return dotted?.content || isText ? { node: dotted ?? node } : { node, attribute: name };
}

function textOf({ content, children, source }: XmlNode): string {
  return content ? unescapeXml(source.text.slice(content.from, children[0]?.from ?? content.to)).trim() : '';
}

export function propertyOf(owner: XmlNode, name: string): string {
  const { node, attribute } = holderOf(owner, name);
  return attribute ? (node.attribute(attribute)?.value ?? '') : textOf(node);
}

/** In whichever form it has. An empty value takes it away, unless a resource id would go with it. */
export function setProperty(owner: XmlNode, name: string, value: string): Change[] {
  const { node, attribute } = holderOf(owner, name);
  if (attribute) return setAttribute(node, attribute, value);
  if (!value && node.parent === owner) return remove(node);
  // Blanks around an element's text mean nothing, so those that are there stay and no more are added.
  const { from } = node.content!;
  const written = node.source.text.slice(from, node.children[0]?.from ?? node.content!.to);
  const [, before = '', text = ''] = /^((?:\s|<!--[^]*?-->)*)([^]*?)(?:\s|<!--[^]*?-->)*$/.exec(written)!;
  return [
    {
      from: from + before.length,
      to: from + before.length + text.length,
      insert: escapeXml(value.trim(), ''),
    },
  ];
}
