import type { Content, JSONContent } from '@tiptap/core';
import { EditorState } from '@tiptap/pm/state';
import { action, type App, type Handlers } from '../handlers.js';
import { RecentDocuments, type RecentDocument } from '../recent-documents.js';

const UNTITLED = 'Document';

function fromPlainText(text: string): JSONContent {
  const paragraphs = text
    .split(/\r\n?|\n/)
    .map((line) => ({ type: 'paragraph', content: line ? [{ type: 'text', text: line }] : [] }));
  return { type: 'doc', content: paragraphs };
}

function toHtmlFile(title: string, body: string): string {
  const page = document.implementation.createHTMLDocument(title);
  const charset = page.createElement('meta');
  charset.setAttribute('charset', 'utf-8');
  page.head.prepend(charset);
  return `<!doctype html>\n<html>${page.head.outerHTML}<body>${body}</body></html>\n`;
}

export function fileCommands({ editor, framework, shell }: App): Handlers {
  const recent = new RecentDocuments((message) => shell.say(message));
  let name = UNTITLED;
  let saved = editor.state.doc;

  function markSaved(newName: string): void {
    name = newName;
    saved = editor.state.doc;
    shell.find('.document-name').textContent = name;
  }

  function remember(): void {
    recent.remember(name, editor.getHTML());
    framework.invalidateUICommand('cmdRecent');
  }

  async function mayDiscard(): Promise<boolean> {
    if (editor.state.doc.eq(saved)) return true;
    return (
      (await shell.ask({ title: 'Discard changes?', text: `"${name}" has changes that are not saved.` })) !==
      undefined
    );
  }

  function show(newName: string, content: Content): void {
    editor.commands.setContent(content);
    // A new state has no history, so Undo cannot reach back into the last document.
    editor.view.updateState(EditorState.create({ doc: editor.state.doc, plugins: editor.state.plugins }));
    editor.commands.focus('start');
    markSaved(newName);
  }

  async function open(): Promise<void> {
    const file = await shell.pickFile('.html,.htm,.txt');
    if (!file || !(await mayDiscard())) return;
    const text = await file.text();
    const isHtml = /\.html?$/i.test(file.name);
    show(
      file.name.replace(/\.\w+$/, ''),
      isHtml ? new DOMParser().parseFromString(text, 'text/html').body.innerHTML : fromPlainText(text),
    );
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

  async function saveAs(save: (name: string) => void): Promise<void> {
    const newName = await shell.ask({ title: 'File name', value: name });
    if (newName) save(newName);
  }

  markSaved(UNTITLED);
  return {
    cmdNew: action(async () => (await mayDiscard()) && show(UNTITLED, '')),
    cmdOpen: action(open),
    cmdSave: action(() => saveHtml(name)),
    cmdSaveAs: action(() => saveAs(saveHtml)),
    cmdSaveAsHtml: action(() => saveAs(saveHtml)),
    cmdSaveAsText: action(() => saveAs(saveText)),
    cmdRecent: {
      updateProperty: (_command, key) => (key === 'RecentItems' ? recent.items : undefined),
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
