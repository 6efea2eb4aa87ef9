import { html, render } from 'lit';

export const find = <T extends HTMLElement = HTMLElement>(selector: string): T =>
  document.querySelector<T>(selector)!;

export function say(message: string, isFault = false): void {
  Object.assign(find('#status'), { textContent: message, className: isFault ? 'fault' : '' });
}

/** Resolves to the index of the chosen answer, or -1 for Cancel. */
export function ask(title: string, text: string, answers: string[]): Promise<number> {
  const dialog = find<HTMLDialogElement>('dialog');
  render(
    html`<form method="dialog">
      <h2 id="question">${title}</h2>
      <p>${text}</p>
      <div class="buttons">
        ${answers.map((answer, at) => html`<button value=${at}>${answer}</button>`)}
        <button value="-1" autofocus>Cancel</button>
      </div>
    </form>`,
    dialog,
  );
  dialog.returnValue = '-1';
  dialog.showModal();
  return new Promise((resolve) => (dialog.onclose = () => resolve(Number(dialog.returnValue))));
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
