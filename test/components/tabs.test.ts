import { expect } from '@open-wc/testing';
import { applicationMenu, buttons } from '../support/markup.js';
import {
  box,
  button,
  byCommand,
  byRole,
  click,
  focused,
  focusedName,
  item,
  names,
  painted,
  press,
  tab,
  until,
} from '../support/page.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

const RIBBON = {
  groups: `<Group #Main>${buttons(5)}</Group><Group #Other><DropDownButton #Menu><Button #Item/></DropDownButton></Group>`,
  tabs: '<Tab #View><Group #Zoom><Button #ZoomIn/></Group></Tab>',
  ribbon: `${applicationMenu('<MenuGroup><Button #Open/></MenuGroup>')}<Ribbon.HelpButton><HelpButton #Help/></Ribbon.HelpButton>`,
};

describe('tabs', () => {
  it('start with the first selected, and hold groups that hold controls', async () => {
    const { ribbon } = await mount(RIBBON);
    expect([tab('Home').ariaSelected, tab('View').ariaSelected]).to.deep.equal(['true', 'false']);
    expect(names('group', byRole('tabpanel', 'Home'))).to.deep.equal(['Main', 'Other']);
    expect(names('button', byCommand('Other'))).to.deep.equal(['Menu']);
    expect(byCommand('Main').getAttribute('size')).to.equal('large');
    await expect(ribbon).to.be.accessible();
  });

  it('switch alike by click and from code, and tell the page without executing', async () => {
    const { ribbon, logged, calls } = await mount(RIBBON);
    const changes = [];
    ribbon.addEventListener('ribbon-tab-change', ({ detail }) => changes.push(detail.command.name));
    await click(tab('View'));
    expect([ribbon.selectedTab, ribbon.getAttribute('selected-tab'), names('group')]).to.deep.equal([
      'View',
      'View',
      ['Zoom'],
    ]);

    ribbon.selectedTab = 'Home';
    await painted();
    expect([tab('Home').ariaSelected, names('group')]).to.deep.equal(['true', ['Main', 'Other']]);
    expect(changes).to.deep.equal(['View', 'Home']);
    expect(logged.map((event) => `${event.eventType} ${event.commandName}`)).to.deep.equal([
      'tabActivated View',
      'tabActivated Home',
    ]);
    expect(calls).to.deep.equal([]);
  });

  it('start on the tab that the attribute names, and ignore a name that no tab has', async () => {
    const { ribbon } = await mount(RIBBON, { page: '<ui-ribbon selected-tab="View"></ui-ribbon>' });
    ribbon.setAttribute('selected-tab', 'Nope');
    await painted();
    expect([tab('View').ariaSelected, ribbon.getAttribute('selected-tab')]).to.deep.equal(['true', 'View']);
  });

  it('keep their width and the height of the ribbon when selected', async () => {
    const { ribbon } = await mount(RIBBON);
    const measure = () => [box(tab('Home')).width, box(tab('View')).width, box(ribbon).height];
    const before = measure();
    await click(tab('View'));
    expect(measure()).to.deep.equal(before);
  });

  it('have the Help button at the far end', async () => {
    const { ribbon, ran } = await mount(RIBBON);
    expect(box(ribbon).right - box(button('Help')).right).to.be.within(0, 16);
    await click(button('Help'));
    expect(ran).to.deep.equal(['Help']);
  });

  it('vanish with all else while the view is not viewable', async () => {
    const { framework } = await mount(RIBBON);
    const view = framework.getView(0);
    view.viewable = false;
    expect([view.getHeight(), names('tab')]).to.deep.equal([0, []]);
    view.viewable = true;
    await painted();
    expect(names('group')).to.include('Main');
  });
});

