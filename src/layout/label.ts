/** A parsed label: its text without the `&` marks, and its mnemonic. */
export interface Label {
  text: string;
  /** The position of the mnemonic in `text`, or -1. */
  mnemonicAt: number;
}

/** `&&` is an ampersand, and `&x` makes x the mnemonic. An ampersand before a blank can only be itself. */
export function parseLabel(marked: string): Label {
  let mnemonicAt = -1;
  if (!marked.includes('&')) return { text: marked, mnemonicAt };
  let dropped = 0;
  const text = marked.replace(/&(\S)/gu, (_mark, next: string, at: number) => {
    if (next !== '&' && mnemonicAt < 0) mnemonicAt = at - dropped;
    dropped++;
    return next;
  });
  return { text, mnemonicAt };
}

export function mnemonicOf({ text, mnemonicAt }: Label): string {
  return mnemonicAt < 0 ? '' : String.fromCodePoint(text.codePointAt(mnemonicAt)!);
}

export function oneLine(text: string): string {
  return (
    text.includes('\n') ? text.replace(/\s+/g, (blanks) => (blanks.includes('\n') ? ' ' : blanks)) : text
  ).trim();
}

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}]/u;
const FULL_WIDTH = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー]/gu;
/** Labels that match this skip the Unicode patterns above, which take milliseconds to compile. */
const PLAIN = /^[\w .,']*$/;
const NARROW = /[ijlft.,' ]/g;

/** An estimate in average letters. It is not measured, so that a label breaks at the same word in every font. */
function widthOf(text: string): number {
  const wide = PLAIN.test(text) ? 0 : (text.match(FULL_WIDTH)?.length ?? 0);
  return text.length + wide - (text.match(NARROW)?.length ?? 0) / 2;
}

/** What fits under a large image without making the button wider. */
const SHORT_WIDTH = 6;
const SHORT_UNSPACED_WIDTH = 8;
const CHEVRON_WIDTH = 2;

let words: Intl.Segmenter | undefined;

function breakPoints(text: string): number[] {
  if (PLAIN.test(text)) return [...text.matchAll(/ +/g)].map(({ index }) => index);
  if (!UNSPACED.test(text))
    return [...text.matchAll(/ +|(?<=\p{L}{2}[-/])(?=\p{L}{2})/gu)].map(({ index }) => index);
  if (widthOf(text) <= SHORT_UNSPACED_WIDTH) return [];
  words ??= new Intl.Segmenter(undefined, { granularity: 'word' });
  return [...words.segment(text)]
    .filter((word) => word.isWordLike && word.index > 0)
    .map(({ index }) => index);
}

/**
 * Breaks a large button's label into two lines of like width, so that no word is lost.
 * The second may be empty; a chevron then stands there alone.
 */
export function balanceLabel(label: string, hasChevron: boolean): [string, string] {
  const text = label.trim();
  const explicit = text.indexOf('\n');
  if (explicit >= 0) return [text.slice(0, explicit).trim(), oneLine(text.slice(explicit))];

  let best: [string, string] = [text, ''];
  let narrowest = widthOf(text);
  if (narrowest <= SHORT_WIDTH) return best;
  // A binary search: as the break moves on, the first line only widens and the second only narrows.
  const points = breakPoints(text);
  let bestAt = -1;
  for (let low = 0, high = points.length; low < high;) {
    const middle = (low + high) >> 1;
    const at = points[middle]!;
    const lines: [string, string] = [text.slice(0, at).trim(), text.slice(at).trim()];
    const first = widthOf(lines[0]);
    const second = widthOf(lines[1]) + (hasChevron ? CHEVRON_WIDTH : 0);
    const width = Math.max(first, second);
    if (width < narrowest || (width === narrowest && at < bestAt))
      [best, narrowest, bestAt] = [lines, width, at];
    if (first < second) low = middle + 1;
    else high = middle;
  }
  return best;
}
