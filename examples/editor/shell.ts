export interface Question {
  title: string;
  text?: string;
  /** With this, the dialog has a field, and it starts with this text. */
  value?: string;
}

/** The page around the document: status bar, dialogs and file pickers. */
export class Shell {
  constructor(readonly root: HTMLElement) {}

  find<T extends HTMLElement = HTMLElement>(selector: string): T {
    return this.root.querySelector<T>(selector)!;
  }

  say(message: string): void {
    this.find('.message').textContent = message;
  }

  /** Resolves to the field's text, or to undefined if the user cancels. */
  ask({ title, text = '', value }: Question): Promise<string | undefined> {
    const dialog = this.find<HTMLDialogElement>('.question');
    const field = this.find<HTMLInputElement>('.question input');
    this.find('.question h2').textContent = title;
    this.find('.question p').textContent = text;
    field.hidden = value === undefined;
    field.value = value ?? '';
    dialog.returnValue = '';
    dialog.showModal();
    field.select();
    return new Promise((resolve) => {
      dialog.onclose = () => resolve(dialog.returnValue === 'ok' ? field.value.trim() : undefined);
    });
  }

  /** Shows a dialog's form with these values. It resolves to the new ones, or to undefined if the user cancels. */
  edit<Name extends string>(
    selector: string,
    values: Record<Name, unknown>,
  ): Promise<Record<Name, string> | undefined> {
    const dialog = this.find<HTMLDialogElement>(selector);
    const form = dialog.querySelector('form')!;
    for (const [name, value] of Object.entries(values))
      (form.elements.namedItem(name) as HTMLInputElement).value = String(value);
    dialog.returnValue = '';
    dialog.showModal();
    return new Promise((resolve) => {
      dialog.onclose = () =>
        resolve(
          dialog.returnValue === 'ok'
            ? (Object.fromEntries(new FormData(form)) as Record<Name, string>)
            : undefined,
        );
    });
  }

  pickFile(accept: string): Promise<File | undefined> {
    const input = Object.assign(document.createElement('input'), { type: 'file', accept });
    return new Promise((resolve) => {
      input.onchange = input.oncancel = () => resolve(input.files?.[0]);
      input.click();
    });
  }

  download(name: string, content: string, type: string): void {
    const href = URL.createObjectURL(new Blob([content], { type }));
    Object.assign(document.createElement('a'), { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href));
  }
}
