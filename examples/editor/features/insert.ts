import type { UICommandHandler } from 'ui-ribbon';
import { action, edit, type App, type Handlers } from '../handlers.js';

function readAsDataUrl(file: File): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(file);
  return new Promise((resolve, reject) => {
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () => reject(reader.error);
  });
}

export function insertCommands({ editor, shell }: App): Handlers {
  const editable = { isEnabled: () => editor.isEditable };

  async function insertPicture(): Promise<void> {
    const file = await shell.pickFile('image/*');
    if (!file) return;
    const src = await readAsDataUrl(file);
    editor.chain().focus().setImage({ src, alt: file.name }).run();
  }

  async function editLink(): Promise<void> {
    const value = String(editor.getAttributes('link').href ?? 'https://');
    const href = await shell.ask({
      title: 'Link address',
      text: 'Leave it empty to remove the link.',
      value,
    });
    if (href === undefined) return;
    if (href && !editor.can().setLink({ href })) return shell.say('That address cannot be linked to.');

    const chain = editor.chain().focus().extendMarkRange('link');
    if (!href) chain.unsetLink().run();
    else if (!editor.state.selection.empty || editor.isActive('link')) chain.setLink({ href }).run();
    else chain.insertContent({ type: 'text', text: href, marks: [{ type: 'link', attrs: { href } }] }).run();
  }

  const now = (format: Intl.DateTimeFormatOptions): UICommandHandler =>
    edit(editor, (chain) =>
      chain.insertContent({ type: 'text', text: new Date().toLocaleString(undefined, format) }),
    );

  return {
    cmdPicture: action(insertPicture, editable),
    cmdLink: action(editLink, editable),
    cmdRule: edit(editor, (chain) => chain.setHorizontalRule(), editable),
    cmdLongDate: now({ dateStyle: 'full' }),
    cmdShortDate: now({ dateStyle: 'short' }),
    cmdTime: now({ timeStyle: 'short' }),
  };
}
