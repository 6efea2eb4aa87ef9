import type { ControlType } from '../definition/controls.js';
import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { validateDefinition } from '../definition/validate.js';
import { allTabs } from '../definition/walk.js';
import { customTemplates, GroupLayout } from '../layout/group-layout.js';
import { download, readBlob } from './download.js';
import { fetchCode, RibbonLoadError } from './load-error.js';

/** XML text (it starts with `<`), a URL (any other string), bytes, or a definition. */
export type RibbonSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | RibbonDefinition;

export interface ReadSource {
  /** What the application gave, or what its markup was read as. It may keep this and change it. */
  original: RibbonDefinition;
  /** The ribbon's own copy, which is known to be sound. */
  definition: RibbonDefinition;
  controlTypes: ControlType[];
  hasInlineCommands?: boolean;
  diagnostics: Diagnostic[];
  /** Where it was fetched from. */
  url?: string;
}

type Parser = typeof import('../markup/index.js').parseMarkup;

/** Unlike `instanceof`, it knows the objects of another window. */
const isA = (kind: RegExp, value: unknown): boolean => kind.test(Object.prototype.toString.call(value));
const isUrl = (value: unknown): value is URL => isA(/ URL]/, value);
const isBlob = (value: unknown): value is Blob => isA(/ (?:Blob|File)]/, value);
const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  isA(/ ArrayBuffer]/, value) || ArrayBuffer.isView(value);

export const isMarkup = (source: unknown): boolean =>
  typeof source === 'string' || isUrl(source) || isBytes(source) || isBlob(source);

/** Rejects with a `RibbonLoadError`. The parser is fetched only when there is markup to read, and alongside it. */
export async function readSource(source: RibbonSource, pageUrl: string | undefined): Promise<ReadSource> {
  if (isBytes(source) || (typeof source === 'string' && /^\s*(?:<|$)/.test(source)))
    return parse(await fetchParser(), source);
  if (isBlob(source)) {
    const { name } = source as File;
    const [parser, bytes] = await Promise.all([fetchParser(), readBlob(source, name)]);
    return parse(parser, bytes, name);
  }
  if (typeof source === 'string' || isUrl(source)) {
    const [parser, { bytes, url }] = await Promise.all([fetchParser(), download(source, pageUrl)]);
    return { ...parse(parser, bytes, String(source)), url: /^(?:blob:|data:|$)/.test(url) ? undefined : url };
  }
  const read = validate(source);
  return { ...read, diagnostics: read.diagnostics.concat(templateFaults(read.definition)) };
}

function fetchParser(): Promise<Parser> {
  return fetchCode('reading XML', async () => (await import('../markup/index.js')).parseMarkup);
}

function parse(parser: Parser, markup: string | ArrayBuffer | ArrayBufferView, name?: string): ReadSource {
  const { definition, diagnostics } = parser(markup);
  if (!definition) throw new RibbonLoadError(diagnostics, name);
  return { ...validate(definition), diagnostics };
}

function validate(original: RibbonDefinition): ReadSource {
  const { definition, ...found } = validateDefinition(original);
  if (!definition) throw new RibbonLoadError(found.diagnostics);
  return { original, definition, ...found };
}

function templateFaults(definition: RibbonDefinition): Diagnostic[] {
  const templates = customTemplates(definition);
  return allTabs(definition)
    .flatMap((tab) => tab.groups ?? [])
    .flatMap((group) => (group.sizeDefinition && new GroupLayout(group, templates).problem) || [])
    .map((problem) => toDiagnostic(problem));
}