describe('a tab that is no longer selected', () => {
  it('asks the application nothing, and is up to date when it returns', async () => {
    const { framework, asked, answers } = await mount(RIBBON);
    await click(tab('View'));
    answers.B1 = { Enabled: false };
    asked.length = 0;
    framework.invalidateUICommand(0);
    await painted();
    expect([asked.includes('ZoomIn.Enabled'), asked.includes('B1.Enabled')]).to.deep.equal([true, false]);
    await click(tab('Home'));
    expect(button('B1').ariaDisabled).to.equal('true');
  });

  it('shows on its return what was set meanwhile, and follows changes again', async () => {
    const { set } = await mount(RIBBON);
    await click(tab('View'));
    await set('B1', 'Label', 'Renamed');
    await click(tab('Home'));
    expect(button('Renamed').ariaDisabled).to.equal(null);
    await set('B1', 'Enabled', false);
    expect(button('Renamed').ariaDisabled).to.equal('true');
  });

  it('closes its menu, hands on its focus, and is hidden from every kind of reader', async () => {
    const { ribbon } = await mount(RIBBON);
    const opener = button('Menu');
    opener.focus();
    await press('Enter');
    ribbon.selectedTab = 'View';
    await until(() => focusedName() === 'View' || focusedName() === 'ZoomIn');
    expect([names('menu'), names('tabpanel'), getComputedStyle(opener).visibility]).to.deep.equal([
      [],
      ['View'],
      'hidden',
    ]);
    await expect(ribbon).to.be.accessible();
  });

  it('fits the width that the ribbon has when it returns', async () => {
    const { ribbon } = await mount(RIBBON);
    await click(tab('View'));
    ribbon.style.width = '200px';
    await click(tab('Home'));
    expect(byCommand('Main').getAttribute('size')).not.to.equal('large');
  });
});

describe('clicking the ribbon', () => {
  it('leaves focus and selection in the editor, and runs a command once', async () => {
    const { editor, ran } = await mount(RIBBON);
    selectFirstWord(editor);
    let blurs = 0;
    editor.onblur = () => blurs++;
    for (const find of [
      () => button('B1'),
      () => button('Menu'),
      () => item('Item'),
      () => tab('View'),
      () => byRole('tabpanel'),
    ]) {
      await click(find());
    }
    expect([ran, blurs, String(getSelection())]).to.deep.equal([['B1', 'Item'], 0, 'Some']);
  });

  it('has focus and selection back in the editor before a command of the application menu runs', async () => {
    let seen;
    const { editor } = await mount(RIBBON, { onExecute: () => (seen = [focused(), String(getSelection())]) });
    selectFirstWord(editor);
    await click(button('File'));
    await click(item('Open'));
    expect(seen).to.deep.equal([editor, 'Some']);
  });

  it("still lets the page's own slotted content take focus", async () => {
    const { container } = await mount(RIBBON, {
      page: '<ui-ribbon><textarea slot="end" rows="1"></textarea></ui-ribbon>',
    });
    await click(container.querySelector('textarea'));
    expect(focused().localName).to.equal('textarea');
  });
});

describe('keys', () => {
  const page = `<input aria-label="Before"><ui-ribbon></ui-ribbon>${EDITOR}`;
  const trail = async (...keys: string[]) => {
    const stops = [];
    for (const key of keys) stops.push((await press(key), focusedName()));
    return stops;
  };
  const start = async () => {
    const mounted = await mount(RIBBON, { page });
    mounted.container.querySelector('input').focus();
    return mounted;
  };

  it('make one Tab stop of the tab row and one of the controls', async () => {
    await start();
    expect(await trail('Tab', 'Tab', 'ArrowRight', 'Tab')).to.deep.equal(['Home', 'B1', 'B2', 'Some words']);
    expect(await trail('Shift+Tab', 'Shift+Tab', 'End', 'Shift+Tab')).to.deep.equal([
      'B2',
      'Home',
      'Help',
      'Before',
    ]);
  });

  it('select tabs with Left and Right, and enter the groups with Down', async () => {
    await start();
    expect(await trail('Tab', 'ArrowLeft', 'ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowUp')).to.deep.equal(
      ['Home', 'File', 'Home', 'View', 'ZoomIn', 'View'],
    );
  });

  it('move among controls in order and by position', async () => {
    await start();
    await press('Tab', 'Tab');
    expect(await trail('End', 'ArrowLeft', 'ArrowUp', 'ArrowDown', 'Home', 'ArrowLeft')).to.deep.equal([
      'Menu',
      'B5',
      'B4',
      'B5',
      'B1',
      'Menu',
    ]);
  });

  it('run a control with Enter or Space, and then return to the page, as Escape does', async () => {
    const { editor, ran } = await start();
    editor.focus();
    for (const key of ['Enter', ' ', 'Escape']) {
      await press('Shift+Tab', key);
      expect(focused(), key).to.equal(editor);
    }
    expect([ran, editor.textContent]).to.deep.equal([['B1', 'B1'], 'Some words']);
  });
});
