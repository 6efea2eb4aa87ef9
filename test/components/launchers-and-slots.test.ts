import { expect } from '@open-wc/testing';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import { buttons, markup } from '../support/markup.js';
import {
  box,
  button,
  byCommand,
  click,
  faded,
  focused,
  focusedName,
  isDisabled,
  item,
  names,
  painted,
  press,
  queryRole,
  shown,
  tab,
  type,
  until,
} from '../support/page.js';
import { addToToolbar } from '../support/quick-access.js';
import { EDITOR, mount } from '../support/ribbon.js';

async function resize(ribbon, width) {
  ribbon.style.width = `${width}px`;
  await painted();
}

describe('a dialog launcher', () => {
  const RIBBON = {
    groups: `<Group #Font web:Launcher="More" SizeDefinition="ThreeButtons">${buttons(3)}</Group><Group #Next>${buttons(2, 'N')}</Group>`,
    commands: { More: 'LabelTitle="Font settings" Keytip="D"', Home: 'LabelTitle="Home" Keytip="H"' },
  };

  for (const dir of ['ltr', 'rtl']) {
    it(`stands in its group's corner, clear of the label, and runs its command (${dir})`, async () => {
      const { ribbon, ran } = await mount(RIBBON, { page: `<ui-ribbon dir="${dir}"></ui-ribbon>` });
      const [launcher, group] = [box(button('Font settings')), box(byCommand('Font'))];
      const end = dir === 'ltr' ? 'right' : 'left';
      expect(Math.abs(launcher[end] - group[end])).to.be.below(6);
      expect(launcher.top).to.be.at.least(box(button('B3')).bottom);
      await click(button('Font settings'));
      expect(ran).to.deep.equal(['More']);
      await expect(ribbon).to.be.accessible();
    });
  }

  it('is reached by arrows and by keytip, and follows its command', async () => {
    const { ran, set } = await mount(RIBBON);
    button('B3').focus();
    await press('ArrowRight', 'Enter', 'F10', 'h', 'd');
    expect(ran).to.deep.equal(['More', 'More']);
    await set('More', 'Enabled', false);
    expect(isDisabled(button('Font settings'))).to.be.true;
    await set('More', 'Visible', false);
    expect(queryRole('button', 'Font settings')).to.be.undefined;
  });

  it("is in a collapsed group's flyout, the single line, its overflow menu and the toolbar", async () => {
    const { ribbon, ran } = await mount(RIBBON);
    await addToToolbar(button('Font settings'));
    await click(button('Font settings', shown('ui-ribbon-quick-access')[0]));
    await resize(ribbon, 110);
    await click(button('Font'));
    await click(button('Font settings', byCommand('Font')));
    ribbon.layout = 'simplified';
    await resize(ribbon, 900);
    await click(button('Font settings', byCommand('Font')));
    await resize(ribbon, 110);
    await click(button('More commands', shown('[role=tabpanel]')[0]));
    await click(item('Font settings'));
    expect(ran).to.deep.equal(Array(4).fill('More'));
  });
});

