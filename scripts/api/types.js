// Reports the types of every entry of the package, with API Extractor.
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';
import ts from 'typescript';
import { fromRoot } from '../alias.js';
import { filesIn } from './source.js';

const TYPES = './dist/types/';
const printer = ts.createPrinter({ removeComments: true });

/** The `exports` that have types, with each `*` replaced by the files that were built. */
function typedEntries() {
  /** @type {Record<string, string | { types: string, default?: string }>} */
  const targets = JSON.parse(readFileSync(fromRoot('package.json'), 'utf8')).exports;
  return Object.entries(targets).flatMap(([path, target]) => {
    if (typeof target === 'string') return [];
    const { types, default: code } = target;
    const name = path.replace('.', 'ui-ribbon');
    if (!code?.includes('*')) return [{ name, types }];
    return readdirSync(fromRoot(dirname(code)))
      .filter((file) => file.endsWith('.js'))
      .map((file) => basename(file, '.js'))
      .sort()
      .map((stem) => ({ name: name.replace('*', stem), types: types.replace('*', stem) }));
  });
}

/**
 * Takes out what is not promised: protected members, and our own classes between the element and Lit's.
 * @param {string} text A declaration file.
 */
function withoutInternals(text) {
  const visible = text.replace(/^ +protected .*;\n/gm, '');
  const base = /(?<=class UIRibbonElement extends )\w+/;
  if (!base.test(visible)) return visible;
  return `import { LitElement } from 'lit';\n${visible.replace(base, 'LitElement')}`;
}

/**
 * API Extractor reads one entry, so this one exports each real entry as a namespace. A shared type then shows once.
 * @param {{ name: string, types: string }[]} entries
 */
function combinedEntry(entries) {
  return entries
    .map(({ name, types }) => {
      const namespace = name.replace(/\W/g, '_');
      const path = types.replace(TYPES, './').replace('.d.ts', '.js');
      return `import * as ${namespace} from '${path}';\nexport { ${namespace} };\n`;
    })
    .join('');
}

/** @param {import('@microsoft/api-extractor').ExtractorMessage} message */
function hidePreamble(message) {
  if (message.messageId === 'console-preamble') message.handled = true;
}

/**
 * @param {string} folder
 * @param {string} entry
 */
function extract(folder, entry) {
  const ignored = { default: { logLevel: ExtractorLogLevel.None, addToApiReportFile: false } };
  const compilerOptions = { strict: true, target: 'es2023', module: 'preserve', skipLibCheck: true };
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: fromRoot('package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: entry,
      compiler: { overrideTsconfig: { compilerOptions, files: [entry] } },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        includeForgottenExports: true,
        reportFileName: 'types',
        reportFolder: folder,
        reportTempFolder: folder,
      },
      // These would put source paths and line numbers in the report.
      messages: { extractorMessageReporting: ignored, tsdocMessageReporting: ignored },
    },
  });
  if (!Extractor.invoke(config, { localBuild: true, messageCallback: hidePreamble }).succeeded) throw new Error('API Extractor failed.');
  const [, code = ''] = readFileSync(join(folder, 'types.api.md'), 'utf8').split(/^```(?:ts)?$/m);
  // Writing a comment does not change the API.
  return code.replace(/ \((undocumented|No @packageDocumentation .*)\)/g, '').replace(/^ *\/\/( @public)?\n/gm, '').trim();
}

/**
 * A namespace lists its exports in the order of the source, which is no part of the API.
 * @param {string} code
 */
const withSortedExports = (code) =>
  code.replace(/(?<=^ {4}export \{\n)[^}]+(?=\n {4}\})/gm, (names) => names.split(',\n').sort().join(',\n') + ',');

/**
 * The `declare global` and `declare module` blocks, which API Extractor leaves out.
 * @param {string} file
 */
function ambientBlocks(file) {
  const source = ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest);
  return source.statements
    .filter(ts.isModuleDeclaration)
    .map((block) => printer.printNode(ts.EmitHint.Unspecified, block, source));
}

export function typesReport() {
  const entries = typedEntries();
  const built = entries.filter(({ types }) => types.startsWith(TYPES));
  const written = entries.filter((entry) => !built.includes(entry)).map(({ types }) => fromRoot(types));
  // Inside the project, so that imports of Lit and React resolve.
  const folder = mkdtempSync(fromRoot('dist/api-'));
  try {
    cpSync(fromRoot(TYPES), folder, { recursive: true });
    const files = filesIn(folder);
    for (const file of files) writeFileSync(file, withoutInternals(readFileSync(file, 'utf8')));
    const entry = join(folder, 'every-entry.d.ts');
    writeFileSync(entry, combinedEntry(built));
    return [
      '# Types',
      'Written by `npm run api`. Each namespace lists the exports of one entry: `ui_ribbon_markup` is `ui-ribbon/markup`.',
      `\`\`\`ts\n${withSortedExports(extract(folder, entry))}\n\`\`\``,
      '## Ambient declarations',
      `\`\`\`ts\n${[...files, ...written].flatMap(ambientBlocks).sort().join('\n\n')}\n\`\`\`\n`,
    ].join('\n\n');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
