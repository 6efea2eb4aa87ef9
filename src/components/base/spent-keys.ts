/** The keys that are still down after doing their one job. `HeldKeys` drops their repeats. */
const spent = new Set<string>();

/** By its place, because its character changes if Shift or Alt is let go first. */
const idOf = ({ code, key }: KeyboardEvent): string => code || key;

/** Call it for a key that must act once, however long it is held. */
export function spendKey(event: KeyboardEvent): void {
  spent.add(idOf(event));
}

export function isSpent(event: KeyboardEvent): boolean {
  return spent.has(idOf(event));
}

export function forgetKey(event: KeyboardEvent): void {
  spent.delete(idOf(event));
}

/** Whether it only moves or steps, which is what users hold a key for. */
export function isSteppingKey({ key, altKey }: KeyboardEvent): boolean {
  return !altKey && /^(?:Arrow|Page)/.test(key);
}
