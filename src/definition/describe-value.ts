const LONGEST_QUOTE = 60;

/** A wrong value in a few words, to complete "must be ..., not ...". */
export function describeValue(value: unknown): string {
  if (typeof value === 'string')
    return `"${value.length > LONGEST_QUOTE ? `${value.slice(0, LONGEST_QUOTE)}…` : value}"`;
  if (typeof value === 'function') return 'a function';
  if (isThenable(value)) return 'a promise';
  return isObject(value) ? (Array.isArray(value) ? 'this array' : 'this object') : String(value);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A promise, of this window or another, or of a library. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function';
}
