import { html, nothing, render, type TemplateResult } from 'lit';
import type { Explorer } from '../explorer.js';
import type { Folder, Library } from '../model/library.js';

const TROUBLES = {
  unlinked: 'waits to be linked to a folder',
  denied: 'needs your permission',
  gone: 'is gone',
};

/** What is wrong with a folder, and the button that mends it. */
export function renderTrouble(
  explorer: Explorer,
  library: Library,
  { path, handle }: Folder,
): TemplateResult | undefined {
  const state = explorer.listing.states.get(path) ?? 'ready';
  if (state === 'ready') return undefined;
  const link = async (): Promise<void> => {
    const chosen = await explorer.chooseFolder();
    if (chosen)
      await explorer.store.edit(library, ({ folders }) =>
        Object.assign(
          folders.find((each) => each.path === path)!,
          { handle: chosen.handle },
        ),
      );
  };
  const allow = (): unknown => handle?.requestPermission?.({ mode: 'readwrite' });
  return html`<p class="trouble">
    <span><b>${path}</b> ${TROUBLES[state]}.</span>
    <button @click=${() => explorer.attempt(state === 'denied' ? allow : link)}>
      ${state === 'denied' ? 'Allow' : 'Link…'}
    </button>
  </p>`;
}

/** The dialog of ManageUI. */
export function drawManager(explorer: Explorer): void {
  const dialog = document.querySelector<HTMLDialogElement>('#manager')!;
  const { library, output } = explorer;
  dialog.onclose = () => (explorer.isManaging = false);
  if (!explorer.isManaging || !library) return dialog.close();
  const { name, folders, saveFolder } = library;
  const renderFolder = (folder: Folder): TemplateResult =>
    html`<div class="location">
        <label
          ><input
            type="radio"
            name="save"
            .checked=${folder.path === saveFolder}
            @change=${() => explorer.run('SaveFolder', name, folder.path)}
          />${folder.path}</label
        >
        <button
          aria-label="Remove ${folder.path}"
          @click=${() => explorer.run('RemoveFolder', name, folder.path)}
        >
          Remove
        </button>
      </div>
      ${renderTrouble(explorer, library, folder)}`;
  render(
    html`<h2>Folders of ${name}</h2>
      <fieldset>
        <legend>${folders.length ? 'The marked one is the save location.' : 'It has none yet.'}</legend>
        ${folders.map(renderFolder)}
      </fieldset>
      ${output.at(-1)?.isFault ? html`<p class="fault">${output.at(-1)!.text}</p>` : nothing}
      <div class="buttons">
        <button @click=${() => explorer.run('AddFolder', name)}>Add folder…</button
        ><button @click=${() => dialog.close()}>Close</button>
      </div>`,
    dialog,
  );
  if (!dialog.open) dialog.showModal();
}
