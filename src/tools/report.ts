import type { Diagnostic } from '../definition/diagnostic.js';

/** Characters shown on each side of the place, in a long line. */
const CONTEXT = 70;

/** Text from a file must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** The source line, with a caret under the place. */
export function frameOf({ line, column }: Diagnostic, lines: string[]): string {
  const source = lines[line - 1];
  if (!source?.trim()) return '';
  const from = Math.max(column - 1 - CONTEXT, Math.min(source.search(/\S/), column - 1));
  const gutter = `  ${line} | `;
  return `${gutter}${printable(source.slice(from, column + CONTEXT))}\n${' '.repeat(gutter.length + column - 1 - from)}^`;
}

export function formatDiagnostic(file: string, diagnostic: Diagnostic, lines: string[]): string {
  const { severity, code, message, line, column } = diagnostic;
  const place = line > 0 ? `${file}:${line}:${column}` : file;
  return [`${place}: ${severity} ${code}: ${printable(message)}`, frameOf(diagnostic, lines)]
    .filter(Boolean)
    .join('\n');
}
