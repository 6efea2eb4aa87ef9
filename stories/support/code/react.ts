import type { Values } from '../example.js';
import { manifestOf } from '../manifest.js';
import { indent, literal, printNode, type Dialect } from './print.js';
import { iconStatements, LISTENER, valueStatements } from './script.js';

const camelCase = (name: string): string =>
  name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());

const RENAMED: Record<string, string> = {
  class: 'className',
  checked: 'defaultChecked',
  value: 'defaultValue',
};

const isOurs = ({ localName }: Element): boolean => manifestOf(localName) !== undefined;
const isIcon = (node: Node): node is Element => (node as Element).slot === 'icon';
const isMarkup = (node: Node): boolean => (node as Element).localName === 'script';

function nameOf(element: Element): string {
  if (element.localName === 'ui-ribbon') return 'UIRibbon';
  return isOurs(element) ? camelCase(`-${element.localName}`) : element.localName;
}

function styleOf(css: string): object {
  const declarations = css.split(';').filter((each) => each.trim());
  return Object.fromEntries(
    declarations
      .map((each) => each.split(':').map((half) => half.trim()))
      .map(([name, value]) => [camelCase(name!), value]),
  );
}

function propOf(element: Element, { name, value }: Attr): string {
  const known = manifestOf(element.localName)?.attributes.find((each) => each.name === name);
  const type = known?.type?.text ?? '';
  const isItem = element.localName === 'ribbon-item';
  const prop = (!isItem && RENAMED[name]) || (name.startsWith('aria-') ? name : camelCase(name));
  if (value === '') return prop;
  if (name === 'style') return `style={${literal(styleOf(value))}}`;
  if (type === 'number' || type === 'boolean') return `${prop}={${value}}`;
  if (type.includes('FontProperties')) return `${prop}={${literal(JSON.parse(value))}}`;
  // An attribute takes "rich-font", where the type has "richFont".
  const text = type.includes(`"${camelCase(value)}"`) ? camelCase(value) : value;
  return /["&]/.test(text) ? `${prop}={${literal(text)}}` : `${prop}="${text}"`;
}

function dialectFor(ribbonProps: string[]): Dialect {
  const dialect: Dialect = {
    nameOf,
    attributesOf(element) {
      const own = [...element.attributes].filter(({ value }) => value !== 'icon');
      const icon = [...element.children].find(isIcon);
      return [
        ...own.map((attribute) => propOf(element, attribute)),
        ...(icon
          ? [
              `icon={${printNode(icon, dialect)
                .map((line) => line.trim())
                .join('')}}`,
            ]
          : []),
        ...(element.localName === 'ui-ribbon' ? ribbonProps : []),
      ];
    },
    childrenOf: ({ childNodes }) => [...childNodes].filter((node) => !isIcon(node) && !isMarkup(node)),
    closesItself: () => true,
    text: (text) => (/[{}<>&]/.test(text) ? `{${literal(text)}}` : text),
  };
  return dialect;
}

/** A module whose default export is the example. */
export function reactCode(page: DocumentFragment, values?: Values): string {
  const markup = page.querySelector('script')?.textContent.trim();
  const settings = valueStatements(values);
  const dialect = dialectFor([
    ...(markup ? ['markup={markup}'] : []),
    ...(values ? ['framework={framework}'] : []),
    'onExecute={log}',
  ]);
  const roots = [...page.children].flatMap((element) => printNode(element, dialect));
  const tree = page.children.length > 1 ? ['<>', ...indent(roots), '</>'] : roots;
  const icons = iconStatements([...tree, ...settings, markup].join());
  const components = new Set([...page.querySelectorAll('*')].filter(isOurs).map(nameOf));
  const imports = [...(icons.length > 0 ? ['registerIconLibrary'] : []), ...(values ? ['UIFramework'] : [])];
  return [
    ...(imports.length > 0 ? [`import { ${imports.join(', ')} } from 'ui-ribbon';`] : []),
    `import { ${[...components].sort().join(', ')} } from 'ui-ribbon/react';`,
    '',
    `const log = ${LISTENER};`,
    '',
    'export default function Example() {',
    ...indent(['return (', ...indent(tree), ');']),
    '}',
    ...(markup ? ['', `const markup = \`${markup.replace(/[`\\$]/g, '\\$&')}\`;`] : []),
    ...(values ? ['', 'const framework = new UIFramework();', ...settings] : []),
    ...icons,
  ].join('\n');
}
