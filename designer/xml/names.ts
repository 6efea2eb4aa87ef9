export const RIBBON_NAMESPACE = 'http://schemas.microsoft.com/windows/2009/Ribbon';
export const WEB_NAMESPACE = 'urn:ui-ribbon:web';

/** Translates between names as one document writes them and as the schema knows them. */
export class Names {
  readonly #ribbon: string;
  readonly #web: string | undefined;

  /** The prefixes are taken from the first declaration of each namespace. */
  constructor(text: string) {
    const prefixOf = (uri: string): string | undefined => {
      const match = new RegExp(`xmlns(?::([\\w.-]+))?\\s*=\\s*["']\\s*${uri}`).exec(text);
      return match ? (match[1] ? `${match[1]}:` : '') : undefined;
    };
    this.#ribbon = prefixOf(RIBBON_NAMESPACE) ?? '';
    this.#web = prefixOf(WEB_NAMESPACE);
  }

  get hasWebNamespace(): boolean {
    return this.#web !== undefined;
  }

  known(written: string): string {
    if (this.#web && written.startsWith(this.#web)) return `web:${written.slice(this.#web.length)}`;
    return written.startsWith(this.#ribbon) ? written.slice(this.#ribbon.length) : written;
  }

  attribute(known: string): string {
    return known.replace(/^web:/, () => this.#web ?? 'web:');
  }

  element(known: string): string {
    return known.startsWith('web:') ? this.attribute(known) : this.#ribbon + known;
  }
}
