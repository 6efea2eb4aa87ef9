import type { Content } from '@tiptap/core';
import type { Node } from '@tiptap/pm/model';
import { EditorState } from '@tiptap/pm/state';
import { Autosave, readDraft, type Draft } from '../autosave.js';
import { htmlOf, readFile, toHtmlFile } from '../formats.js';
import { action, type App, type Handlers } from '../handlers.js';
import { RecentDocuments, type RecentDocument } from '../recent-documents.js';

const UNTITLED = 'Document';

export function fileCommands({ editor, framework, ribbon, shell, preview, signal }: App): Handlers {
  const autosave = new Autosave(shell.find('.autosave'), rescue, signal);
  const saveForm = shell.find<HTMLFormElement>('.save-as');
  const nameField = saveForm.querySelector('input')!;
  const recent = new RecentDocuments((message) => shell.say(message));
  let name = UNTITLED;
  /** Undefined for a draft that no file holds. */
  let saved: Node | undefined = editor.state.doc;

  const isChanged = (): boolean => !saved?.eq(editor.state.doc);

  function keepDraft(): void {
    if (preview.isShowing) return;
    // Taken now: by the time that it is written, the editor may be showing a preview.
    const { doc } = editor.state;
    const facts = { name, isChanged: isChanged() };
    autosave.schedule(() => ({ ...facts, html: htmlOf(editor, doc) }));
  }

  function markSaved(newName: string): void {
    name = newName;
    saved = editor.state.doc;
    shell.find('.document-name').textContent = name;
  }

  function remember(): void {
    keepDraft();
    recent.remember(name, editor.getHTML());
    framework.invalidateUICommand('cmdRecent');
  }

  function rescue({ name: otherName, html, openedAt = Date.now() }: Draft): void {
    recent.remember(`${otherName} (unsaved, ${new Date(openedAt).toLocaleTimeString()})`, html);
    framework.invalidateUICommand('cmdRecent');
  }

  async function mayDiscard(): Promise<boolean> {
    if (!isChanged()) return true;
    return (
      (await shell.ask({ title: 'Discard changes?', text: `"${name}" has changes that are not saved.` })) !==
      undefined
    );
  }

  /** What the editor wrote itself keeps every space. In other HTML, runs of them are only layout. */
  function show(newName: string, content: Content, isOwn = true): void {
    editor.commands.setContent(content, { emitUpdate: false, parseOptions: { preserveWhitespace: isOwn } });
    // A new state has no history, so Undo cannot reach back into the last document.
    editor.view.updateState(EditorState.create({ doc: editor.state.doc, plugins: editor.state.plugins }));
    editor.commands.focus('start');
    markSaved(newName);
  }

  async function open(): Promise<void> {
    const file = await shell.pickFile('.html,.htm,.txt');
    if (!file || !(await mayDiscard())) return;
    show(file.name.replace(/\.\w+$/, ''), ...(await readFile(file)));
    remember();
  }

  async function reopen({ label, html }: RecentDocument): Promise<void> {
    if (!(await mayDiscard())) return;
    show(label, html);
    remember();
  }

  function saveHtml(newName: string): void {
    shell.download(`${newName}.html`, toHtmlFile(newName, editor.getHTML()), 'text/html');
    markSaved(newName);
    shell.say(`Saved ${newName}.html`);
    remember();
  }

  function saveText(newName: string): void {
    shell.download(`${newName}.txt`, editor.getText({ blockSeparator: '\n' }), 'text/plain');
    shell.say(`Saved ${newName}.txt, without formatting`);
  }

  async function startNew(): Promise<void> {
    if (!(await mayDiscard())) return;
    show(UNTITLED, '');
    keepDraft();
  }

  const draft = readDraft();
  if (draft) show(draft.name, draft.html);
  else markSaved(UNTITLED);
  if (draft?.isChanged) saved = undefined;
  editor.on('update', keepDraft);

  ribbon.addEventListener('ribbon-backstage-change', ({ detail }) => {
    if (detail.page === 'save-as') nameField.value = name;
  });
  saveForm.addEventListener('submit', (event) => {
    event.preventDefault();
    ribbon.hideBackstage();
    const save = (event.submitter as HTMLButtonElement).value === 'text' ? saveText : saveHtml;
    save(nameField.value.trim());
    editor.commands.focus();
  });

  return {
    cmdNew: action(startNew),
    cmdOpen: action(open),
    cmdSave: action(() => saveHtml(name)),
    cmdRecent: {
      updateProperty(_command, key) {
        // Without this page, the backstage opens on Info.
        if (key === 'Visible') return recent.items.length > 0;
        return key === 'RecentItems' ? recent.items : undefined;
      },
      execute(_command, _verb, key, value) {
        if (key === 'SelectedItem') void reopen(recent.items[value]!);
        if (key === 'RecentItems') recent.update(value);
      },
    },
    cmdHelp: action(() =>
      shell.ask({
        title: 'About this editor',
        text: 'An example of ui-ribbon. Its ribbon is in ribbon.xml, and its commands are in the features folder.\n\nEditing is by Tiptap. The icons are Fluent UI System Icons, © Microsoft, under the MIT licence.',
      }),
    ),
  };
}
