import { expect } from '@open-wc/testing';
import { buttons, ICON, markup, split, svg } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byCommand,
  byRole,
  click,
  focusedName,
  isDisabled,
  item,
  nameOf,
  names,
  painted,
  press,
  rightClick,
  shown,
  tab,
  until,
} from '../support/page.js';
import { addToToolbar, copies, quickAccess, toolbar } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const MENU =
  '<SplitButton.MenuGroups><MenuGroup #Heading><Button #Special/></MenuGroup><MenuGroup><Button #Text/></MenuGroup></SplitButton.MenuGroups>';
const RIBBON = {
  controls: `${split('More', '<Button #Paste/>', MENU)}<Button #Cut/><ToggleButton #Bold/><CheckBox #Ruler/>`,
  ribbon: quickAccess(
    '<Button #Save/><Button #Print ApplicationDefaults.IsChecked="false"/>',
    'CustomizeCommandName="Customize"',
  ),
  commands: { Customize: '' },
};
const panel = () => byRole('tabpanel');
const openMenu = () => click(button('Customize Quick Access Toolbar'));
const menuItems = () => shown('[role^=menuitem]').map(nameOf);
const check = (name: string) => byRole('menuitemcheckbox', name);

describe('the Quick Access Toolbar', () => {
  it('starts above the tabs with the checked defaults, which need be nowhere else', async () => {
    const { ribbon, ran, logged } = await mount(RIBBON);
    expect(copies()).to.deep.equal(['Save']);
    expect(box(toolbar()).bottom).to.be.at.most(box(tab('Home')).top);
    await click(button('Save'));
    expect([ran, logged[0].location, logged[0].parentCommandName]).to.deep.equal([
      ['Save'],
      'qat',
      'Toolbar',
    ]);
    await expect(ribbon).to.be.accessible();
  });

  it('has a menu of every default, then the options', async () => {
    const { ran, logged } = await mount(RIBBON);
    await openMenu();
    expect(menuItems()).to.deep.equal([
      'Save',
      'Print',
      'Show below the Ribbon',
      'More commands...',
      'Minimize the Ribbon',
    ]);
    expect([check('Save').ariaChecked, check('Print').ariaChecked, logged]).to.deep.equal([
      'true',
      'false',
      [],
    ]);
    await click(check('Print'));
    await openMenu();
    await click(check('Save'));
    await openMenu();
    await press('m');
    expect([copies(), ran]).to.deep.equal([['Print'], ['Customize']]);
  });

  it('offers "More commands" only when there is a dialog behind it', async () => {
    await mount(
      { ribbon: quickAccess('<Button #Save/>') },
      { page: '<ui-ribbon customize="off"></ui-ribbon>' },
    );
    await openMenu();
    expect(menuItems()).not.to.include('More commands...');
  });

  it('moves below the ribbon and back', async () => {
    const { framework } = await mount(RIBBON);
    await openMenu();
    await press('s');
    expect([
      framework.getView(0).quickAccessToolbarDock,
      box(toolbar()).top >= box(panel()).bottom,
    ]).to.deep.equal(['bottom', true]);
    await rightClick(tab('Home'));
    await click(item('Show Quick Access Toolbar above the Ribbon'));
    expect(box(toolbar()).bottom).to.be.at.most(box(tab('Home')).top);
  });

  it('takes a control, a menu item or a group by right click, once each, and gives them up likewise', async () => {
    const { ran } = await mount(RIBBON);
    await addToToolbar(button('Cut'));
    await click(button('More options for Paste'));
    await addToToolbar(item('Text'));
    await addToToolbar(shown('.caption')[0]);
    expect([copies(), ran]).to.deep.equal([['Save', 'Cut', 'Text', 'Main'], []]);

    await click(button('Main', toolbar()));
    await click(button('Bold', byCommand('Main', toolbar())));
    await rightClick(button('Cut', panel()));
    expect([ran, isDisabled(item('Add to Quick Access Toolbar'))]).to.deep.equal([['Bold'], true]);
    await rightClick(button('Cut', toolbar()));
    await press('r');
    expect(copies()).to.deep.equal(['Save', 'Text', 'Main']);
  });

  it('appears in a ribbon that declares none, when the user adds by keyboard', async () => {
    await mount({ controls: '<Button #Cut/>' });
    button('Cut').focus();
    await press('Shift+F10');
    expect(focusedName()).to.equal('Add to Quick Access Toolbar');
    await press('Enter');
    expect(copies()).to.deep.equal(['Cut']);
  });

  const splitParts = {
    'its button half takes the button item': ['Paste', () => button('Paste')],
    'its arrow takes the whole': ['More', () => button('More options for Paste')],
    'a heading in its menu takes the whole': [
      'More',
      async () => (await click(button('More options for Paste')), shown('.heading')[0]),
    ],
    'a separator in its menu takes the whole': [
      'More',
      async () => (
        await click(button('More options for Paste')),
        [box(byRole('separator')).x + 30, box(byRole('separator')).y]
      ),
    ],
  };
  for (const [name, [added, find]] of Object.entries(splitParts)) {
    it(`of a split button, ${name}`, async () => {
      await mount(RIBBON);
      await addToToolbar(await find());
      expect(copies()).to.deep.equal(['Save', added]);
    });
  }

  it('shows copies that are the full control, small, and share its state', async () => {
    const { ran, set } = await mount(RIBBON);
    for (const target of [button('More options for Paste'), button('Bold'), byRole('checkbox')])
      await addToToolbar(target);
    await click(byRole('checkbox', 'Ruler', toolbar()));
    await click(button('Bold', panel()));
    await click(button('More options for Paste', toolbar()));
    await click(item('Special'));
    expect([
      byRole('checkbox', 'Ruler', panel()).ariaChecked,
      button('Bold', toolbar()).ariaPressed,
    ]).to.deep.equal(['true', 'true']);
    expect(ran).to.deep.equal(['Ruler', 'Bold', 'Special']);

    await set('Bold', 'Label', 'Heavy');
    await set('Bold', 'SmallImage', svg('red'));
    const image = button('Heavy', toolbar()).querySelector('img');
    expect([image.src, box(image).width]).to.deep.equal([svg('red'), 16]);
  });

  it('holds 20 at most, and puts those that do not fit behind a button', async () => {
    const { ribbon, framework, ran } = await mount({
      controls: '<Button #Cut/>',
      ribbon: quickAccess(buttons(20)),
    });
    await rightClick(button('Cut'));
    expect(isDisabled(item('Add to Quick Access Toolbar'))).to.be.true;
    expect(() => framework.getUICommandProperty('Toolbar', 'ItemsSource').add({ commandId: 'Cut' })).to.throw(
      /at most 20/,
    );
    await press('Escape');

    ribbon.style.width = '320px';
    await painted();
    expect(box(button('Customize Quick Access Toolbar')).right).to.be.at.most(320);
    await click(button('More commands'));
    expect(copies()).to.have.length(20);
    await click(button('B20'));
    ribbon.style.width = '';
    await painted();
    expect([ran, copies().length, names('button').includes('More commands')]).to.deep.equal([
      ['B20'],
      20,
      false,
    ]);
  });

  it('has a live collection that takes known commands and reports what the user does', async () => {
    const { framework, asked, calls } = await mount({
      ...RIBBON,
      commands: { Customize: '', Cut: `LabelTitle="Cut" Id="50" ${ICON}` },
    });
    const items = framework.getUICommandProperty('Toolbar', 'ItemsSource');
    const changes = [];
    items.onChanged(({ action, newItem, oldItem }) =>
      changes.push([action, (newItem ?? oldItem)?.commandId]),
    );
    await addToToolbar(button('Cut'));
    items.insert(0, { commandId: 'Bold' });
    items.add({ commandId: 50 });
    await painted();
    expect([copies(), changes]).to.deep.equal([
      ['Bold', 'Save', 'Cut'],
      [
        ['insert', 50],
        ['insert', 'Bold'],
      ],
    ]);
    for (const commandId of [999, 'Home']) expect(() => items.add({ commandId })).to.throw(String(commandId));

    framework.setUICommandProperty('Toolbar', 'ItemsSource', [{ commandId: 50 }]);
    await painted();
    expect([copies(), framework.getUICommandProperty('Toolbar', 'ItemsSource') === items]).to.deep.equal([
      ['Cut'],
      true,
    ]);
    expect([asked.includes('Toolbar.ItemsSource'), calls]).to.deep.equal([true, []]);
  });

  it('keeps copies working that a mode has hidden', async () => {
    const { framework, ran } = await mount(RIBBON);
    await addToToolbar(button('Cut'));
    framework.setModes([1]);
    await painted();
    await click(button('Cut'));
    expect([names('tab'), ran]).to.deep.equal([[], ['Cut']]);
  });
});

