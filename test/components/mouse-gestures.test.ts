import { expect } from '@open-wc/testing';
import { itemsNamed, manyItems } from '../support/items.js';
import { applicationMenu } from '../support/markup.js';
import {
  allByRole,
  box,
  button,
  byRole,
  click,
  doubleClick,
  drag,
  focused,
  item,
  nameOf,
  names,
  pointOf,
  queryRole,
  rightClick,
  until,
} from '../support/page.js';
import { EDITOR, mount } from '../support/ribbon.js';

const MENU =
  '<DropDownButton #Menu><Button #First/><Button #Off/><DropDownButton #More><Button #Deep/></DropDownButton></DropDownButton>';
const PAGE_BUTTON = '<ui-ribbon></ui-ribbon><button style="width: 100%; height: 640px">Page</button>';
const answers = {
  Styles: { ItemsSource: manyItems(40) },
  List: { ItemsSource: itemsNamed('Star', 'Moon') },
  Off: { Enabled: false },
};
const GALLERY =
  '<Group #G SizeDefinition="OneInRibbonGallery"><InRibbonGallery #Styles MaxColumns="4" ItemWidth="32" ItemHeight="32"/></Group>';

describe('a double click', () => {
  it("on an in-ribbon gallery's opener opens it and chooses nothing", async () => {
    const { ran } = await mount({ groups: GALLERY }, { answers });
    const opener = button('More options for Styles');
    await doubleClick([box(opener).left + 2, pointOf(opener)[1]]);
    expect([ran, opener.ariaExpanded]).to.deep.equal([[], 'true']);
  });

  it('on File leaves the backstage open', async () => {
    const { ran } = await mount({
      ribbon: applicationMenu('<MenuGroup><Button #New/></MenuGroup>').replace(
        '#File',
        '#File web:Style="Backstage"',
      ),
    });
    await doubleClick(button('File'));
    expect([ran, names('menuitem')]).to.deep.equal([[], ['New']]);
  });

  it('on a menu item does not reach what the menu covered', async () => {
    const { ran, container } = await mount({ controls: MENU }, { page: PAGE_BUTTON });
    container.querySelector('button').onclick = () => ran.push('Page');
    await click(button('Menu'));
    await click(item('More'));
    await doubleClick(item('Deep'));
    expect(ran).to.deep.equal(['Deep']);
  });

  it('does not run the button that its command puts in the same place', async () => {
    const { ran, framework } = await mount(
      { controls: '<Button #Close/><Button #Erase/>' },
      { onExecute: () => framework.setUICommandProperty('Close', 'Visible', false) },
    );
    await doubleClick(button('Close'));
    expect(ran).to.deep.equal(['Close']);
  });

  it('in the page does not run an item of the context popup that its first click opens', async () => {
    const { ran, framework, editor } = await mount({
      views: `<ContextPopup><ContextPopup.ContextMenus><ContextMenu Name="M"><MenuGroup><Button #Cut/></MenuGroup></ContextMenu></ContextPopup.ContextMenus>
        <ContextPopup.ContextMaps><ContextMap #Map ContextMenu="M"/></ContextPopup.ContextMaps></ContextPopup>`,
    });
    editor.onclick = ({ clientX, clientY }) =>
      framework.getView('Map').showAtLocation(clientX - 20, clientY - 15);
    await doubleClick(editor);
    expect([ran, names('menuitem')]).to.deep.equal([[], ['Cut']]);
  });

  it("on the Customize dialog's Cancel does not reach the page behind it", async () => {
    const { ran, container } = await mount({ controls: MENU }, { page: PAGE_BUTTON });
    container.querySelector('button').onclick = () => ran.push('Page');
    await rightClick(button('Menu'));
    await click(
      await until(() => allByRole('menuitem').find((each) => nameOf(each).startsWith('Customize'))),
    );
    await doubleClick(await until(() => queryRole('button', 'Cancel')));
    expect([ran, queryRole('button', 'Cancel')]).to.deep.equal([[], undefined]);
  });

  it('on an ordinary button runs it twice', async () => {
    const { ran } = await mount({ controls: '<Button #Grow/>' });
    await doubleClick(button('Grow'));
    expect(ran).to.deep.equal(['Grow', 'Grow']);
  });
});

describe('pressing an opener, dragging and letting go', () => {
  const menuItem = (name: string) => () => queryRole('menuitem', name);
  const moon = () => queryRole('option', 'Moon');

  it('runs the item of a menu or submenu, and leaves focus in the page', async () => {
    const { ran, editor } = await mount({ controls: MENU }, { answers });
    editor.focus();
    await drag(button('Menu'), menuItem('First'));
    await drag(button('Menu'), menuItem('More'), menuItem('Deep'));
    expect([ran, names('menu'), focused()]).to.deep.equal([['First', 'Deep'], [], editor]);
  });

  it('on a disabled item or outside runs nothing, and leaves the menu open', async () => {
    const { ran } = await mount(
      { controls: `${MENU}<Button #Beside/>` },
      { answers, page: `<ui-ribbon></ui-ribbon>${EDITOR}` },
    );
    await drag(button('Menu'), menuItem('Off'));
    await drag(button('Menu'), button('Beside'));
    expect([ran, names('menu')]).to.deep.equal([[], ['Menu']]);
  });

  for (const [control, opener] of [
    ['<DropDownGallery #List/>', () => button('List')],
    ['<ComboBox #List/>', () => button('More options for List')],
    ['<ComboBox #List IsEditable="false"/>', () => byRole('combobox')],
  ] as const) {
    it(`chooses from ${control}`, async () => {
      const { calls, ran } = await mount({ controls: control }, { answers });
      await drag(opener(), moon);
      expect([ran, calls.at(-1).slice(1, 4)]).to.deep.equal([['List'], ['execute', 'SelectedItem', 1]]);
    });
  }

  it('chooses a swatch', async () => {
    const { ran } = await mount({ controls: '<DropDownColorPicker #Fill/>' });
    await drag(button('More options for Fill'), () => allByRole('menuitemradio')[5]);
    expect(ran).to.deep.equal(['Fill']);
  });
});
