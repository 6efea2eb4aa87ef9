import { expect } from '@open-wc/testing';
import { applicationMenu, buttons, ICON, markup, split } from '../support/markup.js';
import {
  allByRole,
  box,
  button,
  byCommand,
  byRole,
  catchErrors,
  click,
  faded,
  focused,
  focusedName,
  hover,
  isDisabled,
  isWhollyInViewport,
  item,
  names,
  painted,
  press,
  shown,
  stage,
  tab,
  textOf,
  until,
} from '../support/page.js';
import { mount, selectFirstWord } from '../support/ribbon.js';

const dropDown = (content: string) => `<DropDownButton #Menu>${content}</DropDownButton>`;
const NESTED = {
  controls: dropDown(
    `<Button #Plain/><DropDownButton #Sub><Button #Deep/></DropDownButton>${split('Both', '<Button #Half/>', '<Button #Other/>')}`,
  ),
};
const described = (label: string, description = 'What it does') =>
  `LabelTitle="${label}" LabelDescription="${description}" ${ICON}`;
const imageSize = (face: Element) => box(face.querySelector('.image')).width;
const isBold = (face: Element) => Number(getComputedStyle(face.querySelector('.label')).fontWeight) >= 600;

describe('a menu', () => {
  it('opens and closes from its button without executing', async () => {
    const { ribbon, calls } = await mount(NESTED);
    await click(button('Menu'));
    expect([button('Menu').ariaExpanded, names('menu')]).to.deep.equal(['true', ['Menu']]);
    await faded();
    await expect(ribbon).to.be.accessible();
    await click(button('Menu'));
    expect([button('Menu').ariaExpanded, names('menu'), calls]).to.deep.equal(['false', [], []]);
  });

  it('parts its groups with a separator, and heads one with its command', async () => {
    await mount({
      controls: dropDown('<MenuGroup><Button #A/></MenuGroup><MenuGroup #Heading><Button #B/></MenuGroup>'),
    });
    await click(button('Menu'));
    expect(allByRole('separator')).to.have.length(1);
    expect(textOf(byRole('group', 'Heading'))).to.match(/^Heading/);
  });

  it('draws standard items small, and major items large and bold over their description', async () => {
    await mount({
      controls: dropDown(
        '<MenuGroup><Button #A/></MenuGroup><MenuGroup Class="MajorItems"><Button #B/></MenuGroup>',
      ),
      commands: { A: described('A'), B: described('B') },
    });
    await click(button('Menu'));
    const looks = [item('A'), item('B')].map((face) => [imageSize(face), isBold(face), textOf(face)]);
    expect(looks).to.deep.equal([
      [16, false, 'A'],
      [32, true, 'B What it does'],
    ]);
  });

  it('wraps a long description to two lines, and honours line feeds', async () => {
    await mount({
      controls: dropDown('<MenuGroup Class="MajorItems"><Button #A/><Button #B/></MenuGroup>'),
      commands: { A: described('A', 'some short words '.repeat(6)), B: described('B', 'One&#xA;Two') },
    });
    await click(button('Menu'));
    expect(box(item('A')).height)
      .to.equal(box(item('B')).height)
      .and.be.above(50);
  });

  it('disables the items of a disabled group, and its button once nothing is enabled', async () => {
    const { set } = await mount({
      controls: dropDown('<MenuGroup #Set><Button #A/></MenuGroup><MenuGroup><Button #B/></MenuGroup>'),
    });
    await set('Set', 'Enabled', false);
    await click(button('Menu'));
    expect([item('A'), item('B')].map(isDisabled)).to.deep.equal([true, false]);
    await set('B', 'Enabled', false);
    expect([isDisabled(button('Menu')), names('menu')]).to.deep.equal([true, []]);
  });

  it('runs the item whose mnemonic is typed, and keeps other letters from the editor', async () => {
    const { ran, editor } = await mount({
      controls: dropDown('<Button #A/><Button #B/>'),
      commands: { A: 'LabelTitle="Apple" Keytip="Q"', B: 'LabelTitle="Ba&amp;Nana"' },
    });
    selectFirstWord(editor);
    await click(button('Menu'));
    expect(shown('u').map(textOf)).to.deep.equal(['N']);
    await press('q', 'a', 'n');
    expect([ran, editor.textContent, focused()]).to.deep.equal([['B'], 'Some words', editor]);
  });

  it('moves with the arrows, wraps, and opens and closes submenus', async () => {
    await mount(NESTED);
    button('Menu').focus();
    const stops = [];
    for (const key of [
      'Enter',
      'ArrowUp',
      'ArrowRight',
      'ArrowLeft',
      'ArrowUp',
      'Enter',
      'Escape',
      'Escape',
    ]) {
      await press(key);
      stops.push(focusedName());
    }
    expect(stops).to.deep.equal(['Plain', 'Half', 'Other', 'Half', 'Sub', 'Deep', 'Sub', 'Menu']);
  });

  it('keeps one submenu open as the pointer moves, and closes the chain on a choice or one outside click', async () => {
    const { ran } = await mount(NESTED);
    await click(button('Menu'));
    await hover(item('Sub'));
    await until(() => names('menu').join() === 'Menu,Sub');
    await hover(item('Half'));
    await until(() => names('menu').join() === 'Menu,Half');
    await click(item('Other'));
    expect([ran, names('menu')]).to.deep.equal([['Other'], []]);

    await click(button('Menu'));
    await click(item('Sub'));
    await click([900, 600]);
    expect(names('menu')).to.deep.equal([]);
  });

  it('scrolls when it is longer than the window', async () => {
    const { ran } = await mount({ controls: dropDown(buttons(60)) });
    await click(button('Menu'));
    expect(isWhollyInViewport(shown('[popover]')[0])).to.be.true;
    await press('End');
    await click(item('B60'));
    expect(ran).to.deep.equal(['B60']);
  });
});

