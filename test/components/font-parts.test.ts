import { expect } from '@open-wc/testing';
import { parseMarkup } from 'ui-ribbon/markup';
import { markup } from '../support/markup.js';
import {
  button,
  byRole,
  click,
  focusedName,
  isDisabled,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  tab,
  type,
  until,
} from '../support/page.js';
import { addToToolbar, copies, toolbar } from '../support/quick-access.js';
import { EDITOR, mount } from '../support/ribbon.js';

const RIBBON = { controls: '<FontControl #Font FontType="RichFont"/>' };
const changes = (calls) => calls.map(([name, , , , { changedProperties }]) => [name, changedProperties]);
const withToolbar = (...items: string[]) => JSON.stringify({ version: 1, quickAccessToolbar: { items } });

describe('each part of a font control', () => {
  it('goes on the Quick Access Toolbar alone, and the application hears only of the font', async () => {
    const { framework, calls, created, set } = await mount(RIBBON);
    await addToToolbar(button('Bold'));
    expect(JSON.parse(framework.getView(0).saveSettings()).quickAccessToolbar.items).to.deep.equal([
      'Font.bold',
    ]);
    expect(names('button', toolbar())).to.deep.equal(['Bold', 'Customize Quick Access Toolbar']);
    await click(button('Bold', toolbar()));
    expect(changes(calls)).to.deep.equal([['Font', { bold: 'set' }]]);
    expect(button('Bold', byRole('tabpanel')).ariaPressed).to.equal('true');
    expect(created.filter((name) => name.includes('.'))).to.deep.equal([]);
    await set('Font', 'Enabled', false);
    expect(isDisabled(button('Bold', toolbar()))).to.be.true;
    await set('Font', 'Visible', false);
    expect(copies()).to.deep.equal([]);
  });

  it('opens from saved settings, beside a whole control that can still be removed', async () => {
    const { framework } = await mount(RIBBON);
    framework.getView(0).loadSettings(withToolbar('Font', 'Font.size'));
    await painted();
    expect(copies()).to.deep.equal(['Font', 'Font.size']);
    await rightClick(button('Italic', toolbar()));
    await click(item('Remove from Quick Access Toolbar'));
    expect(copies()).to.deep.equal(['Font.size']);
  });

  it('is offered by the Customize dialog, in place of the whole', async () => {
    await mount({ controls: '<FontControl #Font/>' });
    await rightClick(tab('Home'));
    await click(item('Customize the Ribbon...'));
    expect(names('option').join()).to.equal('Bold,Font family,Font size,Italic,Strikethrough,Underline');
  });

  it('is run by search from the overflow menu, or opened there', async () => {
    const page = '<ui-ribbon search layout="simplified" style="width: 200px"></ui-ribbon>';
    const { calls } = await mount(RIBBON, { page });
    await press('Alt+q');
    await type('supers');
    await press('Enter');
    expect(changes(calls)).to.deep.equal([['Font', { verticalPositioning: 'superscript' }]]);
    await press('Alt+q');
    await type('text color');
    await press('Enter');
    await until(() => queryRole('group', 'Theme colors'));
  });

  it('takes a shortcut and a label from a command of its name, and can be hidden', async () => {
    const parts = { ...RIBBON, commands: { 'Font.bold': 'LabelTitle="Heavy" web:Shortcut="Mod+B"' } };
    expect(parseMarkup(markup(parts)).diagnostics.filter(({ severity }) => severity !== 'info')).to.be.empty;
    const { calls, editor, set } = await mount(parts, { page: `<ui-ribbon></ui-ribbon>${EDITOR}` });
    editor.focus();
    await press('Control+b');
    expect([changes(calls), button('Heavy').ariaPressed]).to.deep.equal([
      [['Font', { bold: 'set' }]],
      'true',
    ]);
    await set('Font.subscript', 'Visible', false);
    expect(names('button')).not.to.include('Subscript');
  });

  it('leaves its name to a control of the application that has it', async () => {
    const { framework, ran } = await mount({});
    const controls = [
      { type: 'fontControl', command: 'font' },
      { type: 'button', name: 'font.bold', label: 'Mine' },
    ];
    await framework.loadUI({ tabs: [{ groups: [{ controls }] }] });
    await painted();
    for (const name of ['Mine', 'Bold']) await click(button(name));
    expect(ran).to.deep.equal(['font.bold', 'font']);
  });

  it('keeps its focus through a load', async () => {
    const { framework } = await mount(RIBBON);
    button('Italic').focus();
    await framework.loadUI(markup({ controls: `${RIBBON.controls}<Button #More/>` }));
    await painted();
    expect(focusedName()).to.equal('Italic');
  });
});
