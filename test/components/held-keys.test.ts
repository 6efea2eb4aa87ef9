import { expect } from '@open-wc/testing';
import { activeOption, itemsNamed, manyItems, option } from '../support/items.js';
import { applicationMenu } from '../support/markup.js';
import {
  box,
  button,
  byRole,
  click,
  focused,
  focusedName,
  hold,
  item,
  nameOf,
  names,
  press,
  queryRole,
  tab,
  type,
  until,
} from '../support/page.js';
import { EDITOR, mount } from '../support/ribbon.js';

const RIBBON = {
  controls: `<Button #Plain/><ToggleButton #Bold/><Button #Undo/><ComboBox #Fruit/><Spinner #Size/><DropDownGallery #Shapes/>
    <DropDownButton #Menu><Button #First/><DropDownButton #More><Button #Deep/></DropDownButton></DropDownButton>`,
  ribbon: applicationMenu('<MenuGroup><Button #New/></MenuGroup>'),
  commands: {
    Home: 'LabelTitle="Home" Keytip="H"',
    Plain: 'LabelTitle="Plain" Keytip="H"',
    Bold: 'LabelTitle="Bold" web:Shortcut="Mod+B"',
    Undo: 'LabelTitle="Undo" web:Shortcut="Mod+Z"',
    More: 'LabelTitle="&amp;More"',
    Deep: 'LabelTitle="Deep ite&amp;m"',
  },
};
const answers = { Fruit: { ItemsSource: manyItems(9) }, Shapes: { ItemsSource: itemsNamed('Star', 'Moon') } };

async function start(parts = {}) {
  const mounted = await mount(
    { ...RIBBON, ...parts },
    { answers, page: `<ui-ribbon search></ui-ribbon>${EDITOR}` },
  );
  mounted.editor.focus();
  const outcome = () => [mounted.ran, mounted.editor.innerHTML];
  return { ...mounted, outcome };
}

describe('a held key', () => {
  for (const opener of ['Menu', 'Shapes', 'File']) {
    it(`opens ${opener} and runs nothing in it`, async () => {
      const { outcome } = await start();
      const face = button(opener);
      face.focus();
      await hold('Enter');
      expect([face.ariaExpanded, outcome()]).to.deep.equal(['true', [[], 'Some words']]);
    });
  }

  it('opens the backstage and runs nothing in it', async () => {
    const { ran } = await start({ ribbon: RIBBON.ribbon.replace('#File', '#File web:Style="Backstage"') });
    button('File').focus();
    await hold('Enter');
    expect([names('menuitem'), ran]).to.deep.equal([['New'], []]);
  });

  for (const [name, key] of [
    ['Enter', 'Enter'],
    ['Space', ' '],
  ]) {
    it(`${name} runs a menu item once, and types nothing in the page`, async () => {
      const { outcome, editor } = await start();
      button('Menu').focus();
      await press('Enter');
      await hold(key);
      expect([focused(), outcome()]).to.deep.equal([editor, [['First'], 'Some words']]);
      await press(key);
      expect(editor.innerHTML).not.to.equal('Some words');
    });
  }

  it('flips a toggle once when focus has nowhere to go back to', async () => {
    const { ran } = await mount(RIBBON);
    button('Bold').focus();
    await hold('Enter');
    expect(ran).to.deep.equal(['Bold']);
  });

  it('does not reach an editor that is in a frame', async () => {
    const { container, ran } = await mount(RIBBON, {
      page: '<ui-ribbon></ui-ribbon><iframe srcdoc="<body contenteditable>Text</body>"></iframe>',
    });
    const frame = container.querySelector('iframe');
    await until(() => frame.contentDocument.body?.isContentEditable);
    const heard = [];
    frame.contentDocument.onkeydown = ({ key }) => heard.push(key);
    await click([box(frame).left + 20, box(frame).top + 16]);
    await click(byRole('spinbutton'));
    await type('4');
    await hold('Enter');
    await press('x');
    expect([ran, heard]).to.deep.equal([['Size'], ['x']]);
  });

  it('takes one keytip, and one mnemonic', async () => {
    const { outcome } = await start();
    await press('F10');
    await hold('h');
    expect(outcome()).to.deep.equal([[], 'Some words']);
    await hold('h');
    await click(button('Menu'));
    await hold('m');
    expect([focusedName(), outcome()]).to.deep.equal(['Deep item', [['Plain'], 'Some words']]);
  });

  it('goes back one level', async () => {
    await start();
    await click(button('Menu'));
    await press('m');
    await hold('Escape');
    expect(focused()).to.equal(item('More'));
  });

  it('opens a list without moving down it', async () => {
    await start();
    const field = byRole('combobox', 'Fruit');
    field.focus();
    await hold('Alt+ArrowDown');
    expect(activeOption(field)).to.equal(option('Item 0'));
  });

  it('runs a search result once', async () => {
    const { outcome } = await start();
    await press('Alt+q');
    await type('plain');
    await hold('Enter');
    expect(outcome()).to.deep.equal([['Plain'], 'Some words']);
  });

  it('flips a toggle, the keytips and minimising once by shortcut', async () => {
    const { ran, ribbon } = await start();
    await hold('Control+b');
    await hold('Control+F1');
    await hold('F10');
    expect([ran, ribbon.minimized, focused()]).to.deep.equal([['Bold'], true, tab('Home')]);
  });

  it('still repeats an action by shortcut, a step of a spinner and a move in a list', async () => {
    const { ran } = await start();
    await hold('Control+z');
    byRole('spinbutton').focus();
    await hold('ArrowUp');
    byRole('combobox', 'Fruit').focus();
    await hold('ArrowDown');
    expect([ran.length, nameOf(activeOption(focused())), Boolean(queryRole('listbox'))]).to.deep.equal([
      8,
      'Item 3',
      true,
    ]);
  });
});
