import type { SyntaxNode, Tree } from '@lezer/common';
import { describeElement, type ElementInfo } from 'ui-ribbon/authoring';
import { unescapeXml } from './escape.js';
import { Names } from './names.js';

export interface Span {
  from: number;
  to: number;
}

export interface Attribute extends Span {
  name: string;
  value: string;
  /** Between the quotes. */
  inside: Span;
}

/** An element, with the place of each of its pieces in the text. Names are those that the schema knows. */
export class XmlNode implements Span {
  readonly from: number;
  readonly to: number;
  readonly name: string;
  readonly attributes: Attribute[] = [];
  readonly children: XmlNode[];
  /** Where its name or last attribute ends. */
  readonly tagEnd: number;
  /** Between its tags. An element that closes itself has none. */
  readonly content: Span | undefined;

  constructor(
    syntax: SyntaxNode,
    readonly source: { text: string; names: Names },
    readonly parent?: XmlNode,
  ) {
    const { text, names } = source;
    const tag = syntax.firstChild!;
    const name = tag.getChild('TagName')!;
    this.from = syntax.from;
    this.to = syntax.to;
    this.name = names.known(text.slice(name.from, name.to));
    for (const { from, to, firstChild: key, lastChild: value } of tag.getChildren('Attribute')) {
      const inside = { from: value!.from + 1, to: value!.to - 1 };
      const written = text.slice(inside.from, inside.to).replace(/[\t\n]/g, ' ');
      this.attributes.push({
        from,
        to,
        name: names.known(text.slice(key!.from, key!.to)),
        value: unescapeXml(written),
        inside,
      });
    }
    this.tagEnd = this.attributes.at(-1)?.to ?? name.to;
    this.content = tag.name === 'OpenTag' ? { from: tag.to, to: syntax.lastChild!.from } : undefined;
    this.children = syntax.getChildren('Element').map((child) => new XmlNode(child, source, this));
  }

  get root(): XmlNode {
    return this.parent?.root ?? this;
  }

  /** From the root down to itself. */
  get lineage(): XmlNode[] {
    return [...(this.parent?.lineage ?? []), this];
  }

  get path(): string[] {
    return this.lineage.map(({ name }) => name);
  }

  get schema(): ElementInfo | undefined {
    return describeElement(this.path);
  }

  get markup(): string {
    return this.source.text.slice(this.from, this.to);
  }

  attribute(name: string): Attribute | undefined {
    return this.attributes.find((attribute) => attribute.name === name);
  }

  child(name: string): XmlNode | undefined {
    return this.children.find((child) => child.name === name);
  }

  *descendants(): Generator<XmlNode> {
    for (const child of this.children) {
      yield child;
      yield* child.descendants();
    }
  }

  /** The innermost element that a position lies in. */
  at(position: number): XmlNode {
    return this.children.find(({ from, to }) => from <= position && position < to)?.at(position) ?? this;
  }
}

/** The text must be well formed. */
export function readTree(tree: Tree, text: string): XmlNode {
  return new XmlNode(tree.topNode.getChild('Element')!, { text, names: new Names(text) });
}
