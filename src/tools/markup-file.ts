import { readFileSync, statSync } from 'node:fs';
import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import type { RibbonDefinition } from '../definition/ribbon.js';
import { bitDepthOf } from '../images/bmp.js';
import { IMAGE_FIELDS, imagesIn } from '../markup/checks/resources.js';
import { MAX_MEGABYTES, parseWithText } from '../markup/parse.js';
import type { Reporter } from '../markup/reporter.js';
import { ImageFiles, isFilePath } from './image-files.js';

export interface MarkupFile {
  definition: RibbonDefinition | undefined;
  diagnostics: Diagnostic[];
  lines: string[];
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'This is a folder, not a file.',
};

function checkImages(file: string, { commands = [] }: RibbonDefinition, reporter: Reporter): void {
  const files = new ImageFiles(file);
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
    const bytes = depths && /\.bmp$/i.test(found.path) ? readFileSync(found.path) : undefined;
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

/** Reads and checks a file of markup, and with `withImages` the image files that it names. */
export function readMarkupFile(file: string, withImages: boolean): MarkupFile {
  const refuse = (code: string, message: string): MarkupFile => ({
    definition: undefined,
    diagnostics: [toDiagnostic({ code, message })],
    lines: [],
  });
  let bytes: Buffer;
  try {
    if (statSync(file).size > MAX_MEGABYTES * 2 ** 20)
      return refuse('UR1001', `The markup is larger than ${MAX_MEGABYTES} MB.`);
    bytes = readFileSync(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    return refuse('SC1061', FILE_FAULTS[code] ?? message);
  }
  const { text, ...result } = parseWithText(
    bytes,
    (definition, reporter) => withImages && checkImages(file, definition, reporter),
  );
  return { ...result, lines: text.split(/\r\n?|\n/) };
}
