import { html, render, type TemplateResult } from 'lit';
import type { Folder } from '../model/library.js';
import { privateFolders } from '../model/samples.js';

/** Resolves to the value of the button that closed it, or to an empty string. */
export function showDialog(title: string, content: TemplateResult): Promise<string> {
  const dialog = document.body.appendChild(
    Object.assign(document.createElement('dialog'), { ariaLabel: title }),
  );
  render(
    html`<form method="dialog">
      <h2>${title}</h2>
      ${content}
    </form>`,
    dialog,
  );
  dialog.showModal();
  dialog.querySelector('input')?.select();
  return new Promise((resolve) => (dialog.onclose = () => (dialog.remove(), resolve(dialog.returnValue))));
}

const okOrCancel = (ok: string): TemplateResult =>
  html`<div class="buttons"><button value="ok">${ok}</button><button formnovalidate>Cancel</button></div>`;

export async function askText(title: string, value: string, use: (text: string) => unknown): Promise<void> {
  const input = Object.assign(document.createElement('input'), { value, required: true, ariaLabel: title });
  if (await showDialog(title, html`${input}${okOrCancel('OK')}`)) await use(input.value.trim());
}

export async function confirmDeletion(name: string): Promise<boolean> {
  return Boolean(
    await showDialog(
      `Delete ${name}?`,
      html`<p>Its folders and files stay where they are.</p>
        ${okOrCancel('Delete')}`,
    ),
  );
}

export async function chooseFolder(): Promise<Required<Folder> | undefined> {
  const own = await privateFolders();
  const canPick = 'showDirectoryPicker' in window;
  const answer = await showDialog(
    'Choose a folder',
    html`<p>In this browser's private storage:</p>
      <div class="choices">${own.map(({ path }, at) => html`<button value=${at}>${path}</button>`)}</div>
      <div class="buttons">
        <button
          value="pick"
          ?disabled=${!canPick}
          title=${canPick ? '' : 'This browser cannot open folders of the device.'}
        >
          On this device…
        </button>
        <button>Cancel</button>
      </div>`,
  );
  if (answer !== 'pick') return answer ? own[Number(answer)] : undefined;
  const handle = await window.showDirectoryPicker!({ mode: 'readwrite' }).catch((error: Error) =>
    error.name === 'AbortError' ? undefined : Promise.reject(error),
  );
  return handle && { path: handle.name, handle };
}

export function pickFile(accept: string): Promise<File | undefined> {
  return new Promise((resolve) => {
    const input = document.createElement('input');
    const answer = (): void => resolve(input.files?.[0]);
    Object.assign(input, { type: 'file', accept, onchange: answer, oncancel: answer }).click();
  });
}

export function offerFile(file: File): void {
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(file),
    download: file.name,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href));
}

const LONGEST_TEXT = 100_000;

/** A file is never opened as a page, where a script in it would act as this app. */
export async function viewFile(file: File): Promise<void> {
  const url = URL.createObjectURL(file);
  const views: Record<string, () => Promise<TemplateResult> | TemplateResult> = {
    image: () => html`<img alt="" src=${url} />`,
    audio: () => html`<audio controls src=${url}></audio>`,
    video: () => html`<video controls src=${url}></video>`,
    text: async () => html`<pre tabindex="0">${await file.slice(0, LONGEST_TEXT).text()}</pre>`,
  };
  const view =
    (await views[file.type.split('/')[0]!]?.()) ?? html`<p>There is no preview for this kind of file.</p>`;
  const wantsCopy = await showDialog(
    file.name,
    html`${view}
      <div class="buttons"><button value="copy">Save a copy</button><button autofocus>Close</button></div>`,
  );
  URL.revokeObjectURL(url);
  if (wantsCopy) offerFile(file);
}
