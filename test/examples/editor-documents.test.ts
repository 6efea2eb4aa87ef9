import { expect } from '@open-wc/testing';
import { openEditor } from '../support/editor.js';
import { catchDownloads, offerFile } from '../support/files.js';
import { svg } from '../support/markup.js';
import {
  afterTest,
  button,
  byRole,
  click,
  focused,
  item,
  nameOf,
  names,
  press,
  shown,
  tab,
  textOf,
  type,
  until,
} from '../support/page.js';

async function file(name: string) {
  await click(button('File'));
  await click(item(name));
}

const saveAs = (format: string) => click(shown(`.save-as [value=${format}]`)[0]);

describe('documents in the editor example', () => {
  it('are written, formatted, saved and opened again whole', async () => {
    const { editor, root } = await openEditor();
    const nextDownload = catchDownloads();
    await file('New');
    await until(() => editor.isEmpty && editor.isFocused);
    await type('Größe  & <more> ');
    await click(button('Bold'));
    await type('bold');
    await click(button('Paragraph settings'));
    await press('Tab', 'ArrowUp', 'Enter');
    await until(() => editor.getHTML().includes('margin-inline-start') && editor.isFocused);
    await press('Enter');
    await click(button('Numbering'));
    await type('first');
    await press('Enter', 'Enter');
    await click(tab('Insert'));
    offerFile(new File([await (await fetch(svg('red'))).blob()], 'dot.svg', { type: 'image/svg+xml' }));
    await click(button('Picture'));
    await until(() => editor.getHTML().includes('<img'));
    editor.commands.focus('end');
    await click(button('Table'));
    await click(byRole('option', '3 × 3 table'));
    await type('cell');
    const written = editor.getHTML();
    expect(written).to.match(/Größe {2}&amp; &lt;more&gt; <strong>bold.*<ol>.*first.*<img.*<table.*cell/);

    await file('Save as');
    await click(shown('.save-as input')[0]);
    await press('End');
    await type(' two');
    await saveAs('html');
    const saved = await nextDownload();
    await file('New');
    await until(() => editor.isEmpty);
    offerFile(saved);
    await file('Open');
    await until(() => !editor.isEmpty);
    expect([saved.name, root.querySelector('.document-name').textContent, editor.getHTML()]).to.deep.equal([
      'Document two.html',
      'Document two',
      written,
    ]);
  });

  it('are saved as plain text, and opened from text as Windows saves it', async () => {
    const { editor } = await openEditor();
    const nextDownload = catchDownloads();
    const utf16 = new Uint16Array([...'\ufeffé <b>\r\ntwo'].map((character) => character.charCodeAt(0)));
    offerFile(new File([utf16], 'notes.txt'));
    await file('Open');
    await until(() => editor.getText().startsWith('é'));
    await file('Save as');
    await saveAs('text');
    const saved = await nextDownload();
    expect([saved.name, await saved.text()]).to.deep.equal(['notes.txt', 'é <b>\ntwo']);
  });

  it('are autosaved, and come back as still unsaved', async () => {
    const first = await openEditor('');
    await type('Not lost');
    await until(() => textOf(first.root.querySelector('.autosave')) === 'Autosaved');
    await type(', ever');
    first.editor.destroy();
    first.root.remove();
    const { editor } = await openEditor();
    expect(editor.getText()).to.equal('Not lost, ever');
    await file('New');
    expect(textOf(shown('dialog h2')[0])).to.equal('Discard changes?');
  });

  it('stay when the question whether to discard them is dismissed, also after an earlier yes', async () => {
    const { editor } = await openEditor('');
    await type('first');
    await file('New');
    await click(button('OK'));
    await until(() => editor.isEmpty && editor.isFocused);
    await type('second');
    await file('New');
    await press('Escape');
    await until(() => shown('dialog').length === 0);
    await file('Info');
    expect(editor.getText()).to.equal('second');
  });

  it("go to the recent documents when another tab's autosave takes their place", async () => {
    const { editor, root } = await openEditor('');
    const other = { name: 'Letter', html: '<p>From the other tab</p>', isChanged: true };
    localStorage.setItem('ui-ribbon-editor-draft', JSON.stringify(other));
    await type('x');
    await until(() => localStorage.getItem('ui-ribbon-editor-draft').includes('<p>x</p>'));
    await click(button('File'));
    await click(
      item(await until(() => names('menuitem').find((name) => name.startsWith('Letter (unsaved')))),
    );
    await click(button('OK'));
    await until(() => editor.getHTML() === other.html);
    expect(textOf(root.querySelector('.document-name'))).to.match(/^Letter/);
  });

  it('are added to the recent documents that another tab has stored meanwhile', async () => {
    catchDownloads();
    await openEditor('<p>Mine</p>');
    const theirs = { label: 'Theirs', labelDescription: '', pinned: true, html: '<p>Theirs</p>' };
    localStorage.setItem('ui-ribbon-editor-recent', JSON.stringify([theirs]));
    await file('Save');
    const stored = JSON.parse(localStorage.getItem('ui-ribbon-editor-recent'));
    expect(stored.map(({ label }) => label)).to.deep.equal(['Document', 'Theirs']);
  });

  it('say when autosave fails, and then hold back a page that is being left', async () => {
    const { root } = await openEditor('');
    const { setItem } = Storage.prototype;
    afterTest(() => (Storage.prototype.setItem = setItem));
    Storage.prototype.setItem = () => {
      throw new DOMException('Full', 'QuotaExceededError');
    };
    await type('x');
    await until(() => /failed/.test(root.querySelector('.autosave').textContent));
    expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).to.equal(false);
  });

  it('have text found and replaced, which can be undone', async () => {
    const { editor, root } = await openEditor('<p>Cat cat <em>cat</em></p>');
    editor.commands.setTextSelection(1);
    await click(button('Find'));
    await type('cat');
    expect(root.querySelector('output').value).to.equal('3 matches');
    await click(shown('[name=case]')[0]);
    await click(shown('[name=replacement]')[0]);
    await type('$&');
    await press('Enter', 'Enter');
    expect(editor.getText()).to.equal('Cat $& cat');
    await click(button('Replace all'));
    expect(editor.getHTML()).to.equal('<p>Cat $&amp; <em>$&amp;</em></p>');
    await click(button('Close'));
    await until(() => editor.isFocused);
    await click(button('Undo'));
    expect([editor.getText().endsWith('cat'), names('search')]).to.deep.equal([true, []]);
  });

  it('have their figures in the backstage, and are zoomed by the slider', async () => {
    const { root } = await openEditor('<p>three small words</p>');
    await file('Info');
    expect(textOf(root.querySelector('.info'))).to.match(/Words 3 Characters 17/);
    await press('Escape', 'F10', 'w', 'l', 'ArrowUp');
    expect([nameOf(focused()), root.querySelector('.zoom').textContent]).to.deep.equal([
      'Zoom level',
      '110%',
    ]);
  });
});
