import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';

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

/** An error with one diagnostic, which says `what` went wrong and then quotes its cause. */
export function loadFailure(code: string, what: string, cause?: unknown, source?: string): RibbonLoadError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  const message = cause === undefined ? `${what}.` : `${what}: ${reason.replace(/\.$/, '')}.`;
  return Object.assign(new RibbonLoadError([toDiagnostic({ code, message })], source), { cause });
}

/** Waits for a part of the library that is fetched on demand. A deployment or a lost connection can take it away. */
export async function fetchCode<T>(part: string, importing: () => Promise<T>): Promise<T> {
  try {
    return await importing();
  } catch (error) {
    throw loadFailure('UR1007', `The library's code for ${part} could not be fetched`, error);
  }
}
