export interface Diagnostic {
  severity: 'error' | 'warning' | 'info';
  /** The Windows markup compiler's code (`SC1010`) where one fits, else one of ours (`UR1001`). */
  code: string;
  message: string;
  /** From 1. It is 0 where there is no text to point into. */
  line: number;
  column: number;
  /** In a definition, the field at fault, such as `tabs[0].groups[1].controls`. */
  path?: string;
}

/** A fault, before it is given a place. */
export interface Problem {
  code: string;
  message: string;
}

/** A code's first digit is its severity, as in the Windows compiler. */
export function toDiagnostic({ code, message }: Problem, line = 0, column = 0): Diagnostic {
  const severity = code[2] === '1' ? 'error' : code[2] === '2' ? 'warning' : 'info';
  return { severity, code, message, line, column };
}
