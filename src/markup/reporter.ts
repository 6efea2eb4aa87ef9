import { distance } from 'fastest-levenshtein';
import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import type { XmlElement } from './xml.js';

/** More than anyone reads, and a bound on the work that a hostile file can cause. */
const MAX_DIAGNOSTICS = 5000;

/** Each compares with every candidate, so their number is bounded too. */
const MAX_SUGGESTIONS = 100;

/** Collects diagnostics and gives each its line and column. */
export class Reporter {
  readonly #text: string;
  readonly #found: { offset: number; code: string; message: string }[] = [];
  readonly #origins = new Map<object, XmlElement>();

  readonly #attributeOffsets = new Map<XmlElement, Map<string, number>>();
  #suggestions = 0;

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
    if (wrong.length > 100 || ++this.#suggestions > MAX_SUGGESTIONS) return '';
    let best: unknown;
    let least = Math.floor(wrong.length / 3) + 1;
    for (const candidate of candidates()) {
      const edits =
        typeof candidate === 'string' && candidate !== written
          ? distance(wrong, candidate.slice(0, 200).toLowerCase())
          : Infinity;
      if (edits < least) [best, least] = [candidate, edits];
    }
    return best === undefined ? '' : ` Did you mean "${String(best)}"?`;
  }

  atOffset(offset: number, code: string, message: string): void {
    if (this.#found.length < MAX_DIAGNOSTICS) this.#found.push({ offset, code, message });
  }

  atElement(element: XmlElement, code: string, message: string, attribute?: string): void {
    if (this.#found.length >= MAX_DIAGNOSTICS) return;
    this.atOffset(attribute ? this.#attributeOffset(element, attribute) : element.offset, code, message);
  }

  atPart(part: object, code: string, message: string, attribute?: string): void {
    const element = this.#origins.get(part);
    if (element) this.atElement(element, code, message, attribute);
    else this.atOffset(0, code, message);
  }

  /** In the order of the text. */
  diagnostics(): Diagnostic[] {
    const breaks = /\r\n?|\n/g;
    let line = 1;
    let lineStart = 0;
    let next = breaks.exec(this.#text);
    return this.#found
      .sort((a, b) => a.offset - b.offset)
      .map((found) => {
        for (; next && breaks.lastIndex <= found.offset; next = breaks.exec(this.#text)) {
          line++;
          lineStart = breaks.lastIndex;
        }
        return toDiagnostic(found, line, found.offset - lineStart + 1);
      });
  }

  #attributeOffset(element: XmlElement, name: string): number {
    let offsets = this.#attributeOffsets.get(element);
    if (!offsets) {
      offsets = new Map(element.attributes.map((attribute) => [attribute.name, attribute.offset]));
      this.#attributeOffsets.set(element, offsets);
    }
    return offsets.get(name) ?? element.offset;
  }
}
