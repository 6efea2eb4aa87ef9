/** The keys that have already acted and are still held down. `HeldKeys` drops their auto-repeats. */
const spent = new Set<string>();

/** The physical key, because `key` changes if Shift or Alt is released first. */
const idOf = ({ code, key }: KeyboardEvent): string => code || key;

/** Call it for a key that must act once, however long it is held. */
export function spendKey(event: KeyboardEvent): void {
  spent.add(idOf(event));
}

export function isSpent(event: KeyboardEvent): boolean {
  return spent.has(idOf(event));
}

/** Call it when the key is released or pressed afresh, so that it can act again. */
export function forgetKey(event: KeyboardEvent): void {
  spent.delete(idOf(event));
}

/** Whether it is an arrow or page key, which users hold down to repeat. */
export function isSteppingKey({ key, altKey }: KeyboardEvent): boolean {
  return !altKey && /^(?:Arrow|Page)/.test(key);
}
