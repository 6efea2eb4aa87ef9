// Writes DOM nodes and values as source text.

/** How a language writes an element. Without children it may close itself. */
export interface Dialect {
  nameOf(element: Element): string;
  attributesOf(element: Element): string[];
  childrenOf(element: Element): Node[];
  closesItself(element: Element): boolean;
  text(text: string): string;
}

export const indent = (lines: string[]): string[] => lines.map((line) => line && `  ${line}`);

const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

/** An element that holds text stays on one line, where white space counts. */
export function printNode(node: Node, dialect: Dialect): string[] {
  if (isText(node)) return [dialect.text(node.data.replace(/\s+/g, ' '))];
  const element = node as Element;
  const name = dialect.nameOf(element);
  const start = `<${[name, ...dialect.attributesOf(element)].join(' ')}`;
  if (name === 'script') return [`${start}>`, ...indent(element.textContent.trim().split('\n')), '</script>'];
  const all = dialect.childrenOf(element);
  const hasText = all.some((child) => isText(child) && child.data.trim());
  const children = all
    .filter((child) => hasText || !isText(child))
    .flatMap((child) => printNode(child, dialect));
  if (children.length === 0 && dialect.closesItself(element)) return [`${start} />`];
  if (hasText || children.length === 0) return [`${start}>${children.join('')}</${name}>`];
  return [`${start}>`, ...indent(children), `</${name}>`];
}

export const quoted = (text: string): string =>
  `'${text.replace(/['\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('</script', '<\\/script')}'`;

function htmlOf(node: Node): string {
  const holder = document.createElement('div');
  holder.append(node.cloneNode(true));
  return holder.innerHTML.trim();
}

/** A JavaScript expression. One that holds a node calls `toNode`. */
export function literal(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value instanceof Node) return `toNode(${quoted(htmlOf(value))})`;
  if (typeof value === 'function') return `() => ${literal(value())}`;
  if (Array.isArray(value)) return ['[', ...indent(value.map((item) => `${literal(item)},`)), ']'].join('\n');
  if (typeof value !== 'object' || value === null) return String(value);
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([key, field]) => `${key}: ${literal(field)}`).join(', ')} }`;
}
