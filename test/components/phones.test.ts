import { expect } from '@open-wc/testing';
import { openEditor } from '../support/editor.js';
import { declare } from '../support/elements.js';
import { itemsNamed } from '../support/items.js';
import { buttons } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byRole,
  catchErrors,
  click,
  isWhollyInViewport,
  nameOf,
  names,
  painted,
  queryRole,
  rightClick,
  setPixelRatio,
  shown,
  tab,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';
import { useTouch } from '../support/touch.js';

async function usePhone() {
  await useTouch();
  afterTest(() => setPixelRatio(1));
  await setPixelRatio(1, { width: 360, height: 640 });
}

const onLine = () => shown('[part=control], input', byRole('tabpanel')).map(nameOf);

describe('simplify-below', () => {
  const page = '<ui-ribbon simplify-below="600" storage-key="narrow" style="width: 599px"></ui-ribbon>';
  const isOneLine = () => box(byRole('tabpanel')).height < 50;
  beforeEach(() => afterTest(() => localStorage.clear()));

  it('uses the single line under that width, from the first paint, and saves nothing', async () => {
    const errors = catchErrors();
    const { ribbon, framework, verbs } = await mount({ controls: buttons(3) }, { page });
    let changes = 0;
    ribbon.addEventListener('ribbon-settings-change', () => changes++);
    expect([isOneLine(), verbs]).to.deep.equal([true, ['create', 'size']]);
    expect(JSON.parse(framework.getView(0).saveSettings()).layout).to.equal('classic');
    ribbon.style.width = '600px';
    await until(() => !isOneLine());
    ribbon.style.width = '300px';
    await until(isOneLine);
    expect([ribbon.layout, changes, localStorage.length, errors]).to.deep.equal(['classic', 0, 0, []]);
  });

  it('offers no switch that could do nothing, and lets go when it is removed', async () => {
    const { ribbon } = await mount({ controls: buttons(3) }, { page });
    await rightClick(tab('Home'));
    expect([...names('button'), ...names('menuitemcheckbox')].join()).not.to.match(/simplified|classic/i);
    ribbon.removeAttribute('simplify-below');
    await until(() => !isOneLine() && queryRole('button', 'Use the simplified Ribbon'));
  });

  it('is without effect when it is no number', async () => {
    await mount({ controls: buttons(3) }, { page: page.replace('"600"', '"phone"') });
    expect(isOneLine()).to.be.false;
  });
});

describe('the single line', () => {
  it('keeps the controls of the highest priority, in whichever group they are', async () => {
    await declare(
      '<tab#home><group#one><button#a/><button#b/><button#c/></group><group#two><button#d/><button#e priority="1"/></group></tab>',
      'layout="simplified" style="width: 150px"',
    );
    expect(onLine()).to.deep.equal(['A', 'E', 'More commands']);
  });

  it('of the editor has Underline at 600 px, little free room, and nothing twice', async () => {
    const { ribbon } = await openEditor();
    ribbon.layout = 'simplified';
    ribbon.style.width = '600px';
    await until(() => queryRole('button', 'More commands'));
    await painted();
    const line = onLine();
    const lastGroup = shown('ui-ribbon-group').at(-1);
    expect(line).to.include('Underline');
    expect(box(button('More commands')).left - box(lastGroup).right).to.be.below(45);
    await click(button('More commands'));
    const inMenu = shown('[part=control], input', shown('[popover]')[0]).map(nameOf);
    expect(inMenu.filter((name) => line.includes(name))).to.deep.equal([]);
    expect(inMenu).to.include('Strikethrough');
  });
});

describe('on a phone', () => {
  beforeEach(usePhone);

  it('the editor shows Bold, Italic and Underline in at most 130 px', async () => {
    const { ribbon } = await openEditor();
    expect(onLine()).to.include.members(['Bold', 'Italic', 'Underline']);
    expect(box(ribbon).height).to.be.at.most(130);
  });

  it('the editor’s tabs are all whole beside a contextual one', async () => {
    const { editor } = await openEditor('');
    editor.commands.insertTable();
    await until(() => queryRole('tab', 'Table'));
    await painted();
    expect(shown('.tab-label > span').filter((label) => label.scrollWidth > label.clientWidth)).to.be.empty;
    expect(shown('[part=scroll-arrow]')).to.be.empty;
  });

  it('a tab that appears is brought into view, and then one that is selected', async () => {
    const tabs = ['Insert', 'Design', 'Layout', 'References', 'Mailings', 'Review'];
    const { ribbon, set } = await mount({
      tabs: tabs.map((name) => `<Tab #${name}/>`).join(''),
      ribbon: '<Ribbon.ContextualTabs><TabGroup #Tools><Tab #Table/></TabGroup></Ribbon.ContextualTabs>',
    });
    expect(shown('.tab-label > span').filter((label) => label.scrollWidth > label.clientWidth)).to.be.empty;
    await set('Tools', 'ContextAvailable', 'available');
    await until(() => isWhollyInViewport(tab('Table')));
    expect([ribbon.selectedTab, isWhollyInViewport(tab('Insert'))]).to.deep.equal(['Home', false]);
    ribbon.selectedTab = 'Insert';
    await until(() => isWhollyInViewport(tab('Insert')));
  });

  const ITEMS = itemsNamed(...Array.from({ length: 20 }, (_, at) => `A long name ${at}`));
  const WIDE = {
    'a font control': '<FontControl #X FontType="RichFont"/>',
    'many buttons': buttons(24, 'Considerable'),
    'a gallery in place': '<InRibbonGallery #X MaxColumns="9" MinColumnsLarge="9"/>',
    'a gallery of many columns':
      '<DropDownGallery #X><DropDownGallery.MenuLayout><FlowMenuLayout Columns="8"/></DropDownGallery.MenuLayout></DropDownGallery>',
    'the theme colours': '<DropDownColorPicker #X/>',
  };
  for (const [name, control] of Object.entries(WIDE)) {
    for (const layout of ['classic', 'simplified']) {
      it(`no popup with ${name} scrolls sideways or cuts anything off, in the ${layout} layout`, async () => {
        const { ribbon } = await mount(
          { controls: buttons(6) + control },
          { answers: { X: { ItemsSource: ITEMS } } },
        );
        ribbon.layout = layout;
        ribbon.style.width = '100px';
        await painted();
        let opener = queryRole('button', 'More commands') ?? button('Main');
        for (let depth = 0; opener; depth++) {
          opener.scrollIntoView({ block: 'nearest' });
          await click(opener);
          const popup = shown('[popover]')[depth];
          const isCut = (each: Element) => box(each).left < 0 || box(each).right > box(popup).right;
          const isSqueezed = (label: Element) => label.scrollWidth > label.clientWidth;
          expect(popup.scrollWidth).to.be.at.most(popup.clientWidth);
          expect(shown('button, input, .option', popup).filter(isCut).map(nameOf)).to.deep.equal([]);
          expect(shown('.option .item-label', popup).filter(isSqueezed)).to.be.empty;
          opener = shown('button[aria-haspopup]', popup).at(-1);
        }
      });
    }
  }
});
