import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';

const MOST_LINES = 200;

function show(value: unknown): string {
  if (typeof value === 'string') return value;
  return JSON.stringify(value, (key, inner: unknown) => (key === 'image' ? undefined : inner));
}

/** The framework's callbacks, newest first. */
export class CallbackLog {
  #lines: { callback: string; details: string }[] = [];
  #isDrawQueued = false;
  #showsQuestions = true;

  constructor(private readonly pane: HTMLElement) {
    this.#draw();
  }

  add(callback: string, ...details: unknown[]): void {
    if (callback === 'updateProperty' && !this.#showsQuestions) return;
    this.#lines.unshift({
      callback,
      details: details
        .filter((detail) => detail !== null)
        .map(show)
        .join(' '),
    });
    this.#lines.splice(MOST_LINES);
    if (!this.#isDrawQueued) requestAnimationFrame(() => this.#draw());
    this.#isDrawQueued = true;
  }

  #draw(): void {
    this.#isDrawQueued = false;
    const onToggle = (): unknown => (this.#showsQuestions = !this.#showsQuestions);
    const clear = (): void => {
      this.#lines = [];
      this.#draw();
    };
    render(
      html`<div class="buttons">
          <h2>Callbacks</h2>
          <label class="check"><input type="checkbox" checked @change=${onToggle} /> updateProperty</label>
          <button @click=${clear}>Clear</button>
        </div>
        <div class="list" role="log" aria-live="off" aria-label="Callbacks, newest first" tabindex="0">
          ${repeat(
            this.#lines,
            (line) => line,
            ({ callback, details }) => html`<div>${callback} <span class="detail">${details}</span></div>`,
          )}
        </div>`,
      this.pane,
    );
  }
}
