import { expect } from '@open-wc/testing';
import { buttons, ICON, svg } from '../support/markup.js';
import {
  afterTest,
  allByRole,
  box,
  button,
  byCommand,
  byRole,
  catchErrors,
  click,
  deepAll,
  doubleClick,
  focusedName,
  hover,
  item,
  nameOf,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  setPixelRatio,
  shown,
  tab,
  textOf,
  until,
  wheel,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';
import { touch, useTouch } from '../support/touch.js';

const group = (name: string) =>
  `<Group #${name} SizeDefinition="FourButtons">${buttons(4, `${name}Button`)}</Group>`;
const GROUPS = ['A', 'B', 'C'].map(group).join('');
const policy = (...steps: string[]) =>
  `<Tab.ScalingPolicy><ScalingPolicy>${steps.map((step) => step.replace(/(\w+) (\w+)/, '<Scale Group="$1" Size="$2"/>')).join('')}</ScalingPolicy></Tab.ScalingPolicy>`;
const sizes = () =>
  deepAll('ui-ribbon-group')
    .map((element) => element.getAttribute('size')[0])
    .join('');
const commands = (root?: Element) =>
  shown('[data-form]', root).map((control) => control.getAttribute('command'));

async function resize(ribbon: HTMLElement, width: number) {
  ribbon.style.width = `${width}px`;
  await painted();
}

async function layoutsOver(ribbon: HTMLElement, widths: number[]) {
  const seen = [];
  for (const width of widths) seen.push((await resize(ribbon, width), sizes()));
  return seen;
}

/** The narrowest width at which nothing has had to shrink. */
const idealWidth = (ribbon: HTMLElement) =>
  Math.ceil(box(shown('ui-ribbon-group').at(-1)).right - box(ribbon).left + 10);
const DOWN = Array.from({ length: 51 }, (_, step) => 1100 - step * 20);
const MANY = { groups: [...'ABCDEFGHIJKL'].map(group).join('') };

describe('as the ribbon narrows', () => {
  it('groups shrink in the declared order, then from the last to the first, and return the same way', async () => {
    const { ribbon } = await mount({ groups: policy('A Medium', 'A Popup', 'B Small') + GROUPS });
    const height = box(ribbon).height;
    const down = await layoutsOver(ribbon, DOWN);
    expect([...new Set(down)]).to.deep.equal(['lll', 'mll', 'pll', 'psl', 'psm', 'pss', 'psp', 'ppp']);
    expect(box(ribbon).height).to.equal(height);
    expect(await layoutsOver(ribbon, DOWN.toReversed())).to.deep.equal(down.toReversed());
  });

  it('groups with no policy all take one size before any takes the next', async () => {
    const { ribbon } = await mount({ groups: GROUPS });
    expect([...new Set(await layoutsOver(ribbon, DOWN))].join(' ')).to.equal(
      'lll llm lmm mmm mms mss sss ssp spp ppp',
    );
  });

  it('a collapsed group shows its small image and opens its large layout, until a command runs', async () => {
    const images = `<Command.LabelTitle>C</Command.LabelTitle><Command.SmallImages><Image>${svg('red')}</Image></Command.SmallImages>`;
    const { ribbon, ran } = await mount({ groups: GROUPS, commands: { C: images } });
    await resize(ribbon, 200);
    const image = button('C').querySelector('img');
    expect([image.src, box(image).width]).to.deep.equal([svg('red'), 16]);
    await click(button('C'));
    expect(
      allByRole('button', byCommand('C'))
        .slice(1)
        .map((face) => box(face).height),
    ).to.deep.equal([72, 72, 72, 72]);
    await click(button('CButton4'));
    expect([ran, queryRole('dialog')]).to.deep.equal([['CButton4'], undefined]);
  });

  it('a collapsed group works by keyboard, and inherits the focus of its control', async () => {
    const { ribbon } = await mount({ groups: GROUPS });
    button('CButton2').focus();
    await resize(ribbon, 700);
    expect(focusedName()).to.equal('CButton2');
    await resize(ribbon, 200);
    const stops = [focusedName()];
    for (const key of ['Enter', 'ArrowRight', 'Escape']) stops.push((await press(key), focusedName()));
    expect(stops).to.deep.equal(['C', 'CButton1', 'CButton2', 'C']);
  });

  it('arrows and the wheel scroll what is left over, and never the page or the tabs', async () => {
    const { ribbon } = await mount({ ...MANY, tabs: '<Tab #View/>' });
    await resize(ribbon, 320);
    const arrows = () =>
      names('button')
        .filter((name) => name.startsWith('Scroll'))
        .join();
    expect([arrows(), ribbon.scrollWidth]).to.deep.equal(['Scroll forward', 320]);
    await click(button('Scroll forward'));
    await until(() => arrows().includes('Scroll back'));

    await until(async () => {
      await wheel(byRole('tabpanel'), 200);
      return arrows() === 'Scroll back';
    });
    expect([box(button('L')).right <= 320, ribbon.selectedTab]).to.deep.equal([true, 'Home']);
  });

  it('tabs narrow with an ellipsis, then scroll with the selected one in view', async () => {
    const tabs = ['References', 'Correspondence', 'Developer', 'Accessibility']
      .map((name) => `<Tab #${name}/>`)
      .join('');
    const { ribbon } = await mount({ tabs });
    const wide = box(tab('Correspondence')).width;
    for (const width of DOWN) if (box(tab('Correspondence')).width === wide) await resize(ribbon, width);
    expect(box(tab('Correspondence')).width).to.be.below(wide);
    expect(queryRole('button', 'Scroll forward')).to.be.undefined;
    ribbon.selectedTab = 'Accessibility';
    await resize(ribbon, 260);
    await until(() => queryRole('button', 'Scroll back'));
    expect(box(tab('Accessibility')).right).to.be.at.most(box(button('Minimize the Ribbon')).left + 1);
  });
});

describe('scaling is right', () => {
  it('before the first paint of a ribbon that starts hidden', async () => {
    const { container } = await mount(
      { groups: GROUPS },
      { page: '<div hidden style="width: 200px"><ui-ribbon></ui-ribbon></div>' },
    );
    container.firstElementChild.hidden = false;
    await painted();
    expect(sizes()).to.equal('ppp');
  });

  it('when a label changes, also in a collapsed group', async () => {
    const { ribbon, set } = await mount({ groups: GROUPS });
    const width = idealWidth(ribbon);
    await resize(ribbon, width);
    await set('CButton1', 'Label', 'Considerably_longer');
    expect(sizes()).not.to.equal('lll');
    await resize(ribbon, 200);
    await set('CButton1', 'Label', 'CButton1');
    await resize(ribbon, width);
    expect(sizes()).to.equal('lll');
  });

  it('when a web font arrives late', async () => {
    const { ribbon } = await mount(
      { groups: GROUPS },
      { page: '<ui-ribbon style="--ui-ribbon-font-family: Late, sans-serif"></ui-ribbon>' },
    );
    await resize(ribbon, idealWidth(ribbon));
    const local = ['Noto Sans', 'DejaVu Sans', 'Open Sans', 'Liberation Sans', 'Arial'].flatMap((name) => [
      `local("${name}")`,
      `local("${name} Regular")`,
    ]);
    const font = await new FontFace('Late', local.join(), { sizeAdjust: '140%' }).load();
    expect(sizes()).to.equal('lll');
    document.fonts.add(font);
    afterTest(() => document.fonts.delete(font));
    await until(() => sizes() !== 'lll');
    expect(idealWidth(ribbon)).to.be.at.most(box(ribbon).width + 1);
  });

  for (const zoom of [1, 1.1, 1.25]) {
    it(`and steady on the very width of a step, under the pointer, at ${Math.round(zoom * 100)}% zoom`, async () => {
      const errors = catchErrors();
      afterTest(() => setPixelRatio(1));
      await setPixelRatio(zoom);
      const { ribbon } = await mount(
        { groups: GROUPS },
        { page: `<ui-ribbon style="zoom: ${zoom}"></ui-ribbon>` },
      );
      const edge = (box(byCommand('C')).right - box(ribbon).left) / zoom + 10;
      const seen = new Set();
      for (const width of [edge + 1, edge + 0.1, edge, edge - 0.1, edge - 1]) {
        await resize(ribbon, width);
        seen.add(sizes());
        const changes = [];
        const observer = new MutationObserver((records) => changes.push(...records));
        for (const element of deepAll('ui-ribbon-group'))
          observer.observe(element, { attributeFilter: ['size'] });
        for (const name of ['AButton1', 'BButton3', 'CButton4']) await hover(button(name));
        observer.disconnect();
        expect(changes).to.deep.equal([]);
      }
      expect([[...seen], errors]).to.deep.equal([['lll', 'llm'], []]);
    });
  }
});

describe('the simplified layout', () => {
  const page = '<ui-ribbon layout="simplified"></ui-ribbon>';

  it('is one line of the same controls, switched by the user or the attribute', async () => {
    const { ribbon, verbs } = await mount({ groups: GROUPS });
    const [all, height] = [commands(), box(ribbon).height];
    await click(button('Use the simplified Ribbon'));
    expect([ribbon.getAttribute('layout'), commands(), verbs]).to.deep.equal([
      'simplified',
      all,
      ['create', 'size', 'size'],
    ]);
    expect(new Set(shown('[data-form]').map((control) => box(control).top)).size).to.equal(1);
    ribbon.removeAttribute('layout');
    await painted();
    expect([ribbon.layout, box(ribbon).height]).to.deep.equal(['classic', height]);
  });

  it('drops labels first, then moves what does not fit to the overflow menu', async () => {
    const { ribbon, ran } = await mount({ groups: GROUPS }, { page });
    const all = commands();
    await resize(ribbon, 500);
    expect([commands(), textOf(button('CButton4')), queryRole('button', 'More commands')]).to.deep.equal([
      all,
      '',
      undefined,
    ]);

    await resize(ribbon, 260);
    const inLine = commands();
    expect(box(byCommand(inLine.at(-1))).right).to.be.at.most(box(button('More commands')).left);
    await click(button('More commands'));
    expect(inLine.length).to.be.within(5, 6);
    expect([...inLine, ...names('menuitem')]).to.deep.equal(all);
    await click(item('CButton4'));
    expect(ran).to.deep.equal(['CButton4']);
  });
});

describe('minimising', () => {
  const RIBBON = {
    controls: '<Button #Cut/><DropDownButton #Menu><Button #Item/></DropDownButton>',
    tabs: '<Tab #View><Group #Zoom><Button #ZoomIn/></Group></Tab>',
  };
  const minimized = { page: '<ui-ribbon minimized></ui-ribbon><p style="margin: 0">Page</p>' };
  const ways = {
    'Ctrl+F1': () => press('Control+F1'),
    'a double click': () => doubleClick(tab('Home')),
    'the chevron': () => click(queryRole('button', 'Minimize the Ribbon') ?? button('Expand the Ribbon')),
    'the attribute': (ribbon) => ribbon.toggleAttribute('minimized'),
    'the view': (ribbon) => (ribbon.framework.getView(0).minimized = !ribbon.minimized),
    'the right-click menu': async () => (
      await rightClick(tab('Home')),
      click(byRole('menuitemcheckbox', 'Minimize the Ribbon'))
    ),
  };
  for (const [name, toggle] of Object.entries(ways)) {
    it(`by ${name} gives the height back, and reports it`, async () => {
      const { ribbon, verbs, logged } = await mount(RIBBON);
      const states = [];
      for (let round = 0; round < 2; round++) {
        await toggle(ribbon);
        await painted();
        states.push([ribbon.hasAttribute('minimized'), box(ribbon).height < 40, commands().length]);
      }
      expect(states).to.deep.equal([
        [true, true, 0],
        [false, false, 2],
      ]);
      expect(verbs.slice(2)).to.deep.equal(['size', 'size']);
      expect(logged.map(({ eventType }) => eventType)).to.deep.equal(['ribbonMinimized', 'ribbonExpanded']);
    });
  }

  const closers = {
    'a command': async () => (await click(button('Menu')), click(item('Item'))),
    'an outside click': () => click([700, 600]),
    Escape: () => press('Escape'),
    'a second click on it': () => click(tab('Home')),
  };
  for (const [name, close] of Object.entries(closers)) {
    it(`lets a clicked tab float over the page until ${name}`, async () => {
      const { container } = await mount(RIBBON, minimized);
      const pageTop = box(container.lastElementChild).top;
      await click(tab('View'));
      await click(tab('Home'));
      expect([commands(), box(container.lastElementChild).top]).to.deep.equal([['Cut', 'Menu'], pageTop]);
      await close();
      expect(commands()).to.deep.equal([]);
    });
  }

  it('opens a tab with Down, and returns to it with Escape', async () => {
    await mount(RIBBON, minimized);
    tab('Home').focus();
    await press('ArrowRight', 'ArrowDown');
    expect(focusedName()).to.equal('ZoomIn');
    await press('Escape');
    expect([focusedName(), commands()]).to.deep.equal(['View', []]);
  });

  it('by Ctrl+F1 goes to the ribbon last used', async () => {
    const page = '<ui-ribbon></ui-ribbon>';
    const [one, two] = [await mount(RIBBON, { page }), await mount(RIBBON, { page })];
    await click(button('Cut', two.ribbon));
    await press('Control+F1');
    expect([one.ribbon.minimized, two.ribbon.minimized]).to.deep.equal([false, true]);
  });
});

describe('on a touch screen', () => {
  beforeEach(useTouch);

  for (const layout of ['classic', 'simplified']) {
    it(`every target of the ${layout} layout is at least 40 px`, async () => {
      const split = (name) =>
        `<SplitButton #${name}><Button #Cut/><SplitButton #Inner><Button #Deep/></SplitButton></SplitButton>`;
      await mount(
        {
          controls: `${split('Big')}${buttons(3)}${split('Small')}<CheckBox #Ruler/>`,
          ribbon:
            '<Ribbon.ApplicationMenu><ApplicationMenu><MenuGroup><Button #Cut/></MenuGroup></ApplicationMenu></Ribbon.ApplicationMenu>',
          commands: { Cut: `LabelTitle="Cut" ${ICON}` },
        },
        { page: `<ui-ribbon layout="${layout}"></ui-ribbon>` },
      );
      await touch('Start', button('More options for Cut'));
      await touch('End');
      await until(() => queryRole('menu'));
      const small = shown('button').filter(
        (target) => Math.min(box(target).width, box(target).height) < 39.9,
      );
      expect(small.map(nameOf)).to.deep.equal([]);
    });
  }

  it('a swipe scrolls', async () => {
    const { ribbon } = await mount(MANY);
    await resize(ribbon, 320);
    await touch('Start', [240, 100]);
    for (const x of [200, 150, 100]) await touch('Move', [x, 100]);
    await touch('End');
    await until(() => box(button('A')).left < -50);
    expect(queryRole('dialog')).to.be.undefined;
  });

  it('a long press opens the right-click menu and runs nothing', async () => {
    const { ran } = await mount({ controls: '<Button #Cut/>' });
    await touch('Start', button('Cut'));
    await until(() => queryRole('menu'));
    await touch('End');
    expect([ran, names('menu')]).to.deep.equal([[], ['Ribbon options']]);
  });
});
