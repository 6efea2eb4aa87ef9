import { expect } from '@open-wc/testing';
import { itemsNamed } from '../support/items.js';
import { buttons } from '../support/markup.js';
import { button, byCommand, byRole, click, nameOf, names, painted, shown } from '../support/page.js';
import { mount } from '../support/ribbon.js';

const named = (name: string, root?: Element) =>
  shown('button, .option', root).findLast((each) => nameOf(each) === name);
const pick = (opener: string, choice: string) => async (control: Element) => {
  await click(named(opener, control));
  await click(named(choice, control));
};

/** Each rich control, a way to use it, and whether the schema allows it in a menu and in a mini toolbar. */
const CONTROLS = {
  DropDownGallery: [pick('X', 'Two'), 'menu', 'toolbar'],
  SplitButtonGallery: [pick('More options for X', 'Two'), 'menu', 'toolbar'],
  InRibbonGallery: [(control) => pick(named('X', control) ? 'X' : 'More options for X', 'Two')(control)],
  DropDownColorPicker: [pick('More options for X', 'Yellow'), 'menu', 'toolbar'],
  ComboBox: [pick('More options for X', 'Two'), 'toolbar'],
  Spinner: [(control) => click(named('Increase X', control)), 'toolbar'],
  FontControl: [pick('More options for Font size', '14'), 'toolbar'],
};

const narrow = async (ribbon: HTMLElement, opener: string) => {
  ribbon.style.width = '90px';
  await painted();
  await click(button(opener));
};
const inGroup = (control: string) => ({ controls: buttons(3) + control });
const miniToolbar = (control: string) => ({
  views: `<ContextPopup><ContextPopup.MiniToolbars><MiniToolbar Name="m"><MenuGroup>${control}</MenuGroup></MiniToolbar></ContextPopup.MiniToolbars>
    <ContextPopup.ContextMaps><ContextMap #Map MiniToolbar="m"/></ContextPopup.ContextMaps></ContextPopup>`,
});

const PLACES = {
  'a collapsed group': [inGroup, (ribbon) => narrow(ribbon, 'Main')],
  'the simplified layout': [inGroup, (ribbon) => (ribbon.layout = 'simplified')],
  'the overflow menu': [
    inGroup,
    (ribbon) => ((ribbon.layout = 'simplified'), narrow(ribbon, 'More commands')),
  ],
  'the Quick Access Toolbar': [
    inGroup,
    (ribbon) =>
      ribbon.framework
        .getView(0)
        .loadSettings('{"version":1,"minimized":true,"quickAccessToolbar":{"items":["X"]}}'),
  ],
  'a menu': [
    (control) => ({ controls: `<DropDownButton #Menu>${control}</DropDownButton>` }),
    () => click(button('Menu')),
    'menu',
  ],
  'a mini toolbar': [
    miniToolbar,
    (ribbon) => ribbon.framework.getView('Map').showAtLocation(200, 200),
    'toolbar',
  ],
};

for (const [place, [markupFor, reveal, needs]] of Object.entries(PLACES)) {
  describe(`in ${place}`, () => {
    for (const [element, [use, ...allowed]] of Object.entries(CONTROLS)) {
      if (needs && !allowed.includes(needs)) continue;
      it(`a ${element} works`, async () => {
        const { ribbon, ran, errors } = await mount(markupFor(`<${element} #X/>`), {
          answers: { X: { ItemsSource: itemsNamed('One', 'Two') } },
        });
        await reveal(ribbon);
        await painted();
        // The parts of a font control overflow one by one.
        await use(shown('[command=X]')[0] ?? byCommand('X.size'));
        expect([ran, errors]).to.deep.equal([['X'], []]);
      });
    }
  });
}

describe('a font control in a mini toolbar', () => {
  it('has only family, size, bold and italic', async () => {
    const { framework } = await mount(miniToolbar('<FontControl #X/>'));
    framework.getView('Map').showAtLocation(200, 200);
    const toolbar = byRole('toolbar', 'Mini toolbar');
    expect([...names('combobox', toolbar), ...names('button', toolbar).slice(2)]).to.deep.equal([
      'Font family',
      'Font size',
      'Bold',
      'Italic',
    ]);
  });
});
