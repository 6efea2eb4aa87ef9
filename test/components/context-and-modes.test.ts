import { expect } from '@open-wc/testing';
import { applicationMenu } from '../support/markup.js';
import {
  box,
  button,
  byRole,
  click,
  focusedName,
  hover,
  item,
  nameOf,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  tab,
  textOf,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const selected = () => shown('[aria-selected=true]').map(nameOf).join();

describe('contextual tabs', () => {
  const RIBBON = {
    tabs: '<Tab #View><Group #Zoom/></Tab>',
    ribbon: `<Ribbon.ContextualTabs>
      <TabGroup #TableTools><Tab #Design><Group #Borders/></Tab><Tab #Layout/></TabGroup>
      <TabGroup #PictureTools><Tab #Format/></TabGroup>
    </Ribbon.ContextualTabs>`,
  };

  it('show while available, after the core tabs and in markup order, and are selected when active', async () => {
    const { set, ribbon } = await mount(RIBBON);
    const height = box(ribbon).height;
    expect(names('tab')).to.deep.equal(['Home', 'View']);
    await set('PictureTools', 'ContextAvailable', 'available');
    expect(selected()).to.equal('Home');
    await set('TableTools', 'ContextAvailable', 'active');
    expect([names('tab'), selected(), box(ribbon).height]).to.deep.equal([
      ['Home', 'View', 'Design', 'Layout', 'Format'],
      'Design',
      height,
    ]);
    await expect(ribbon).to.be.accessible();
  });

  it('have their heading across them, and a colour for each group', async () => {
    await mount(RIBBON, {
      answers: {
        TableTools: { ContextAvailable: 'available' },
        PictureTools: { ContextAvailable: 'available' },
      },
    });
    const [table, picture] = shown('[part=context-label]');
    expect([textOf(table), box(table).left, box(table).right]).to.deep.equal([
      'TableTools',
      box(tab('Design')).left,
      box(tab('Layout')).right,
    ]);
    expect(box(table).bottom).to.be.at.most(box(tab('Design')).top);
    expect(
      new Set([table, picture, tab('Home')].map((element) => getComputedStyle(element).color)).size,
    ).to.equal(3);
  });

  it('do not take the selection again when the application repeats its answer', async () => {
    const { framework } = await mount(RIBBON, { answers: { TableTools: { ContextAvailable: 'active' } } });
    expect(selected()).to.equal('Design');
    await click(tab('View'));
    framework.invalidateUICommand(0);
    await painted();
    expect(selected()).to.equal('View');
  });

  it('hand the selection to the first visible tab when they go, and do not take it back', async () => {
    const { set } = await mount(RIBBON);
    await set('TableTools', 'ContextAvailable', 'active');
    await set('Home', 'Visible', false);
    await set('TableTools', 'ContextAvailable', 'notAvailable');
    expect([names('tab'), selected(), names('group')]).to.deep.equal([['View'], 'View', ['Zoom']]);
    await set('TableTools', 'ContextAvailable', 'available');
    expect(selected()).to.equal('View');
  });
});

describe('application modes', () => {
  const RIBBON = {
    tabs: `<Tab #Both ApplicationModes="0,1"><Group #Plain/><Group #InOne ApplicationModes="1"/></Tab><Tab #Debug ApplicationModes="31"/>`,
    ribbon: applicationMenu(
      '<MenuGroup><Button #Always ApplicationModes="0,1"/><Button #Normal/></MenuGroup>',
    ),
  };

  it('show what belongs to any active mode, where naming none means mode 0', async () => {
    const { framework, logged } = await mount(RIBBON);
    const seen = [];
    for (const modes of [[1], [5], 1 << 31, 0b11, [0]]) {
      framework.setModes(modes);
      await painted();
      seen.push(`${names('tab')} > ${selected()} > ${names('group')}`);
    }
    expect(seen).to.deep.equal([
      'Both > Both > InOne',
      ' >  > ',
      'Debug > Debug > ',
      'Home,Both > Home > Main',
      'Home,Both > Home > Main',
    ]);
    expect(
      logged.filter(({ eventType }) => eventType === 'applicationModeSwitched').map(({ modes }) => modes),
    ).to.deep.equal([2, 32, 2 ** 31, 3, 1]);
  });

  it('keep the selected tab if they can, and apply to the application menu', async () => {
    const { framework } = await mount(RIBBON);
    await click(tab('Both'));
    framework.setModes([1]);
    await click(button('File'));
    expect([selected(), names('menuitem')]).to.deep.equal(['Both', ['Always']]);
  });

  it('refuse an empty set, and stay as they were', async () => {
    const { framework } = await mount(RIBBON);
    for (const modes of [0, [], [32]]) expect(() => framework.setModes(modes)).to.throw(RangeError);
    await painted();
    expect(names('tab')).to.deep.equal(['Home', 'Both']);
  });
});

describe('Visible', () => {
  it('hides a group, a control or a menu item', async () => {
    const { set } = await mount({
      groups:
        '<Group #One><Button #Cut/><DropDownButton #Menu><Button #A/><Button #B/></DropDownButton></Group><Group #Two/>',
    });
    for (const name of ['Two', 'Cut', 'A']) await set(name, 'Visible', false);
    expect([names('group'), names('button', byRole('tabpanel'))]).to.deep.equal([['One'], ['Menu']]);
    await click(button('Menu'));
    expect(names('menuitem')).to.deep.equal(['B']);
  });
});

describe('the event logger', () => {
  it('hears of tooltips, menus and commands, with their parents, until it is removed', async () => {
    const { framework, logged } = await mount({
      controls: '<DropDownButton #Menu><Button #Item/></DropDownButton>',
    });
    await hover(button('Menu'));
    await until(() => logged.length);
    await click(button('Menu'));
    await click(item('Item'));
    framework.setEventLogger(null);
    await click(button('Menu'));
    expect(
      logged.map((event) => `${event.eventType} ${event.parentCommandName}/${event.commandName}`),
    ).to.deep.equal(['tooltipShown Main/Menu', 'menuOpened Main/Menu', 'commandExecuted Menu/Item']);
  });
});

describe('recent items', () => {
  const documents = (count: number) =>
    Array.from({ length: count }, (_, at) => ({ label: `Doc${at}`, labelDescription: `/path/${at}` }));
  async function open(count: number, attributes = '') {
    const recent = `<ApplicationMenu.RecentItems><RecentItems #Recent ${attributes}/></ApplicationMenu.RecentItems>`;
    const mounted = await mount({
      ribbon: applicationMenu(`${recent}<MenuGroup><Button #Open/></MenuGroup>`),
    });
    await mounted.set('Recent', 'RecentItems', documents(count));
    await click(button('File'));
    return mounted;
  }
  const listed = () => names('menuitem', byRole('menu', 'Recent').getRootNode().host);

  it('set before the menu was ever shown are listed up to MaxCount, the first nine with digits', async () => {
    const { calls } = await open(14, 'MaxCount="11" EnablePinning="false"');
    expect([
      listed().length,
      textOf(item('Doc8')),
      textOf(item('Doc9')),
      names('menuitemcheckbox'),
    ]).to.deep.equal([11, '9 Doc8', 'Doc9', []]);
    await press('3');
    expect([calls, names('menu')]).to.deep.equal([
      [['Recent', 'execute', 'SelectedItem', 2, documents(3)[2]]],
      [],
    ]);
  });

  it('show their path as a tooltip', async () => {
    await open(2);
    await hover(item('Doc1'));
    expect(textOf(await until(() => queryRole('tooltip')))).to.equal('Doc1 /path/1');
  });

  it('are pinned with the menu left open, and reported when it closes', async () => {
    const { calls } = await open(2);
    await click(byRole('menuitemcheckbox', 'Pin Doc1'));
    expect([byRole('menuitemcheckbox', 'Pin Doc1').ariaChecked, calls]).to.deep.equal(['true', []]);
    await press('Escape');
    expect(calls.map(([, , key, value]) => [key, value.map(({ pinned }) => pinned)])).to.deep.equal([
      ['RecentItems', [undefined, true]],
    ]);
  });

  it('are reached by the arrows, pins included', async () => {
    await open(2);
    const stops = [];
    for (const key of ['Down', 'Right', 'Down', 'Right', 'Left', 'Left'])
      stops.push((await press(`Arrow${key}`), focusedName()));
    expect(stops).to.deep.equal(['Open', 'Doc0', 'Doc1', 'Pin Doc1', 'Doc1', 'Open']);
  });

  it('are removed by the application, by right click or by Delete', async () => {
    const { set, calls } = await open(4);
    await set('Recent', 'RecentItems', documents(3));
    await rightClick(item('Doc0'));
    await click(item('Remove from list'));
    item('Doc2').focus();
    await press('Delete');
    expect([listed(), focusedName()]).to.deep.equal([['Doc1'], 'Doc1']);
    await press('Enter');
    expect(calls.map(([, , key, value]) => [key, value])).to.deep.equal([
      ['RecentItems', [documents(2)[1]]],
      ['SelectedItem', 0],
    ]);
  });
});
