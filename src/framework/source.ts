import { CommandIndex } from '../definition/command-index.js';
import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import { DEFINITION_VERSION, type RibbonDefinition } from '../definition/ribbon.js';
import { allTabs } from '../definition/walk.js';
import { customTemplates, GroupLayout, type CustomTemplates } from '../layout/group-layout.js';

/** XML text (it starts with `<`), a URL (any other string), bytes, or a definition. */
export type RibbonSource = string | URL | ArrayBuffer | ArrayBufferView | Blob | RibbonDefinition;

/** Why `loadUI` rejected. */
export class RibbonLoadError extends Error {
  override readonly name = 'RibbonLoadError';

  constructor(
    readonly diagnostics: Diagnostic[],
    source?: string,
  ) {
    const { message, line, column } = diagnostics[0]!;
    const place = [source, line > 0 && `line ${line}, column ${column}`].filter(Boolean).join(', ');
    super(`The ribbon could not be loaded${place && ` (${place})`}: ${message}`);
  }
}

export interface ReadSource {
  definition: RibbonDefinition;
  index: CommandIndex;
  templates: CustomTemplates;
  diagnostics: Diagnostic[];
  /** Where it was fetched from. */
  url?: string;
}

const failure = (code: string, message: string, source?: string): RibbonLoadError =>
  new RibbonLoadError([toDiagnostic({ code, message })], source);

export async function readSource(source: RibbonSource, pageUrl: string | undefined): Promise<ReadSource> {
  if (typeof source === 'string' && /^\s*(?:<|$)/.test(source)) return parse(source);
  if (typeof source === 'string' || source instanceof URL) return download(source, pageUrl);
  if (source instanceof Blob) return parse(source.arrayBuffer(), (source as File).name);
  if (source instanceof ArrayBuffer || ArrayBuffer.isView(source)) return parse(source);
  return adopt(source);
}

/** The parser is fetched only when there is markup to read. */
async function loadParser(): Promise<typeof import('../markup/index.js').parseMarkup> {
  return (await import('../markup/index.js')).parseMarkup;
}

async function parse(
  content: string | ArrayBuffer | ArrayBufferView | Promise<ArrayBuffer>,
  name?: string,
): Promise<ReadSource> {
  const [parseMarkup, markup] = await Promise.all([loadParser(), content]);
  const { definition, diagnostics } = parseMarkup(markup);
  if (!definition) throw new RibbonLoadError(diagnostics, name);
  return {
    definition,
    diagnostics,
    index: new CommandIndex(definition),
    templates: customTemplates(definition),
  };
}

async function download(address: string | URL, pageUrl: string | undefined): Promise<ReadSource> {
  let url = String(address);
  const fetchBytes = async (): Promise<ArrayBuffer> => {
    try {
      const response = await fetch(new URL(address, pageUrl));
      if (!response.ok)
        throw new Error(`the server answered ${response.status} ${response.statusText}`.trim());
      url = response.url;
      return await response.arrayBuffer();
    } catch (error) {
      throw failure('SC1061', `The file could not be fetched: ${(error as Error).message}.`, url);
    }
  };
  const read = await parse(fetchBytes(), url);
  return { ...read, url: /^(?:blob|data):/.test(url) ? undefined : url };
}

function adopt(definition: RibbonDefinition): ReadSource {
  if (typeof definition !== 'object' || definition === null || Array.isArray(definition)) {
    throw failure('UR1004', 'The source must be XML text, a URL, bytes, a Blob or a definition.');
  }
  if ('definition' in definition && 'diagnostics' in definition) {
    throw failure('UR1004', 'This is the result of parseMarkup. Pass its "definition".');
  }
  const { version = DEFINITION_VERSION } = definition;
  if (version !== DEFINITION_VERSION) {
    throw failure(
      'UR1005',
      `The definition has format version ${String(version)}; this release reads ${DEFINITION_VERSION}.`,
    );
  }
  try {
    const templates = customTemplates(definition);
    const diagnostics = allTabs(definition)
      .flatMap((tab) => tab.groups ?? [])
      .flatMap((group) => (group.sizeDefinition && new GroupLayout(group, templates).problem) || [])
      .map((problem) => toDiagnostic(problem));
    return { definition, diagnostics, index: new CommandIndex(definition), templates };
  } catch (error) {
    throw failure('UR1004', `The definition is malformed: ${(error as Error).message}`);
  }
}
