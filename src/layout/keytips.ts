/** The keytip that a control asks for, before clashes are resolved. */
export interface KeytipWish {
  /** Empty if the command declares none. */
  keytip: string;
  isGroup?: boolean;
}

const UNASSIGNED = 'Y';
const GROUP_PREFIX = 'Z';

/** The keytip for a position on the Quick Access Toolbar: 1 to 9, then 09 down to 01, then 0A onwards. */
export function quickAccessKeytip(position: number): string {
  if (position < 9) return String(position + 1);
  return `0${position < 18 ? 18 - position : (position - 8).toString(36).toUpperCase()}`;
}

/**
 * Resolves clashes among keytips that show together, so that none equals or is a prefix of another. Those that clash
 * get a number, from 1 in order. A group whose keytip does not begin with Z gets Z and a number.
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
  // In sorted order, each keytip is followed by those of which it is a prefix.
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

/**
 * `count` suffixes that clash with none of `taken`. They have one length, so that Y1 cannot be a prefix of Y10. A
 * letter goes before the digits if too few numbers are free.
 */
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
