import { distance } from 'fastest-levenshtein';
import { toDiagnostic, type Diagnostic, type Problem } from '../definition/diagnostic.js';
import type { XmlElement } from '../xml/read-xml.js';

/** More than anyone reads, and a bound on the work that a hostile file can cause. */
const MAX_DIAGNOSTICS = 5000;

/** Each suggestion compares with every candidate, so both are bounded too. */
const MAX_SUGGESTIONS = 100;
const MAX_COMPARISONS = 500_000;

/** A message may quote a value of any length, so a long one keeps only this much of each end. */
const MESSAGE_END = 400;

const shortened = (message: string): string =>
  message.length > 2 * MESSAGE_END
    ? `${message.slice(0, MESSAGE_END)}…${message.slice(-MESSAGE_END)}`
    : message;

/** How many faults of each severity there are, including those past the limit on diagnostics. */
export type Totals = Record<Diagnostic['severity'], number>;

interface Finding extends Problem {
  offset: number;
}

/** Collects diagnostics and gives each its line and column. */
export class Reporter {
  readonly totals: Totals = { error: 0, warning: 0, info: 0 };
  readonly #text: string;
  readonly #found: Record<keyof Totals, Finding[]> = { error: [], warning: [], info: [] };
  readonly #origins = new Map<object, XmlElement>();
  #suggestions = 0;
  #comparisons = 0;

  constructor(text: string) {
    this.#text = text;
  }

  /** Remembers the element that a part of the definition was read from. */
  link(part: object, element: XmlElement): void {
    this.#origins.set(part, element);
  }

  /** A sentence to add to a message, or nothing if no candidate is near enough. */
  didYouMean(written: unknown, candidates: () => Iterable<unknown>): string {
    const wrong = String(written).toLowerCase();
    if (wrong.length > 100 || ++this.#suggestions > MAX_SUGGESTIONS || this.#comparisons > MAX_COMPARISONS)
      return '';
    let best: unknown;
    let least = Math.floor(wrong.length / 3) + 1;
    for (const candidate of candidates()) {
      this.#comparisons++;
      // An extension's prefix is easy to forget, and too long to pass for a slip.
      if (candidate === `web:${String(written)}`) return ` Did you mean "${candidate}"?`;
      const edits =
        typeof candidate === 'string' && candidate !== written
          ? distance(wrong, candidate.slice(0, 200).toLowerCase())
          : Infinity;
      if (edits < least) [best, least] = [candidate, edits];
    }
    return best === undefined ? '' : ` Did you mean "${String(best)}"?`;
  }

  atOffset(offset: number, code: string, message: string): void {
    const { severity } = toDiagnostic({ code, message });
    if (++this.totals[severity] <= MAX_DIAGNOSTICS)
      this.#found[severity].push({ offset, code, message: shortened(message) });
  }

  atElement(element: XmlElement, code: string, message: string): void {
    this.atOffset(element.offset, code, message);
  }

  /** At the element that the part was read from, or at that attribute if the element has it. */
  atPart(part: object, code: string, message: string, attribute?: string): void {
    const element = this.#origins.get(part);
    const place = element?.attributes.find(({ name }) => name === attribute) ?? element;
    this.atOffset(place?.offset ?? 0, code, message);
  }

  /** In the order of the text. Past the limit, remarks are left out first, then warnings. */
  diagnostics(): Diagnostic[] {
    const breaks = /\r\n?|\n/g;
    let line = 1;
    let lineStart = 0;
    let next = breaks.exec(this.#text);
    const { error, warning, info } = this.#found;
    return [...error, ...warning, ...info]
      .slice(0, MAX_DIAGNOSTICS)
      .sort((a, b) => a.offset - b.offset)
      .map((found) => {
        for (; next && breaks.lastIndex <= found.offset; next = breaks.exec(this.#text)) {
          line++;
          lineStart = breaks.lastIndex;
        }
        return toDiagnostic(found, line, found.offset - lineStart + 1);
      });
  }
}
