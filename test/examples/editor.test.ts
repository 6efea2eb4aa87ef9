import { expect } from '@open-wc/testing';
import { parseMarkup } from 'ui-ribbon/markup';
import { openEditor } from '../support/editor.js';
import {
  button,
  byRole,
  click,
  devtools,
  isDisabled,
  item,
  press,
  tab,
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
      expect((await fetch(`/node_modules/@fluentui/svg-icons/icons/${icon}`)).status, icon).to.equal(200);
    }
  });

  it('writes and formats a document', async () => {
    const { editor } = await openEditor('');
    await type('Plain ');
    await click(button('Bold'));
    await type('strong');
    await click(button('Centre'));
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
    await devtools('Browser.grantPermissions', {
      permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
    });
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
    expect(editor.getHTML()).to.include('<table');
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

  it('zooms and hides the status bar', async () => {
    const { root } = await openEditor();
    await click(tab('View'));
    await click(button('Zoom in'));
    expect(root.querySelector('.zoom').textContent).to.equal('110%');
    await click(byRole('checkbox', 'Status bar'));
    expect(root.querySelector('.status-bar').checkVisibility()).to.be.false;
  });
});
