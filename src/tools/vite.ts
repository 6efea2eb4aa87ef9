import { basename, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Plugin, ResolvedConfig } from 'vite';
import { ImageFiles, requireImageRoot } from './image-files.js';
import { imageImports } from './image-imports.js';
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
  /** The folder that the paths of images start from, relative to Vite's root. Default: the markup's own. */
  imageRoot?: string;
}

/** Makes `import definition from './ribbon.xml?ribbon'` give the parsed definition, with its images as assets. */
export default function ribbon({ parser = true, imageRoot }: RibbonPluginOptions = {}): Plugin {
  let config: ResolvedConfig;
  return {
    name: 'ui-ribbon',
    enforce: 'pre',
    configResolved(resolved) {
      config = resolved;
      if (imageRoot !== undefined) requireImageRoot(resolve(config.root, imageRoot), 'imageRoot');
    },
    resolveId: (source, importer) => (!parser && isOwnParserImport(source, importer) ? NO_PARSER : undefined),
    load(id, options) {
      if (id === NO_PARSER) return NO_PARSER_CODE;
      if (!QUERY.test(id)) return undefined;
      const file = id.slice(0, id.indexOf('?'));
      this.addWatchFile(file);
      const files = new ImageFiles(file, {
        imageRoot: imageRoot === undefined ? undefined : resolve(config.root, imageRoot),
        siteRoots: [config.publicDir, config.root].filter(Boolean).map((folder) => resolve(folder)),
      });
      const { definition, diagnostics, lines } = readMarkupFile(file, files);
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

      const images = imageImports(definition!, files, config);
      for (const path of images.paths) this.addWatchFile(path);
      const isHot = config.command === 'serve' && !options?.ssr;
      // Escaped, no label can look like an import or a placeholder to Vite's other plugins.
      const json = JSON.stringify(JSON.stringify(definition)).replace(
        /import\.meta|process\.env|__VITE_/g,
        (text) => `\\u00${text.charCodeAt(0).toString(16)}${text.slice(1)}`,
      );
      const code = [
        `let definition = JSON.parse(${json});`,
        ...images.code,
        isHot ? HOT_RELOAD : '',
        'export default definition;',
      ];
      return { code: code.join('\n'), moduleType: 'js', map: { mappings: '' } };
    },
  };
}
