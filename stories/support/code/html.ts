import type { Values } from '../example.js';
import { indent, printNode, type Dialect } from './print.js';
import { iconStatements, LISTENER, valueStatements } from './script.js';

/** It works under Vite, and on any server of the project's folder. */
const LIBRARY = '/node_modules/ui-ribbon/dist/standalone.js';

const escape = (text: string): string => text.replaceAll('&', '&amp;');

function attribute({ name, value }: Attr): string {
  if (value === '') return name;
  if (value.includes('"') && !value.includes("'")) return `${name}='${escape(value)}'`;
  return `${name}="${escape(value).replaceAll('"', '&quot;')}"`;
}

const HTML: Dialect = {
  nameOf: ({ localName }) => localName,
  attributesOf: ({ attributes }) => [...attributes].map(attribute),
  childrenOf: ({ childNodes }) => [...childNodes],
  closesItself: (element) => element.matches('input, img, br'),
  text: (text) => escape(text).replaceAll('<', '&lt;'),
};

export const tagsOf = (page: DocumentFragment): string[] =>
  [...page.children].flatMap((element) => printNode(element, HTML));

/** A page's body. `more` are further statements, which may use `framework`. */
export function htmlCode(page: DocumentFragment, values?: Values, more: string[] = []): string {
  const tags = tagsOf(page);
  const settings = [...valueStatements(values), ...more];
  const icons = iconStatements([...tags, ...settings].join());
  const script = [
    icons.length > 0 ? `import { registerIconLibrary } from '${LIBRARY}';` : `import '${LIBRARY}';`,
    '',
    "const ribbon = document.querySelector('ui-ribbon');",
    `ribbon.addEventListener('ribbon-execute', ${LISTENER});`,
    ...(settings.length > 0 ? ['', 'const { framework } = ribbon;', ...settings] : []),
    ...icons,
  ];
  return [...tags, '', '<script type="module">', ...indent(script), '</script>'].join('\n');
}
