import type { Diagnostic } from '../definition/diagnostic.js';
import { MAX_BYTES, MAX_MEGABYTES } from '../definition/limits.js';
import { DEFINITION_VERSION, type RibbonDefinition } from '../definition/ribbon.js';
import { checkDefinition } from './checks/index.js';
import { decode, type DecodedText } from './decode.js';
import { Reader } from './read.js';
import { Refusal } from '../xml/refusal.js';
import { Reporter, type Totals } from './reporter.js';
import { ROOT_RULE } from '../definition/schema/index.js';
import { RIBBON_NAMESPACE } from '../definition/schema/rule.js';
import { readXml, type XmlElement } from '../xml/read-xml.js';

export interface ParseResult {
  /** Undefined when nothing can be shown. */
  definition: RibbonDefinition | undefined;
  diagnostics: Diagnostic[];
}

const HTML_PAGE = /^\s*<(?:!doctype\s+html|html[\s>])/i;

/** Reads Windows Ribbon Framework markup. It never throws: what is wrong is in `diagnostics`. */
export function parseMarkup(source: string | ArrayBuffer | ArrayBufferView): ParseResult {
  const { definition, diagnostics } = parseWithText(source);
  return { definition, diagnostics };
}

/** For the tools, which show source lines and have checks of their own. */
export function parseWithText(
  source: string | ArrayBuffer | ArrayBufferView,
  check?: (definition: RibbonDefinition, reporter: Reporter) => void,
): ParseResult & { text: string; totals: Totals } {
  const { text, refusal } = toText(source);
  const reporter = new Reporter(text);
  let definition: RibbonDefinition | undefined;
  try {
    if (refusal) throw refusal;
    definition = readDefinition(text, reporter);
    check?.(definition, reporter);
  } catch (error) {
    if (error instanceof Refusal) reporter.atOffset(error.offset, error.code, error.message);
    else reporter.atOffset(0, 'SC1100', `The markup could not be read: ${String(error)}`);
  }
  return { definition, diagnostics: reporter.diagnostics(), text, totals: reporter.totals };
}

function toText(source: string | ArrayBuffer | ArrayBufferView): DecodedText {
  const refuse = (code: string, message: string): DecodedText => ({
    text: '',
    refusal: new Refusal(code, message),
  });
  const length = typeof source === 'string' ? source.length : (source as ArrayBuffer | undefined)?.byteLength;
  if (length === undefined) return refuse('SC1047', 'Markup must be given as text or bytes.');
  if (length > MAX_BYTES) return refuse('UR1001', `The markup is larger than ${MAX_MEGABYTES} MB.`);
  if (typeof source === 'string') return { text: source.replace(/^\uFEFF/, '') };
  return decode(
    ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, length)
      : new Uint8Array(source),
  );
}

function readDefinition(text: string, reporter: Reporter): RibbonDefinition {
  if (!text.trim()) throw new Refusal('SC1047', 'The markup is empty.');
  if (HTML_PAGE.test(text)) throw new Refusal('SC1062', 'This is an HTML page, not ribbon markup.');
  const root = readXml(text);
  requireRibbon(root);

  const definition = { version: DEFINITION_VERSION } satisfies RibbonDefinition;
  new Reader(reporter).readInto(definition, root, ROOT_RULE);
  checkDefinition(definition, reporter);
  return definition;
}

function requireRibbon({ name, local, uri, offset, children }: XmlElement): void {
  if (local === 'customUI') {
    const message =
      'This is Office customUI markup, which is not read yet. Only Windows Ribbon Framework markup is.';
    throw new Refusal('SC1062', message, offset);
  }
  if (local !== 'Application' || uri !== RIBBON_NAMESPACE) {
    const found = `<${name}> in ${uri ? `the namespace "${uri}"` : 'no namespace'}`;
    throw new Refusal(
      'SC1062',
      `The root must be <Application xmlns="${RIBBON_NAMESPACE}">, not ${found}.`,
      offset,
    );
  }
  const named = (wanted: string) => (child: XmlElement) => child.local === wanted && child.uri === uri;
  if (!children.filter(named('Application.Views')).some((views) => views.children.some(named('Ribbon')))) {
    throw new Refusal('SC1048', 'There is no <Ribbon> inside <Application.Views>.', offset);
  }
}
