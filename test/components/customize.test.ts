import { expect } from '@open-wc/testing';
import { catchDownloads, offerFile } from '../support/files.js';
import { buttons, markup } from '../support/markup.js';
import {
  afterTest,
  button,
  byRole,
  click,
  doubleClick,
  focused,
  isDisabled,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  tab,
  type,
  until,
} from '../support/page.js';
import { copies, quickAccess } from '../support/quick-access.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

const RIBBON = {
  groups: '<Group #Clip><Button #Cut/><Button #Paste/></Group><Group #Font><ToggleButton #Bold/></Group>',
  tabs: '<Tab #View><Group #Scale><Button #Zoom/></Group></Tab>',
  ribbon: quickAccess('<Button #Cut/>'),
};
const fixture = async () => (await fetch('/test/fixtures/settings-v1-customized.json')).text();
const isOpen = () => shown('dialog').length === 1;
const optionsOf = (list) => names('option', byRole('listbox', list));
const groups = () => names('group', byRole('tabpanel'));

const nameField = () => shown('input[aria-label=Name]')[0];

async function openToolbarPane() {
  await click(button('Customize Quick Access Toolbar'));
  await click(item('More commands...'));
}

async function openTabsPane() {
  await rightClick(shown('[role=tab]')[0]);
  await click(item('Customize the Ribbon...'));
}