describe('a menu in a difficult page', () => {
  const inDialog = '<dialog style="width: 300px; overflow: hidden"><ui-ribbon></ui-ribbon></dialog>';
  const pages = {
    'a modal dialog': inDialog,
    'a clipping, transformed box in the corner': `<div style="position: fixed; right: 0; bottom: 0; width: 120px; overflow: hidden; transform: translateX(0)"><ui-ribbon></ui-ribbon></div>`,
  };
  for (const [name, page] of Object.entries(pages)) {
    it(`is whole and clickable inside ${name}`, async () => {
      const { container, ran } = await mount(NESTED, { page });
      container.querySelector('dialog')?.showModal();
      await painted();
      await click(button('Menu'));
      await click(item('Sub'));
      expect(allByRole('menu').map(isWhollyInViewport)).to.deep.equal([true, true]);
      await click(item('Deep'));
      expect(ran).to.deep.equal(['Deep']);
    });
  }

  it('goes above its button once it outgrows the room below, and back, with no error in the page', async () => {
    const errors = catchErrors();
    await mount(NESTED, { page: '<ui-ribbon style="position: fixed; inset: auto 0 200px"></ui-ribbon>' });
    await click(button('Menu'));
    await faded();
    const isAboveAt = async (height: string) => {
      byRole('menu').style.minHeight = height;
      await painted();
      return box(byRole('menu')).bottom < box(button('Menu')).top;
    };
    expect([await isAboveAt(''), await isAboveAt('400px'), await isAboveAt(''), errors]).to.deep.equal([
      false,
      true,
      false,
      [],
    ]);
  });

  it('follows its button when the page shifts or scrolls, and under CSS zoom', async () => {
    const { container } = await mount(
      { controls: '<DropDownButton #Menu><Button #One/></DropDownButton>' },
      {
        page: '<div style="zoom: 1.5; height: 300px; overflow: auto"><p></p><ui-ribbon style="margin: 0 40px 900px"></ui-ribbon></div>',
      },
    );
    const isAttached = () => {
      const [anchor, popup] = [box(button('Menu')), box(byRole('menu'))];
      return Math.abs(popup.top - anchor.bottom) < 12 && Math.abs(popup.left - anchor.left) < 12;
    };
    button('Menu').focus();
    await press('Enter');
    expect(isAttached()).to.be.true;
    container.querySelector('p').style.height = '80px';
    await until(isAttached);
    container.firstElementChild.scrollTop = 50;
    await until(isAttached);
  });

  it('closes one level on Escape and leaves the dialog open; closing the dialog leaves no popup', async () => {
    const dialog = (await mount(NESTED, { page: inDialog })).container.querySelector('dialog');
    dialog.showModal();
    await painted();
    await click(button('Menu'));
    await click(item('Sub'));
    await press('Escape');
    expect([names('menu'), dialog.open]).to.deep.equal([['Menu'], true]);

    dialog.close();
    await painted();
    dialog.showModal();
    await painted();
    expect([names('menu'), button('Menu').ariaExpanded]).to.deep.equal([[], 'false']);
  });

  it('closes on a click into a frame, also one that had focus', async () => {
    const { container } = await mount(NESTED, {
      page: '<ui-ribbon></ui-ribbon><iframe style="margin-left: 600px"></iframe>',
    });
    for (let round = 0; round < 2; round++) {
      await click(button('Menu'));
      expect(names('menu')).to.deep.equal(['Menu']);
      await click(container.querySelector('iframe'));
      await until(() => names('menu').length === 0);
    }
  });

  it('closes on a click in the outer page when the ribbon is in a frame', async () => {
    const page = stage('<iframe style="border: 0; width: 600px; height: 400px"></iframe><input>');
    const frame = page.querySelector('iframe');
    frame.srcdoc = `<ui-ribbon><script type="application/xml">${markup(NESTED)}</script></ui-ribbon><script type="module" src="/src/index.ts"></script>`;
    const inFrame = (role: string) =>
      frame.contentDocument.body ? allByRole(role, frame.contentDocument.body) : [];
    await click(page.querySelector('input'));
    await click(await until(() => inFrame('button').find(({ ariaLabel }) => ariaLabel === 'Menu')));
    expect(inFrame('menu')).to.have.length(1);
    await click([900, 600]);
    await until(() => inFrame('menu').length === 0);
  });
});

