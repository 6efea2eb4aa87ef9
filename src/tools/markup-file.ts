import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { bitDepthOf } from '../images/bmp.js';
import { IMAGE_FIELDS, imagesIn } from '../markup/checks/resources.js';
import { MAX_BYTES } from '../definition/limits.js';
import { parseWithText } from '../markup/parse.js';
import type { Reporter, Totals } from '../markup/reporter.js';
import { isFilePath, type ImageFiles } from './image-files.js';
import { readStart } from './read-start.js';

export interface MarkupFile {
  definition: RibbonDefinition | undefined;
  diagnostics: Diagnostic[];
  totals: Totals;
  /** The text, as far as the last line that has a diagnostic. */
  lines: string[];
}

/** Enough for the header, which has the bit depth. */
const BMP_START = 256;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
};

function checkImages(files: ImageFiles, { commands = [] }: RibbonDefinition, reporter: Reporter): void {
  const check = (part: object, source: string | undefined, attribute: string, depths?: number[]): void => {
    if (!source || !isFilePath(source)) return;
    const found = files.find(source);
    if (!found) return reporter.atPart(part, 'SC1061', `The image "${source}" was not found.`, attribute);
    if (found.corrected) {
      reporter.atPart(
        part,
        'UR2002',
        `The image "${source}" is "${found.corrected}" on disk, and most web servers mind the case.`,
        attribute,
      );
    }
    const bytes = depths && /\.bmp$/i.test(found.path) ? readStart(found.path, BMP_START) : undefined;
    const depth = bytes && bitDepthOf(bytes);
    if (depth && !depths!.includes(depth)) {
      reporter.atPart(
        part,
        depths![0] === 4 ? 'SC2004' : 'SC2005',
        `"${source}" has ${depth} bits a pixel, where ${depths!.join(' or ')} are expected.`,
        attribute,
      );
    }
  };
  for (const command of commands) {
    check(command, command.icon, 'web:Icon');
    for (const field of IMAGE_FIELDS) {
      for (const image of imagesIn(command, field))
        check(image, image.source, 'Source', field.includes('Contrast') ? [4, 32] : [32]);
    }
  }
}

/** Reads and checks a file of markup, and with `images` the image files that it names. */
export function readMarkupFile(file: string, images?: ImageFiles): MarkupFile {
  let bytes: Buffer;
  try {
    // One byte past the limit is enough for the parser to refuse it.
    bytes = readStart(file, MAX_BYTES + 1);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return {
      definition: undefined,
      diagnostics: [toDiagnostic({ code: 'SC1061', message: FILE_FAULTS[code] ?? message })],
      totals: { error: 1, warning: 0, info: 0 },
      lines: [],
    };
  }
  const { text, ...result } = parseWithText(
    bytes,
    (definition, reporter) => images && checkImages(images, definition, reporter),
  );
  return { ...result, lines: text.split(/\r\n?|\n/, result.diagnostics.at(-1)?.line ?? 0) };
}
