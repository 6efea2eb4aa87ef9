import { expect } from '@open-wc/testing';
import { markup } from '../support/markup.js';
import {
  box,
  button,
  byRole,
  click,
  focused,
  focusedName,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  type,
  until,
} from '../support/page.js';
import { copies } from '../support/quick-access.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

const backstage = (recent = '') => ({
  controls: '<Button #Cut/>',
  ribbon: `<Ribbon.ApplicationMenu><ApplicationMenu #File web:Style="Backstage">${recent}<MenuGroup>
    <Button #Info web:Page="info"/><Button #Save/><Button #Print web:Page="print"/>
    <DropDownButton #Share><Button #Mail/></DropDownButton></MenuGroup></ApplicationMenu></Ribbon.ApplicationMenu>`,
});
const RECENT = '<ApplicationMenu.RecentItems><RecentItems #Recent/></ApplicationMenu.RecentItems>';
const pageWith = (attributes = '') =>
  `<ui-ribbon ${attributes}><p slot="info">Two pages</p><div slot="print"><input aria-label="Copies"><button>Go</button></div></ui-ribbon>${EDITOR}`;

async function open(parts = backstage(), options = {}) {
  const mounted = await mount(parts, { page: pageWith(), ...options });
  const changes = [];
  mounted.ribbon.addEventListener('ribbon-backstage-change', ({ detail }) => changes.push(detail));
  selectFirstWord(mounted.editor);
  await click(button('File'));
  return { ...mounted, changes };
}

const isOpen = () => shown('dialog').length === 1;
const pages = () => shown('ui-ribbon > [slot]').map(({ slot }) => slot);

describe('the backstage', () => {
  it('fills the window, and shows one page at a time without running its command', async () => {
    const { ribbon, ran, changes } = await open();
    const { width, height } = box(shown('dialog')[0]);
    expect([width, height]).to.deep.equal([document.documentElement.clientWidth, innerHeight]);
    expect([pages(), item('Info').ariaCurrent]).to.deep.equal([['info'], 'page']);
    await click(item('Print'));
    expect([pages(), item('Info').ariaCurrent, ran]).to.deep.equal([['print'], null, []]);
    expect(changes).to.deep.equal([
      { open: true, page: 'info' },
      { open: true, page: 'print' },
    ]);
    await expect(ribbon).to.be.accessible();
  });

  for (const [way, leave] of Object.entries({
    Escape: () => press('Escape'),
    Back: () => click(button('Back')),
    'a command': () => click(item('Save')),
  })) {
    it(`gives the page its focus and selection back after ${way}`, async () => {
      const { editor, changes } = await open();
      await click(item('Print'));
      await click(shown('input')[0]);
      await type('2');
      await leave();
      expect([isOpen(), focused() === editor, String(getSelection())]).to.deep.equal([false, true, 'Some']);
      expect(changes.at(-1)).to.deep.equal({ open: false, page: undefined });
    });
  }

  it('keeps focus inside, in both directions', async () => {
    await open();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    const stops = [];
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab']) {
      await press(key);
      stops.push(focusedName());
    }
    expect(stops).to.deep.equal(['Copies', 'Go', 'Back', 'Print', 'Back', 'Go', 'Copies', 'Print']);
  });

  it("leaves a page's field its own keys", async () => {
    const { ran } = await open();
    await click(item('Print'));
    await press('ArrowRight');
    await type('ps');
    await press('Home', 'x');
    expect([focused().value, ran, isOpen()]).to.deep.equal(['xps', [], true]);
  });

  it('closes a submenu first on Escape', async () => {
    const { ran } = await open();
    await click(item('Share'));
    await press('Escape');
    expect([queryRole('menuitem', 'Mail'), isOpen()]).to.deep.equal([undefined, true]);
    await click(item('Share'));
    await click(item('Mail'));
    expect([ran, isOpen()]).to.deep.equal([['Mail'], false]);
  });

  it('starts on the recent items, and reports a pin when it closes', async () => {
    const { ribbon, calls } = await open(backstage(RECENT), {
      answers: { Recent: { RecentItems: [{ label: 'Letter' }, { label: 'Budget' }] } },
    });
    expect(pages()).to.deep.equal([]);
    await expect(ribbon).to.be.accessible();
    await click(byRole('menuitemcheckbox', 'Pin Budget'));
    await click(item('Letter'));
    expect(calls.map(([, , key]) => key).sort()).to.deep.equal(['RecentItems', 'SelectedItem']);
    expect(isOpen()).to.be.false;
  });

  it('works by keytips, which Alt brings back inside it', async () => {
    const { ran, editor } = await mount(backstage(), { page: pageWith() });
    editor.focus();
    await press('F10', 'f', 'p');
    expect(pages()).to.deep.equal(['print']);
    await press('F10', 'i');
    expect(pages()).to.deep.equal(['info']);
    await press('F10', 'Escape', 'Escape');
    expect([isOpen(), focused() === editor, ran]).to.deep.equal([false, true, []]);
  });

  it("opens at a page from that page's copy on the toolbar, and from code", async () => {
    const { ribbon, ran } = await open();
    await rightClick(item('Print'));
    await click(item('Add to Quick Access Toolbar'));
    await until(() => copies().length);
    await click(button('Print'));
    expect([pages(), ran]).to.deep.equal([['print'], []]);
    ribbon.hideBackstage();
    ribbon.showBackstage('info');
    await painted();
    expect(pages()).to.deep.equal(['info']);
    expect(() => ribbon.showBackstage('nope')).to.throw(/no page "nope"/);
  });

  it('leaves a page whose button is disabled, and is gone with its markup', async () => {
    const { set, framework, editor, changes } = await open();
    await set('Info', 'Enabled', false);
    expect(pages()).to.deep.equal(['print']);
    await framework.loadUI(markup({ controls: '<Button #Cut/>' }));
    await click(editor);
    expect([isOpen(), focused() === editor, changes.at(-1).open]).to.deep.equal([false, true, false]);
  });

  it('has its commands at the right in a right-to-left page, in the simplified layout too', async () => {
    await open(backstage(), { page: pageWith('dir="rtl" layout="simplified"') });
    expect(box(item('Info')).left).to.be.above(box(shown('[slot=info]')[0]).right);
    await press('ArrowDown', 'ArrowDown', 'Enter', 'ArrowLeft');
    expect([focusedName(), names('menu')]).to.deep.equal(['Copies', ['File']]);
  });
});