describe('settings', () => {
  const KEY = 'ribbon-under-test';
  const stored = { page: `<ui-ribbon storage-key="${KEY}"></ui-ribbon>` };
  const stateOf = ({ ribbon, framework }) => [
    copies(ribbon),
    framework.getView(0).quickAccessToolbarDock,
    ribbon.minimized,
    ribbon.layout,
  ];
  const DEFAULTS = [['Save'], 'top', false, 'classic'];
  const SAVED = [['Bold', 'Cut'], 'bottom', true, 'simplified'];
  const version1 = async () => (await fetch('/test/fixtures/settings-v1.json')).text();
  afterEach(() => localStorage.clear());

  it('of version 1 load whole, and save the same', async () => {
    const mounted = await mount(RIBBON);
    const view = mounted.framework.getView(0);
    expect(view.loadSettings(await version1())).to.be.true;
    await painted();
    expect([stateOf(mounted), JSON.parse(view.saveSettings())]).to.deep.equal([
      SAVED,
      JSON.parse(await version1()),
    ]);
  });

  it('go by name, so they survive reordered markup, and keep what it lacks for later', async () => {
    const first = await mount(RIBBON);
    for (const name of ['Bold', 'Cut']) await addToToolbar(button(name));
    const saved = first.framework.getView(0).saveSettings();
    first.container.remove();

    const { framework } = await mount({
      controls: '<CheckBox #Ruler/><Button #Cut/>',
      ribbon: quickAccess('<Button #Save/>'),
    });
    framework.getView(0).loadSettings(saved);
    await painted();
    await addToToolbar(byRole('checkbox'));
    expect(copies()).to.deep.equal(['Save', 'Cut', 'Ruler']);
    await framework.loadUI(markup(RIBBON));
    expect(copies()).to.deep.equal(['Save', 'Bold', 'Cut', 'Ruler']);
  });

  it('find a split button that has no command again after reordering', async () => {
    const bare = (name: string) => `<SplitButton><Button #${name}/><Button #Other/></SplitButton>`;
    const { framework } = await mount({ controls: bare('One') + bare('Two') });
    await addToToolbar(button('More options for One'));
    await framework.loadUI(markup({ controls: bare('Two') + bare('One') }));
    expect(names('button', toolbar())).to.include('One');
  });

  it('are written under the storage-key on a change, announced, and read by the next ribbon', async () => {
    const first = await mount(RIBBON, stored);
    let announced = 0;
    first.ribbon.addEventListener('ribbon-settings-change', () => announced++);
    await click(tab('Home'));
    expect([localStorage.getItem(KEY), announced]).to.deep.equal([null, 0]);
    await addToToolbar(button('Cut'));
    await press('Control+F1');
    first.container.remove();
    expect([announced, stateOf(await mount(RIBBON, stored))]).to.deep.equal([
      2,
      [['Save', 'Cut'], 'top', true, 'classic'],
    ]);
  });

  it('outlast a destroy and the next load', async () => {
    const { framework } = await mount(RIBBON, stored);
    await addToToolbar(button('Cut'));
    framework.destroy();
    await painted();
    await framework.loadUI(markup(RIBBON));
    await press('Control+F1');
    expect(JSON.parse(localStorage.getItem(KEY)).quickAccessToolbar.items).to.deep.equal(['Save', 'Cut']);
  });

  it('follow what another window of the site writes', async () => {
    const mounted = await mount(RIBBON, { page: `${stored.page}<iframe></iframe>` });
    mounted.container.querySelector('iframe').contentWindow.localStorage.setItem(KEY, await version1());
    await until(() => mounted.ribbon.minimized);
    await painted();
    expect([stateOf(mounted), localStorage.getItem(KEY)]).to.deep.equal([SAVED, await version1()]);
  });

  const unreadable = [
    '',
    '{"version":1',
    'null',
    '{"version":2,"minimized":true}',
    '{"version":1,"quickAccessToolbar":{"items":[3]}}',
  ];
  for (const text of unreadable) {
    it(`that read ${JSON.stringify(text)} leave the defaults, and stay until the user changes something`, async () => {
      localStorage.setItem(KEY, text);
      const mounted = await mount(RIBBON, stored);
      expect([mounted.framework.getView(0).loadSettings(text), stateOf(mounted)]).to.deep.equal([
        false,
        DEFAULTS,
      ]);
      mounted.ribbon.layout = 'simplified';
      await painted();
      expect(localStorage.getItem(KEY)).to.equal(text);
      await addToToolbar(button('Cut'));
      expect(JSON.parse(localStorage.getItem(KEY)).quickAccessToolbar.items).to.deep.equal(['Save', 'Cut']);
    });
  }

  it('still work for the page when storage is full or blocked', async () => {
    const { getItem, setItem } = Storage.prototype;
    const refuse = () => {
      throw new DOMException('No', 'SecurityError');
    };
    Object.assign(Storage.prototype, { getItem: refuse, setItem: refuse });
    afterTest(() => Object.assign(Storage.prototype, { getItem, setItem }));
    const { errors } = await mount(RIBBON, stored);
    await addToToolbar(button('Cut'));
    expect([copies(), errors]).to.deep.equal([['Save', 'Cut'], []]);
  });
});
