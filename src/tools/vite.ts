import { readFileSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin } from 'vite';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { bitDepthOf, mendBmp } from '../images/bmp.js';
import { IMAGE_FIELDS, imagesIn } from '../markup/checks/resources.js';
import { IMAGE_TYPES, ImageFiles, isFilePath } from './image-files.js';
import { readMarkupFile } from './markup-file.js';
import { formatDiagnostic, frameOf } from './report.js';

const QUERY = /\?(?:.*&)?ribbon(?:[=&]|$)/;

const MOST_ERRORS = 10;

/** Every image has a fallback in the ribbon, and the plugin itself mends letter case. */
const FORGIVEN = 'SC1061';
const SILENT = 'UR2002';

/** Keeps the one object that importers hold, and loads it again into each ribbon that shows it. */
const HOT_RELOAD = `
if (import.meta.hot) {
  const held = (import.meta.hot.data.definition ??= definition);
  const ribbonsIn = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) =>
      element.localName === 'ui-ribbon' ? element : element.shadowRoot ? ribbonsIn(element.shadowRoot) : []);
  if (held !== definition) {
    for (const key in held) delete held[key];
    definition = Object.assign(held, definition);
    for (const { framework } of ribbonsIn(document)) if (framework?.definition === held) framework.loadUI(held, framework.loadOptions);
  }
  import.meta.hot.accept();
}`;

const PACKAGE_FOLDER = dirname(fileURLToPath(import.meta.url));
const NO_PARSER = '\0ui-ribbon:no-parser';
const NO_PARSER_CODE = `export const parseMarkup = () => ({
  diagnostics: [{ severity: 'error', code: 'UR1006', line: 0, column: 0, message:
    'This build has no XML parser. Import the file with ?ribbon, or take "parser: false" off the Vite plugin.' }],
});`;

/** The library's own import, which it makes on demand. An application's import of `ui-ribbon/markup` is not. */
function isOwnParserImport(source: string, importer: string | undefined): boolean {
  return importer !== undefined && resolve(dirname(importer), source) === join(PACKAGE_FOLDER, 'markup.js');
}

export interface RibbonPluginOptions {
  /** False leaves the XML parser out of the build, so that the ribbon loads definitions only. Default: true. */
  parser?: boolean;
}

function readImage(path: string): Uint8Array {
  const bytes = readFileSync(path);
  // A 4-bit image keeps its palette, which the ribbon recolours for the user's theme.
  return bitDepthOf(bytes) === 32 ? mendBmp(bytes) : bytes;
}

function toDataUrl(path: string): string {
  const type = IMAGE_TYPES.get(extname(path).toLowerCase()) ?? 'application/octet-stream';
  return `data:${type};base64,${Buffer.from(readImage(path)).toString('base64')}`;
}

/** Code that puts a URL in place of each image path. `urlOf` gives an expression for a file. */
function imageAssignments(
  file: string,
  { commands = [] }: RibbonDefinition,
  urlOf: (path: string) => string,
): string[] {
  const files = new ImageFiles(file);
  const variables = new Map<string, string>();
  const lines: string[] = [];
  const assign = (target: string, source: string | undefined): void => {
    if (!source || !isFilePath(source)) return;
    const path = files.find(source)?.path;
    if (path && !variables.has(path)) {
      variables.set(path, `image${variables.size}`);
      lines.push(`const ${variables.get(path)} = ${urlOf(path)};`);
    }
    lines.push(path ? `${target} = ${variables.get(path)};` : `delete ${target};`);
  };
  commands.forEach((command, at) => {
    assign(`definition.commands[${at}].icon`, command.icon);
    for (const field of IMAGE_FIELDS) {
      imagesIn(command, field).forEach(({ source }, index) =>
        assign(`definition.commands[${at}].${field}[${index}].source`, source),
      );
    }
  });
  return lines;
}

/** Makes `import definition from './ribbon.xml?ribbon'` give the parsed definition, with its images as assets. */
export default function ribbon({ parser = true }: RibbonPluginOptions = {}): Plugin {
  let isServing = false;
  return {
    name: 'ui-ribbon',
    enforce: 'pre',
    configResolved: ({ command }) => void (isServing = command === 'serve'),
    resolveId: (source, importer) => (!parser && isOwnParserImport(source, importer) ? NO_PARSER : undefined),
    load(id) {
      if (id === NO_PARSER) return NO_PARSER_CODE;
      if (!QUERY.test(id)) return undefined;
      const file = id.slice(0, id.indexOf('?'));
      this.addWatchFile(file);
      const { definition, diagnostics, lines } = readMarkupFile(file, true);
      const errors = diagnostics.filter(
        ({ severity, code }) => severity === 'error' && (code !== FORGIVEN || !definition),
      );
      if (errors[0]) {
        // Not the first alone: it is often only the result of a later one, such as a misspelt control in its group.
        const message = errors
          .slice(0, MOST_ERRORS)
          .map((error) => formatDiagnostic(basename(file), error, []))
          .join('\n');
        const { line, column } = errors[0];
        this.error({ message, id: file, loc: { file, line, column }, frame: frameOf(errors[0], lines) });
      }
      for (const diagnostic of diagnostics) {
        if (diagnostic.severity !== 'info' && diagnostic.code !== SILENT)
          this.warn(formatDiagnostic(file, diagnostic, lines));
      }

      const urlOf = (path: string): string => {
        this.addWatchFile(path);
        if (isServing) return JSON.stringify(toDataUrl(path));
        return `import.meta.ROLLUP_FILE_URL_${this.emitFile({ type: 'asset', name: basename(path), source: readImage(path) })}`;
      };
      // Escaped, no label can look like an import or a placeholder to Vite's other plugins.
      const json = JSON.stringify(JSON.stringify(definition)).replace(
        /import\.meta|process\.env|__VITE_/g,
        (text) => `\\u00${text.charCodeAt(0).toString(16)}${text.slice(1)}`,
      );
      const code = [
        `let definition = JSON.parse(${json});`,
        ...imageAssignments(file, definition!, urlOf),
        isServing ? HOT_RELOAD : '',
        'export default definition;',
      ];
      return { code: code.join('\n'), moduleType: 'js', map: { mappings: '' } };
    },
  };
}
