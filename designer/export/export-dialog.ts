import { html, render } from 'lit';
import type { Model } from '../document/design.js';
import { download } from '../places/place.js';
import { attempt, find, say } from '../shell.js';
import { exportAs, FORM_NAMES, type Form } from './forms.js';

/** Shows the ribbon in another form, to copy or download. `fileName` is the markup's. */
export function showExport({ definition, root }: Model, fileName: string): void {
  const dialog = find<HTMLDialogElement>('#export');

  function draw(form: Form): void {
    const { code, extension, losses } = exportAs(form, definition, root.source.text);
    const copy = async (): Promise<void> => {
      await navigator.clipboard.writeText(code);
      say('Copied.');
      dialog.close();
    };
    render(
      html`<h2 id="export-title">Export</h2>
        <div class="forms" role="radiogroup" aria-label="Form">
          ${FORM_NAMES.map(
            (each) =>
              html`<label class="check">
                <input type="radio" name="form" .checked=${each === form} @change=${() => draw(each)} />
                ${each}
              </label>`,
          )}
        </div>
        <textarea readonly wrap="off" aria-label="Code" .value=${code}></textarea>
        <div class="losses" role="status" tabindex="0">
          ${losses.length > 0 ? 'This form cannot hold:' : 'This form holds all that the markup says.'}
          <ul>
            ${losses.map((loss) => html`<li>${loss}</li>`)}
          </ul>
        </div>
        <p class="hint">
          Paths of images are as in the markup. In a page they start from the page's address.
        </p>
        <div class="buttons">
          <button @click=${() => attempt(copy)}>Copy</button>
          <button @click=${() => download(`${fileName.replace(/\.\w+$/, '')}.${extension}`, code)}>
            Download
          </button>
          <button @click=${() => dialog.close()}>Close</button>
        </div>`,
      dialog,
    );
  }

  draw(
    (dialog.querySelector(':checked')?.parentElement?.textContent.trim() as Form | undefined) ?? 'Elements',
  );
  dialog.showModal();
}
