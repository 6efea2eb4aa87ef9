import { html, render } from 'lit';
import type { Explorer } from '../explorer.js';
import { wordsOf } from '../model/operations.js';

export function startCommandLine(explorer: Explorer): void {
  const form = document.querySelector<HTMLFormElement>('#command-line')!;
  const input = form.querySelector('input')!;
  const log = document.querySelector<HTMLElement>('[role=log]')!;
  let lastLine: unknown;
  // One at a time, so that a line finds what the one before it made.
  let queue = Promise.resolve();

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    const line = input.value;
    const [operation, ...values] = wordsOf(line);
    input.value = '';
    if (operation) queue = queue.then(() => (explorer.say(`> ${line}`), explorer.run(operation, ...values)));
  });
  explorer.onChange(() => {
    if (lastLine === explorer.output.at(-1)) return;
    lastLine = explorer.output.at(-1);
    render(
      explorer.output.map(({ text, isFault }) => html`<div class=${isFault ? 'fault' : ''}>${text}</div>`),
      log,
    );
    log.scrollTop = log.scrollHeight;
  });
}
