import { expect } from '@open-wc/testing';
import { parseMarkup } from 'ui-ribbon/markup';
import { openEditor } from '../support/editor.js';
import { catchDownloads } from '../support/files.js';
import { svg } from '../support/markup.js';
import {
  allowClipboard,
  box,
  button,
  byRole,
  click,
  drag,
  hover,
  isDisabled,
  item,
  names,
  press,
  queryRole,
  rightClick,
  shown,
  tab,
  textOf,
  type,
  until,
} from '../support/page.js';

describe('the editor example', () => {
  it('has faultless markup whose icons all exist', async () => {
    const { definition, diagnostics } = parseMarkup(
      await (await fetch('/examples/editor/ribbon.xml')).text(),
    );
    expect(diagnostics.filter(({ severity }) => severity !== 'info')).to.deep.equal([]);
    for (const { icon } of definition.commands.filter((command) => command.icon)) {
      for (const style of ['regular', 'filled']) {
        const file = icon.replace(/^accent:(.*)/, `$1_${style}.svg`);
        expect((await fetch(`/node_modules/@fluentui/svg-icons/icons/${file}`)).status, file).to.equal(200);
      }
    }
  });

  it('writes and formats a document', async () => {
    const { editor } = await openEditor('');
    await type('Plain ');
    await click(button('Bold'));
    await type('strong');
    await click(button('Center'));
    await press('Enter');
    await click(button('Bold'));
    await click(button('Bullets'));
    await type('point');
    expect(editor.getHTML()).to.match(
      /^<p style="text-align: center;">Plain <strong>strong<\/strong><\/p><ul><li><p[^>]*>point<\/p>/,
    );
  });

  it('has Bold, Undo and Cut follow the selection', async () => {
    await openEditor('<p>ab<strong>cd</strong></p>');
    const states = () =>
      [button('Bold').ariaPressed, isDisabled(button('Undo')), isDisabled(button('Cut'))].join();
    await press('ArrowLeft', 'ArrowLeft', 'ArrowLeft');
    await until(() => states() === 'false,true,true');
    await press('End', 'Shift+ArrowLeft');
    await until(() => states() === 'true,true,false');
    await click(button('Bold'));
    await until(() => states() === 'false,false,false');
    await click(button('Undo'));
    await until(() => states() === 'true,true,false');
  });

  it('cuts and pastes, with or without formatting', async () => {
    await allowClipboard();
    const { editor } = await openEditor('<p><em>word</em></p>');
    await press('End', 'Shift+Home');
    await until(() => !isDisabled(button('Cut')));
    await click(button('Cut'));
    expect(editor.getText()).to.equal('');
    await click(button('More options for Paste'));
    await click(item('Paste text only'));
    await until(() => editor.getText() === 'word');
    await click(button('Paste'));
    await until(() => editor.getHTML() === '<p>word<em>word</em></p>');
  });

  it('inserts a link and a table', async () => {
    const { editor } = await openEditor('');
    await click(tab('Insert'));
    await click(button('Link'));
    await type('https://example.com');
    await press('Enter');
    await until(() => editor.getHTML().includes('href="https://example.com"'));
    await click(button('Table'));
    await hover(byRole('option', '4 × 2 table'));
    expect(names('group')).to.include('4 × 2 table');
    await click(byRole('option', '4 × 2 table'));
    const rows = [...editor.view.dom.querySelectorAll('tr')];
    expect(rows.map(({ cells }) => cells.length)).to.deep.equal([4, 4]);
  });

  it('asks before New discards changes', async () => {
    const { editor } = await openEditor('<p>Precious</p>');
    for (const [answer, left] of [
      ['Cancel', 'Precious'],
      ['OK', ''],
    ]) {
      await click(button('File'));
      await click(item('New'));
      await click(button(answer));
      await until(() => editor.getText() === left);
    }
  });

  it('keeps its Quick Access Toolbar for the next visit', async () => {
    const first = await openEditor();
    await rightClick(button('Center'));
    await click(item('Add to Quick Access Toolbar'));
    first.root.remove();
    await openEditor();
    expect(names('button', byRole('toolbar', 'Quick Access Toolbar'))).to.include('Center');
  });

  it('offers a mini toolbar on selected text', async () => {
    const { editor } = await openEditor('<p>word</p>');
    const { left, right, top } = box(editor.view.dom.firstElementChild);
    await drag([left + 1, top + 8], [right - 10, top + 8]);
    await click(button('Italic', byRole('toolbar', 'Mini toolbar')));
    expect(editor.getHTML()).to.equal('<p><em>word</em></p>');
  });

  it('shows the Table and Picture tabs where they apply', async () => {
    const { editor } = await openEditor(
      `<table><tr><td>cell</td></tr></table><img width="50" src="${svg('red')}"><p>end</p>`,
    );
    await click(editor.view.dom.querySelector('td'));
    await click(await until(() => queryRole('tab', 'Table')));
    await click(button('Row below'));
    expect(editor.view.dom.querySelectorAll('tr')).to.have.length(2);
    await click(editor.view.dom.querySelector('img'));
    await click(await until(() => queryRole('tab', 'Picture')));
    await click(button('Small'));
    expect([names('tab').slice(3), editor.view.dom.querySelector('img').width]).to.deep.equal([
      ['Picture'],
      160,
    ]);
  });

  it('has a print preview mode', async () => {
    const { editor } = await openEditor();
    await click(button('File'));
    await click(item('Print preview'));
    expect([names('tab'), editor.isEditable]).to.deep.equal([['Print preview'], false]);
    await click(button('Close preview'));
    expect([names('tab'), editor.isEditable]).to.deep.equal([['Home', 'Insert', 'View'], true]);
  });

  it('reopens a recent document', async () => {
    catchDownloads();
    const { editor } = await openEditor('<p>Worth <em>keeping</em></p>');
    for (const name of ['Save', 'New', 'Document']) {
      await click(button('File'));
      await click(item(name));
    }
    expect(editor.getHTML()).to.equal('<p>Worth <em>keeping</em></p>');
  });

  const previews = {
    'a style': [() => hover(byRole('option', 'Heading 1')), () => byRole('option', 'Heading 2'), /^<h2/],
    'a line spacing': [
      async () => (await click(button('Line spacing')), hover(byRole('option', '3.0'))),
      () => byRole('option', '2.0'),
      /line-height: 2;/,
    ],
    'a size': [
      async () => (await click(button('More options for Font size')), hover(byRole('option', '20'))),
      () => byRole('option', '14'),
      /14pt/,
    ],
    'a family': [
      async () => (await click(button('More options for Font family')), hover(byRole('option', 'serif'))),
      () => byRole('option', 'monospace'),
      /monospace/,
    ],
    'a colour': [
      async () => (
        await click(button('More options for Text highlight color')),
        hover(byRole('menuitemradio', 'Red'))
      ),
      () => byRole('menuitemradio', 'Cyan'),
      /background-color/,
    ],
  };
  for (const [name, [rest, other, result]] of Object.entries(previews)) {
    it(`previews ${name} with no trace in the undo history`, async () => {
      const { editor } = await openEditor('<p>word</p>');
      editor.commands.selectAll();
      await rest();
      expect(editor.getHTML()).not.to.equal('<p>word</p>');
      await hover([1300, 700]);
      expect([editor.getHTML(), editor.can().undo()]).to.deep.equal(['<p>word</p>', false]);

      await click(other());
      expect(editor.getHTML()).to.match(result);
      await click(button('Undo'));
      expect([editor.getHTML(), editor.can().undo()]).to.deep.equal(['<p>word</p>', false]);
    });
  }

  it('keeps what is typed during a preview, and grows mixed sizes each by itself', async () => {
    const { editor } = await openEditor('<p><span style="font-size: 20pt">big</span> small</p>');
    await hover(byRole('option', 'Heading 1'));
    await type('!');
    await hover([1300, 700]);
    editor.commands.selectAll();
    await until(() => byRole('combobox', 'Font size').value === '');
    await click(button('Grow font'));
    expect(editor.getHTML()).to.equal(
      '<p><span style="font-size: 21pt;">big</span><span style="font-size: 12pt;"> small!</span></p>',
    );
  });

  it('zooms and hides the status bar', async () => {
    const { root } = await openEditor();
    await click(tab('View'));
    await click(button('Zoom in'));
    expect(root.querySelector('.zoom').textContent).to.equal('110%');
    await click(byRole('checkbox', 'Status bar'));
    expect(root.querySelector('.status-bar').checkVisibility()).to.be.false;
  });
});

