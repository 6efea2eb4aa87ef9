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

  const holdersOf = new Map(keytips.map((keytip) => [keytip, [] as number[]]));
  keytips.forEach((keytip, at) => holdersOf.get(keytip)!.push(at));
  // Once sorted, each is followed by those that it begins.
  const sorted = [...holdersOf.keys()].sort();
  sorted.forEach((base, position) => {
    let end = position + 1;
    while (sorted[end]?.startsWith(base)) end++;
    const longer = sorted.slice(position + 1, end).map((keytip) => keytip.slice(base.length));
    const holders = holdersOf.get(base)!;
    if (holders.length === 1 && longer.length === 0 && !mustNumber.has(base)) return;
    freeEndings(holders.length, longer).forEach((ending, at) => (keytips[holders[at]!] = base + ending));
  });
  return keytips;
}

/** They are of one length, so that Y1 cannot begin Y10. Letters serve where the digits are taken. */
function freeEndings(count: number, taken: string[]): string[] {
  const digits = String(count).length;
  const startsOf = (ending: string): string[] =>
    Array.from({ length: digits + 1 }, (_, at) => ending.slice(0, at + 1));
  const wholes = new Set(taken);
  const starts = new Set(taken.flatMap(startsOf));
  const isFree = (ending: string): boolean =>
    !starts.has(ending) && !startsOf(ending).some((start) => wholes.has(start));
  const numbered = (stem: string, width: number): string[] =>
    Array.from({ length: 10 ** width - 1 }, (_, at) => stem + String(at + 1).padStart(width, '0')).filter(
      isFree,
    );
  let free = numbered('', digits);
  if (free.length < count) free = numbered('', digits + 1);
  for (let letter = 'A'.charCodeAt(0); free.length < count; letter++)
    free = numbered(String.fromCharCode(letter), digits);
  return free.slice(0, count);
}
