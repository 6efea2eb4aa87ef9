export interface KeytipWish {
  /** What the command declares; empty for nothing. */
  keytip: string;
  isGroup?: boolean;
}

const UNASSIGNED = 'Y';
const GROUP_PREFIX = 'Z';

/** 1 to 9, then 09 down to 01, then 0A onwards. */
export function quickAccessKeytip(position: number): string {
  if (position < 9) return String(position + 1);
  return `0${position < 18 ? 18 - position : (position - 8).toString(36).toUpperCase()}`;
}

/**
 * Settles the keytips of one level, so that none equals or begins another. Those that clash are numbered from 1, in
 * order, and so are groups whose own does not begin with Z.
 */
export function assignKeytips(wishes: readonly KeytipWish[]): string[] {
  const mustNumber = new Set<string>();
  const keytips = wishes.map(({ keytip, isGroup }) => {
    const wanted = keytip.replace(/\s/g, '').toUpperCase();
    if (!isGroup || wanted.startsWith(GROUP_PREFIX)) return wanted || UNASSIGNED;
    mustNumber.add(GROUP_PREFIX);
    return GROUP_PREFIX;
  });

  for (const base of [...new Set(keytips)].sort((a, b) => a.length - b.length)) {
    const holders = keytips.flatMap((keytip, at) => (keytip === base ? at : []));
    const longer = keytips.filter((keytip) => keytip !== base && keytip.startsWith(base));
    if (holders.length === 1 && longer.length === 0 && !mustNumber.has(base)) continue;
    freeExtensions(base, holders.length, longer).forEach((keytip, at) => (keytips[holders[at]!] = keytip));
  }
  return keytips;
}

/** They are of one length, so that Y1 cannot begin Y10. Letters serve where the digits are taken. */
function freeExtensions(base: string, count: number, taken: string[]): string[] {
  const isFree = (keytip: string): boolean =>
    !taken.some((other) => other.startsWith(keytip) || keytip.startsWith(other));
  const digits = String(count).length;
  const numbered = (stem: string, width: number): string[] =>
    Array.from({ length: 10 ** width - 1 }, (_, at) => stem + String(at + 1).padStart(width, '0')).filter(
      isFree,
    );
  let free = numbered(base, digits);
  if (free.length < count) free = numbered(base, digits + 1);
  for (let letter = 'A'.charCodeAt(0); free.length < count; letter++)
    free = numbered(base + String.fromCharCode(letter), digits);
  return free.slice(0, count);
}