describe('the editor example’s tools', () => {
  it('paint the formatting of one place on the next selection, once', async () => {
    const { editor } = await openEditor('<p><strong><em>One</em></strong></p><p><u>Two</u></p><p>Three</p>');
    editor.commands.setTextSelection(2);
    await click(button('Format painter'));
    expect(button('Format painter').ariaPressed).to.equal('true');
    await press('ArrowDown', 'Home', 'Shift+End');
    await until(() => button('Format painter').ariaPressed === 'false');
    await press('ArrowDown', 'Home', 'Shift+End');
    expect(editor.getHTML()).to.equal(
      '<p><strong><em>One</em></strong></p><p><strong><em>Two</em></strong></p><p>Three</p>',
    );
  });

  it('name their shortcuts in their tooltips, and Ctrl+B works once', async () => {
    const { editor } = await openEditor('');
    for (const [name, keys] of Object.entries({ Bold: 'Ctrl+B', Paste: 'Ctrl+V', Bullets: 'Ctrl+Shift+8' })) {
      await hover(button(name));
      await until(() => shown('[role=tooltip]').some((tip) => textOf(tip).includes(`${name} (${keys})`)));
    }
    await press('Control+b');
    await type('x');
    expect(editor.getHTML()).to.equal('<p><strong>x</strong></p>');
  });

  it('include underline and colours in the mini toolbar', async () => {
    const { ribbon } = await openEditor();
    ribbon.framework.getView('mapSelection').showAtLocation(300, 300);
    expect(names('button', byRole('toolbar', 'Mini toolbar'))).to.include.members([
      'Underline',
      'Text color',
      'Text highlight color',
    ]);
  });

  it('start the backstage on the document’s figures while no document is recent', async () => {
    await openEditor();
    await click(button('File'));
    expect(textOf(shown('.info')[0])).to.match(/^Name Document Words \d+/);
  });
});