describe('the application menu', () => {
  const formats =
    '<SplitButton.MenuGroups><MenuGroup Class="MajorItems"><Button #Text/></MenuGroup></SplitButton.MenuGroups>';
  const FILE = {
    ribbon: applicationMenu(`<ApplicationMenu.RecentItems><RecentItems #Recent/></ApplicationMenu.RecentItems>
      <MenuGroup><Button #New/>${split('Formats', '<Button #Save/>', formats)}</MenuGroup>
      <MenuGroup #Rest Class="StandardItems"><Button #Exit/></MenuGroup>`),
    commands: {
      File: '',
      New: described('New'),
      Text: described('Text'),
      Save: 'LabelTitle="&amp;Save"',
      Formats: 'LabelTitle="&amp;F"',
    },
  };
  const open = async (parts = FILE) => {
    const mounted = await mount(parts);
    await click(button('File'));
    return mounted;
  };

  it('comes first in the row, takes focus, leaves the tab selected and tells the application', async () => {
    const { logged } = await open();
    expect(box(button('File')).right).to.be.at.most(box(tab('Home')).left);
    expect([focused().role, tab('Home').ariaSelected]).to.deep.equal(['menu', 'true']);
    expect(logged).to.deep.equal([{ eventType: 'applicationMenuOpened', modes: 0 }]);
  });

  it('has large, plain items without descriptions, unless a group asks for standard ones', async () => {
    await open();
    expect([imageSize(item('New')), isBold(item('New')), textOf(item('New'))]).to.deep.equal([
      32,
      false,
      'New',
    ]);
    expect([imageSize(item('Exit')), allByRole('separator').length]).to.deep.equal([16, 1]);
    expect(textOf(byCommand('Rest'))).to.match(/^Rest/);
  });

  it('opens a submenu, with descriptions, over the recent items', async () => {
    await open();
    const [pane] = shown('.pane');
    expect(box(pane).left).to.be.at.least(box(item('New')).right);
    await click(item('More options for Save'));
    expect(textOf(item('Text'))).to.equal('Text What it does');
    const submenu = box(shown('[popover]').at(-1));
    for (const side of ['left', 'top', 'right', 'bottom'])
      expect(submenu[side], side).to.be.closeTo(box(pane)[side], 1);
  });

  it('gives each half of a split button its own mnemonic', async () => {
    const { ran } = await open();
    await press('f');
    expect(focusedName()).to.equal('Text');
    await press('Escape', 's');
    expect(ran).to.deep.equal(['Save']);
  });

  it("leaves a split button's button half usable when its own command is disabled", async () => {
    const { set } = await open();
    await set('Formats', 'Enabled', false);
    expect([item('Save'), item('More options for Save')].map(isDisabled)).to.deep.equal([false, true]);
  });

  it('grows for long text, and scrolls when it cannot grow', async () => {
    const label = 'A command with a label far longer than the menu would be by itself';
    await open({
      ribbon: applicationMenu(`<MenuGroup>${buttons(40)}</MenuGroup>`),
      commands: { B1: `LabelTitle="${label}"` },
    });
    const [popup] = shown('[popover]');
    expect(box(item(label)).height).to.equal(box(item('B2')).height);
    expect([isWhollyInViewport(popup), popup.scrollHeight > popup.clientHeight]).to.deep.equal([true, true]);
  });
});