describe('the Customize dialog', () => {
  it('finds, adds, orders and removes the commands of the toolbar', async () => {
    const { ribbon, editor } = await mount(RIBBON);
    selectFirstWord(editor);
    await openToolbarPane();
    expect(optionsOf('Commands')).to.deep.equal(['Bold', 'Clip', 'Font', 'Paste', 'Scale', 'Zoom']);
    await expect(ribbon).to.be.accessible();
    await doubleClick(byRole('option', 'Bold'));
    await click(shown('input')[0]);
    await type('ZOO');
    expect(optionsOf('Commands')).to.deep.equal(['Zoom']);
    await click(button('Add'));
    await click(button('Move up'));
    await click(byRole('option', 'Cut'));
    await click(button('Remove'));
    expect(copies()).to.deep.equal(['Cut']);
    await click(button('OK'));
    expect([copies(), focused() === editor, String(getSelection())]).to.deep.equal([
      ['Zoom', 'Bold'],
      true,
      'Some',
    ]);
  });

  it('hides, renames and orders tabs and groups, and the application still sees its own labels', async () => {
    const { ribbon, framework } = await mount(RIBBON);
    await openTabsPane();
    expect(names('treeitem')).to.deep.equal(['Home', 'Clip', 'Font', 'View', 'Scale']);
    await expect(ribbon).to.be.accessible();
    await click(byRole('treeitem', 'Font'));
    await click(button('Move up'));
    expect(isDisabled(button('Move up'))).to.be.true;
    await click(nameField());
    await type('A & B');
    await click(byRole('treeitem', 'View').querySelector('.box'));
    await click(button('OK'));
    expect([names('tab'), groups()]).to.deep.equal([['Home'], ['A & B', 'Clip']]);
    expect(framework.getUICommandProperty('Font', 'Label')).to.equal('Font');
  });

  it('works by keyboard and keytips alone, keeps focus inside, and holds back shortcuts', async () => {
    const { editor, ran } = await mount({
      ...RIBBON,
      commands: { Bold: 'LabelTitle="Bold" web:Shortcut="F2"' },
    });
    editor.focus();
    await press('F10', '0', 'z', 'm');
    await press('F2', 'Tab', 'p', 'Enter');
    await press('F10', 't', 'F10', 'l', '2', 'ArrowDown', ' ');
    const stops = new Set();
    for (let count = 0; count < 20; count++) stops.add((await press('Tab'), focused()));
    expect(stops.size).to.equal(17);
    await press('F10', 'o');
    expect([copies(), groups(), ran, focused() === editor]).to.deep.equal([
      ['Cut', 'Paste'],
      ['Font'],
      [],
      true,
    ]);
  });

  it('changes nothing on Cancel or Escape', async () => {
    const { framework } = await mount(RIBBON);
    const before = framework.getView(0).saveSettings();
    for (const leave of [() => click(button('Cancel')), () => press('Escape')]) {
      await openTabsPane();
      await press(' ');
      await leave();
      expect([isOpen(), framework.getView(0).saveSettings()]).to.deep.equal([false, before]);
    }
  });

  it('stops adding at twenty commands', async () => {
    const { framework } = await mount({ controls: buttons(22), ribbon: quickAccess(buttons(19)) });
    await openToolbarPane();
    await click(button('Add'));
    expect(isDisabled(button('Add'))).to.be.true;
    await click(button('OK'));
    expect(framework.getUICommandProperty('Toolbar', 'ItemsSource').getCount()).to.equal(20);
  });

  it('exports, resets and imports, and says so when a file is not settings', async () => {
    const { framework } = await mount(RIBBON);
    framework.getView(0).loadSettings(await fixture());
    await painted();
    const nextDownload = catchDownloads();
    await openTabsPane();
    await click(button('Export...'));
    const exported = await nextDownload();
    await click(button('Reset'));
    await click(button('OK'));
    expect([names('tab'), copies()]).to.deep.equal([['Home', 'View'], ['Cut']]);
    expect(JSON.parse(framework.getView(0).saveSettings()).tabs).to.be.undefined;

    await openTabsPane();
    offerFile(new File(['{"version": 1, "tabs": [7]}'], 'odd.json'));
    await click(button('Import...'));
    expect((await until(() => queryRole('alert'))).textContent).to.match(/^odd.json does not/);
    offerFile(exported);
    await click(button('Import...'));
    await until(() => !queryRole('alert'));
    await click(button('OK'));
    expect([names('tab'), copies()]).to.deep.equal([['Look & feel', 'Home'], ['Zoom']]);
  });

  it('is kept with the settings, and survives new markup', async () => {
    localStorage.setItem('customized', await fixture());
    afterTest(() => localStorage.clear());
    const { ribbon, framework } = await mount(RIBBON, {
      page: `<ui-ribbon storage-key="customized"></ui-ribbon>${EDITOR}`,
    });
    await openTabsPane();
    await click(byRole('treeitem', 'Clip').querySelector('.box'));
    await click(button('OK'));
    const stored = JSON.parse(localStorage.getItem('customized'));
    expect([stored.tabs.map(({ name }) => name), stored.quickAccessToolbar.items]).to.deep.equal([
      ['View', 'Later', 'Home'],
      ['Gone', 'Zoom'],
    ]);

    await framework.loadUI(
      markup({
        ...RIBBON,
        groups: `${RIBBON.groups}<Group #New><Button #Gone/></Group>`,
        tabs: `<Tab #Fresh/>${RIBBON.tabs}<Tab #Later/>`,
      }),
    );
    ribbon.selectedTab = 'Home';
    await painted();
    expect([names('tab'), groups(), copies()]).to.deep.equal([
      ['Look & feel', 'Home', 'Fresh'],
      ['<b>Type</b>', 'New', 'Clip'],
      ['Gone', 'Zoom'],
    ]);
  });

  it('is not offered with customize="off", or where the application has its own', async () => {
    const { ribbon, framework, ran } = await mount(RIBBON, {
      page: '<ui-ribbon customize="off"></ui-ribbon>',
    });
    const isOffered = async () => {
      await rightClick(tab('Home'));
      const found = names('menuitem').includes('Customize the Ribbon...');
      await press('Escape');
      return found;
    };
    expect(await isOffered()).to.be.false;
    ribbon.customize = 'on';
    await painted();
    expect(await isOffered()).to.be.true;
    await framework.loadUI(
      markup({
        ...RIBBON,
        ribbon: quickAccess('<Button #Cut/>', 'CustomizeCommandName="Own"'),
        commands: { Own: '' },
      }),
    );
    await painted();
    expect(await isOffered()).to.be.false;
    await openToolbarPane();
    expect([isOpen(), ran]).to.deep.equal([false, ['Own']]);
  });
});