describe('a slot', () => {
  const RIBBON = {
    groups: '<Group #Main><Button #Before/><web:Slot Name="find" #Find/><Button #After/></Group>',
    tabs: '<Tab #View><Group #Again><web:Slot Name="find"/></Group></Tab>',
    commands: { Find: 'LabelTitle="Find" Keytip="D"', Home: 'LabelTitle="Home" Keytip="H"' },
  };
  const page = `<ui-ribbon><span slot="find"><input aria-label="Text" style="width: 150px"><button>Go</button></span></ui-ribbon>${EDITOR}`;
  const input = () => shown('input')[0];
  const isInside = (outer) => box(input()).left >= box(outer).left && box(input()).right <= box(outer).right;

  it("shows the page's own element in its group, on whichever tab asks for it", async () => {
    const { ribbon } = await mount(RIBBON, { page });
    await click(input());
    await type('word');
    expect([isInside(byCommand('Main')), input().parentElement.parentElement === ribbon]).to.deep.equal([
      true,
      true,
    ]);
    await expect(ribbon).to.be.accessible();
    for (const [name, group] of [
      ['View', 'Again'],
      ['Home', 'Main'],
    ]) {
      await click(tab(name));
      expect([isInside(byCommand(group)), input().value]).to.deep.equal([true, 'word']);
    }
  });

  it('takes its turn among the arrow keys, once the caret is at the end of its text', async () => {
    await mount(RIBBON, { page });
    button('Before').focus();
    await press('ArrowRight', 'a', 'b', 'ArrowLeft', 'x');
    expect(input().value).to.equal('axb');
    const stops = [];
    for (const key of ['Right', 'Right', 'Right', 'Left', 'Left']) {
      await press(`Arrow${key}`);
      stops.push(focusedName());
    }
    expect(stops).to.deep.equal(['Text', 'Go', 'After', 'Go', 'Text']);
  });

  it('is reached by its keytip, and passed over while its command is disabled', async () => {
    const { set } = await mount(RIBBON, { page });
    await press('F10', 'h', 'd');
    expect(focused()).to.equal(input());
    await set('Find', 'Enabled', false);
    button('Before').focus();
    await press('ArrowRight');
    expect(focusedName()).to.equal('After');
  });

  it('makes the ribbon scale when its content grows, and works in the collapsed group', async () => {
    const { ribbon } = await mount(RIBBON, { page });
    await resize(ribbon, 500);
    input().style.width = '460px';
    await until(() => byCommand('Main').getAttribute('size') === 'popup');
    expect(input()).to.be.undefined;
    await click(button('Main'));
    await click(input());
    await type('in');
    expect([input().value, isInside(shown('[part=popup]')[0])]).to.deep.equal(['in', true]);
  });

  it('goes into the overflow menu of the single line, and comes back', async () => {
    const { ribbon } = await mount(RIBBON, { page });
    ribbon.layout = 'simplified';
    await resize(ribbon, 110);
    await click(button('More commands'));
    await press('ArrowDown');
    await type('a b');
    expect([input().value, names('menuitem')]).to.deep.equal(['a b', ['After']]);
    await faded();
    await expect(ribbon).to.be.accessible();
    await press('Escape');
    await resize(ribbon, 900);
    expect(isInside(byCommand('Main'))).to.be.true;
  });

  it('works in a mini toolbar', async () => {
    const views = `<ContextPopup><ContextPopup.MiniToolbars><MiniToolbar Name="bar"><MenuGroup><web:Slot Name="find"/></MenuGroup></MiniToolbar></ContextPopup.MiniToolbars>
      <ContextPopup.ContextMaps><ContextMap #Map MiniToolbar="bar"/></ContextPopup.ContextMaps></ContextPopup>`;
    const { framework } = await mount({ views }, { page });
    framework.getView('Map').showAtLocation(300, 300);
    await painted();
    await click(input());
    await type('ab');
    expect([input().value, isInside(shown('[part=mini-toolbar]')[0])]).to.deep.equal(['ab', true]);
  });

  it("is lent to its group's copy on the toolbar", async () => {
    await mount(RIBBON, { page });
    await addToToolbar(shown('[part=group-label]')[0]);
    await click(button('Main'));
    expect(isInside(shown('[part=popup]')[0])).to.be.true;
    await press('Escape');
    expect(box(input()).top).to.be.within(
      box(shown('[part=card]')[0]).top,
      box(shown('[part=card]')[0]).bottom,
    );
  });
});

describe('the markup extensions', () => {
  const faults = (parts) =>
    parseMarkup(markup(parts)).diagnostics.filter(({ severity }) => severity !== 'info');
  const menu = (style) =>
    `<Ribbon.ApplicationMenu><ApplicationMenu ${style}><MenuGroup><Button #Info web:Page="info"/></MenuGroup></ApplicationMenu></Ribbon.ApplicationMenu>`;

  it('fit the templates, and survive being written and read again', () => {
    const parts = {
      groups:
        '<Group #G web:Launcher="More" SizeDefinition="TwoButtons"><Button #A/><web:Slot Name="x"/></Group>',
      ribbon: menu('web:Style="Backstage"'),
      commands: { More: '' },
    };
    const { definition } = parseMarkup(markup(parts));
    expect(faults(parts)).to.deep.equal([]);
    expect(parseMarkup(serializeMarkup(definition)).definition).to.deep.equal(definition);
  });

  it('are reported when misused', () => {
    const codes = (parts) => faults(parts).map(({ code }) => code);
    expect(codes({ controls: '<web:Slot/>' })).to.deep.equal(['SC1041']);
    expect(codes({ controls: '<web:Slot Name="title"/>' })).to.deep.equal(['SC1053']);
    expect(codes({ ribbon: menu('') })).to.deep.equal(['UR2003']);
    const [{ code, line }] = faults({ groups: '<Group #G\nweb:Launcher="nowhere"/>' });
    expect([code, line]).to.deep.equal(['SC2001', 4]);
  });
});
