import { toDiagnostic, type Diagnostic } from '../definition/diagnostic.js';
import type { XmlElement } from './xml.js';

/** More than anyone reads, and a bound on the work that a hostile file can cause. */
const MAX_DIAGNOSTICS = 5000;

/** Collects diagnostics and gives each its line and column. */
export class Reporter {
  readonly #text: string;
  readonly #found: { offset: number; code: string; message: string }[] = [];
  readonly #origins = new Map<object, XmlElement>();

  constructor(text: string) {
    this.#text = text;
  }

  /** Remembers the element that a part of the definition was read from. */
  link(part: object, element: XmlElement): void {
    this.#origins.set(part, element);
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

  #attributeOffset({ offset, tag }: XmlElement, name: string): number {
    const attribute = /(\s+)([^\s=]+)\s*=\s*(?:"[^"]*"|'[^']*')/y;
    attribute.lastIndex = offset + tag.name.length + 1;
    for (let match; (match = attribute.exec(this.#text));) {
      if (match[2] === name) return match.index + match[1]!.length;
    }
    return offset;
  }
}
