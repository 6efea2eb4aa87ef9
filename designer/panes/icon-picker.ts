import { html, nothing, render, type TemplateResult } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { Design } from '../document/design.js';
import type { IconChoices, Place } from '../places/place.js';
import { fluentIconUrl, ServedFile } from '../places/served-file.js';
import { find, say } from '../shell.js';

const MOST_SHOWN = 96;

const wordsOf = (file: string): string =>
  file
    .replace(/(?:_\d+_regular)?\.\w+$/, '')
    .replace(/[_/-]/g, ' ')
    .toLowerCase();

/** Those with every word of the query at the start of one of theirs. The shortest name is usually the plain icon. */
function search(files: string[], query: string): string[] {
  const wanted = query.toLowerCase().split(/\s+/).filter(Boolean);
  const found = files.filter((file) => wanted.every((word) => ` ${wordsOf(file)}`.includes(` ${word}`)));
  return wanted.length > 0 ? found.sort((a, b) => a.length - b.length) : found;
}

function renderAbsence(place: Place): TemplateResult {
  if (!(place instanceof ServedFile))
    return html`<p>
      To search Fluent's icons, start the designer on a file: <code>npx ui-ribbon design ribbon.xml</code>
    </p>`;
  return html`<p>
    Fluent's icons are not installed. Run <code>npm install --save-dev @fluentui/svg-icons</code> in your
    project, and open this again.
  </p>`;
}

/** Resolves to the choice, or to undefined if the user closes the dialog. */
function ask(place: Place, choices: IconChoices): Promise<{ file: string; isFluent: boolean } | undefined> {
  const dialog = find<HTMLDialogElement>('#icon-picker');
  let chosen: { file: string; isFluent: boolean } | undefined;

  function draw(query: string): void {
    const section = (title: string, files: string[], isFluent: boolean): TemplateResult => {
      const found = search(files, query);
      const icon = (file: string): TemplateResult =>
        html`<button title=${file} @click=${() => ((chosen = { file, isFluent }), dialog.close())}>
          <img
            alt=""
            loading="lazy"
            src=${isFluent ? fluentIconUrl(file) : place.imageUrl(file)}
          />${wordsOf(file.split('/').at(-1)!)}
        </button>`;
      const count = found.length > MOST_SHOWN ? `${MOST_SHOWN} of ${found.length}` : found.length;
      return html`<h3>${title} (${count})</h3>
        <div class="icons" role="group" aria-label=${title}>${found.slice(0, MOST_SHOWN).map(icon)}</div>`;
    };
    const content = html`<h2 id="icon-title">Choose an icon</h2>
      <input
        type="search"
        aria-label="Search icons"
        placeholder="Search by word, in English"
        autofocus
        @input=${({ target }: Event) => draw((target as HTMLInputElement).value)}
      />
      <div class="sheet">
        ${choices.own.length > 0 ? section('In this folder', choices.own, false) : nothing}
        ${choices.fluent ? section('Fluent', choices.fluent, true) : renderAbsence(place)}
      </div>
      <div class="buttons"><button @click=${() => dialog.close()}>Cancel</button></div>`;
    render(keyed(choices, content), dialog);
  }

  draw('');
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(chosen)));
}

/** Lets the user pick the icon of the selected command. */
export async function chooseIcon(design: Design, place: Place): Promise<void> {
  const { selectionCount } = design;
  const choices = await place.listIcons();
  const choice = find('#icon-picker').matches('[open]') ? undefined : await ask(place, choices);
  if (!choice) return;
  const path = choice.isFluent ? await place.addFluentIcon(choice.file) : choice.file;
  if (selectionCount !== design.selectionCount || !design.selectedCommand) return;
  const { commands } = design.model!;
  // A bitmap that was tinted would be a plain square.
  const keepsColors = /\.svg$/i.test(path) ? '' : 'true';
  const changes = [
    ...commands.set(design.selectedCommand, 'web:Icon', path),
    ...(choice.isFluent || keepsColors
      ? commands.set(design.selectedCommand, 'web:KeepColors', keepsColors)
      : []),
  ];
  // Each of the two would declare the namespace.
  design.edit([...new Map(changes.map((change) => [JSON.stringify(change), change])).values()]);
  say(choice.isFluent ? `Copied ${path}, with its licence.` : `Its icon is ${path}.`);
}