describe('tabs and groups of the user’s own', () => {
  const stored = { page: '<ui-ribbon search storage-key="own"></ui-ribbon>' };
  const commands = () => names('button', byRole('tabpanel'));
  beforeEach(() => afterTest(() => localStorage.clear()));

  async function makeTab(name: string, ...contents: string[]) {
    await openTabsPane();
    await click(button('New tab'));
    await type(name);
    for (const command of contents) await doubleClick(byRole('option', command));
  }

  it('are made, named and filled in the dialog, run their commands, and come back on the next visit', async () => {
    const first = await mount(RIBBON, stored);
    await makeTab('R & D', 'Zoom', 'Bold', 'Cut');
    expect(optionsOf('Commands')).to.deep.equal(['Paste']);
    await click(button('Move up'));
    await expect(first.ribbon).to.be.accessible();
    await click(button('OK'));
    expect(names('tab')).to.deep.equal(['Home', 'R & D', 'View']);
    first.container.remove();

    const { ran, created, set } = await mount(RIBBON, stored);
    await click(tab('R & D'));
    expect([groups(), commands()]).to.deep.equal([['New group'], ['Zoom', 'Cut', 'Bold']]);
    await click(button('Bold'));
    await set('Zoom', 'Enabled', false);
    expect([ran, isDisabled(button('Zoom'))]).to.deep.equal([['Bold'], true]);
    expect(created.filter((name) => name.startsWith('custom'))).to.deep.equal([]);
    await click(tab('Home'));
    expect(button('Bold').ariaPressed).to.equal('true');
  });

  it('take a command that is added while one of the application’s groups is selected', async () => {
    await mount(RIBBON);
    await openTabsPane();
    await click(byRole('treeitem', 'Clip'));
    await click(byRole('option', 'Zoom'));
    await click(button('Add'));
    await click(button('OK'));
    expect([groups(), commands()]).to.deep.equal([
      ['Clip', 'New group', 'Font'],
      ['Cut', 'Paste', 'Zoom', 'Bold'],
    ]);
  });

  it('can be removed, unlike the application’s, and Cancel makes none', async () => {
    await mount(RIBBON);
    await makeTab('Mine', 'Zoom');
    await press('Escape');
    expect(names('tab')).to.deep.equal(['Home', 'View']);
    await makeTab('Mine', 'Zoom');
    await click(button('OK'));
    await click(tab('Mine'));
    await openTabsPane();
    expect(isDisabled(button('Remove'))).to.be.true;
    await click(byRole('treeitem', 'Mine'));
    await click(button('Remove'));
    await click(button('OK'));
    expect([names('tab'), groups()]).to.deep.equal([
      ['Home', 'View'],
      ['Clip', 'Font'],
    ]);
  });

  it('open from stored settings, show in every mode, and keep a command that is away for its return', async () => {
    const { framework } = await mount(RIBBON);
    const saved = await (await fetch('/test/fixtures/settings-v1-own-tabs.json')).text();
    expect(framework.getView(0).loadSettings(saved)).to.be.true;
    await painted();
    await click(tab('Mine'));
    expect(commands()).to.deep.equal(['Zoom', 'Cut']);
    await framework.loadUI(markup({ controls: '<Button #Cut/><Button #Later/>' }));
    framework.setModes([5]);
    await painted();
    expect([names('tab'), commands()]).to.deep.equal([['Mine'], ['Later', 'Cut']]);
    expect(JSON.parse(framework.getView(0).saveSettings()).tabs).to.deep.equal(JSON.parse(saved).tabs);
  });

  it('are refused in settings whose list of commands is damaged', async () => {
    const { framework } = await mount(RIBBON);
    const tabs = [{ name: 'a', custom: true, groups: [{ name: 'b', custom: true, controls: [7] }] }];
    expect(framework.getView(0).loadSettings(JSON.stringify({ version: 1, tabs }))).to.be.false;
  });
});
