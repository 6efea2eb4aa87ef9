import { html, render } from 'lit';

export const find = <T extends HTMLElement = HTMLElement>(selector: string): T =>
  document.querySelector<T>(selector)!;

export function say(message: string, isFault = false): void {
  Object.assign(find('#status'), { textContent: message, className: isFault ? 'fault' : '' });
}

let isAsking = false;

/** Resolves to the chosen answer. Cancel, any other way of closing it, and asking while a question is up give undefined. */
export async function ask<Answer extends string>(
  title: string,
  text: string,
  answers: Answer[],
): Promise<Answer | undefined> {
  if (isAsking) return undefined;
  const dialog = find<HTMLDialogElement>('#ask');
  render(
    html`<form method="dialog">
      <h2 id="question">${title}</h2>
      <p>${text}</p>
      <div class="buttons">
        ${answers.map((answer) => html`<button value=${answer}>${answer}</button>`)}
        <button autofocus>Cancel</button>
      </div>
    </form>`,
    dialog,
  );
  dialog.returnValue = '';
  dialog.showModal();
  isAsking = true;
  await new Promise((resolve) => (dialog.onclose = resolve));
  isAsking = false;
  return answers.find((answer) => answer === dialog.returnValue);
}

/** Some fields, such as a command's name, reach the markup only when they are left. This leaves one and comes back. */
export function commitFocusedField(): void {
  const field = document.querySelector<HTMLInputElement>('#properties input:focus, .label-editor:focus');
  if (!field) return;
  field.blur();
  (document.getElementById(field.id) ?? field).focus();
}

export function pickFiles(accept: string, multiple = false): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', accept, multiple });
  return new Promise((resolve) => {
    input.onchange = input.oncancel = () => resolve([...input.files!]);
    input.click();
  });
}

/** Runs what the user asked for, and tells them if it fails. */
export async function attempt(work: () => unknown): Promise<void> {
  try {
    await work();
  } catch (error) {
    say((error as Error).message, true);
  }
}
