import type { Diagnostic } from '../definition/diagnostic.js';

/** Characters shown on each side of the place, in a long line. */
const CONTEXT = 70;

/** Text from a file must not be able to steer the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

/** The source line, with a caret under the place. */
export function frameOf({ line, column }: Diagnostic, lines: string[]): string {
  // Only the part that is shown is looked at, since one long line may have thousands of diagnostics.
  const source = lines[line - 1] ?? '';
  const before = source.slice(Math.max(0, column - 1 - CONTEXT), column - 1).trimStart();
  const shown = before + source.slice(column - 1, column + CONTEXT);
  if (!shown.trim()) return '';
  const gutter = `  ${line} | `;
  return `${gutter}${printable(shown)}\n${' '.repeat(gutter.length + before.length)}^`;
}

export function formatDiagnostic(file: string, diagnostic: Diagnostic, lines: string[]): string {
  const { severity, code, message, line, column } = diagnostic;
  const place = line > 0 ? `${file}:${line}:${column}` : file;
  return [`${place}: ${severity} ${code}: ${printable(message)}`, frameOf(diagnostic, lines)]
    .filter(Boolean)
    .join('\n');
}
