import { xml } from '@codemirror/lang-xml';
import { basicSetup, EditorView } from 'codemirror';
import { html, LitElement, type PropertyDeclarations, type TemplateResult } from 'lit';
import { parseMarkup } from 'ui-ribbon/markup';
import { tagsOf } from './code/html.js';
import { toMarkup } from './code/xml.js';
import { parse } from './example.js';
import { smallRibbon } from './office.js';
import { RIBBON_EVENTS } from './surroundings.js';

type Language = 'HTML' | 'XML';

const START = { html: smallRibbon() };
const LOGGED_EVENTS = 50;

function describe(event: Event): string {
  const { detail } = event as CustomEvent;
  const { localName, label, checked, value } = event.target as HTMLInputElement & { label?: string };
  const isElement = localName.startsWith('ribbon-');
  const subject = isElement ? `<${localName}> ${label ?? ''}` : (detail?.command?.name ?? '');
  const state = isElement ? (checked ?? value) : detail?.value;
  return [event.type, subject, JSON.stringify(state ?? undefined)].filter(Boolean).join(' ');
}

/** HTML or XML to edit, beside the ribbon that it makes. */
class Playground extends LitElement {
  static override properties: PropertyDeclarations = {
    language: { state: true },
    problems: { state: true },
    log: { state: true },
  };

  private language: Language = 'HTML';
  private problems: string[] = [];
  private log: string[] = [];

  /** Each language keeps its own text. */
  readonly #texts: Partial<Record<Language, string>> = { HTML: tagsOf(parse(START)).join('\n') };
  readonly #preview = document.createElement('div');
  readonly #consoleError = console.error;
  readonly #editor = new EditorView({
    extensions: [
      basicSetup,
      xml(),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Source', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => docChanged && this.#show(String(state.doc))),
    ],
  });

  constructor() {
    super();
    for (const type of ['click', 'change', ...RIBBON_EVENTS])
      this.#preview.addEventListener(type, (event) => this.#record(event));
    // The list below shows the same diagnostics.
    this.#preview.addEventListener('ribbon-load', (event) => event.preventDefault());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // Elements report their mistakes to the console alone.
    console.error = (...parts: unknown[]) => {
      const message = parts.filter((part) => part !== '%s' && !(part instanceof Element)).join(' ');
      this.problems = [...new Set([...this.problems, message])];
      this.#consoleError(...parts);
    };
    void this.#switchTo(this.language);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    console.error = this.#consoleError;
  }

  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  protected override render(): TemplateResult {
    const choice = (language: Language): TemplateResult =>
      html`<label>
        <input
          type="radio"
          name="language"
          .checked=${language === this.language}
          @change=${() => this.#switchTo(language)}
        />
        ${language}
      </label>`;
    const list = (name: string, lines: string[], empty: string): TemplateResult =>
      html`<h2>${name}</h2>
        <ol aria-label=${name} tabindex="0" dir="ltr">
          ${(lines.length > 0 ? lines : [empty]).map((line) => html`<li>${line}</li>`)}
        </ol>`;
    return html`<div class="workbench">
      <div dir="ltr">
        <fieldset aria-label="Language">${choice('HTML')} ${choice('XML')}</fieldset>
        <div class="editor">${this.#editor.dom}</div>
      </div>
      <div>
        ${this.#preview}${list('Problems', this.problems, 'None.')}
        ${list('Events', this.log, 'Use the ribbon, and its events show here, newest first.')}
      </div>
    </div>`;
  }

  async #switchTo(language: Language): Promise<void> {
    const insert = (this.#texts[language] ??= (await toMarkup(parse(START))).markup);
    this.language = language;
    this.#preview.replaceChildren();
    this.#editor.dispatch({ changes: { from: 0, to: this.#editor.state.doc.length, insert } });
  }

  #show(text: string): void {
    const selectedTab = this.#preview.querySelector('ui-ribbon')?.selectedTab;
    this.#texts[this.language] = text;
    this.problems = [];
    if (this.language === 'HTML') this.#preview.innerHTML = text;
    else this.#showMarkup(text);
    const ribbon = this.#preview.querySelector('ui-ribbon');
    if (!ribbon && this.language === 'HTML') this.problems = ['There is no <ui-ribbon>.'];
    if (ribbon) ribbon.selectedTab ??= selectedTab;
    if (ribbon && this.closest('[data-layout=simplified]')) ribbon.layout = 'simplified';
  }

  /** Text that cannot be read leaves the last ribbon in place. */
  #showMarkup(text: string): void {
    const { definition, diagnostics } = parseMarkup(text);
    this.problems = diagnostics
      .filter(({ severity }) => severity !== 'info')
      .map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`);
    if (!this.#preview.firstChild) this.#preview.append(document.createElement('ui-ribbon'));
    if (definition) this.#preview.querySelector('ui-ribbon')!.markup = definition;
  }

  #record(event: Event): void {
    const isFromRibbon =
      event.type.startsWith('ribbon-') || (event.target as Element).localName.startsWith('ribbon-');
    if (isFromRibbon) this.log = [describe(event), ...this.log].slice(0, LOGGED_EVENTS);
  }
}

if (!customElements.get('story-playground')) customElements.define('story-playground', Playground);
