import { expect } from '@open-wc/testing';
import { itemsNamed, option } from '../support/items.js';
import { applicationMenu } from '../support/markup.js';
import {
  button,
  byRole,
  click,
  focused,
  hover,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  type,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const GALLERY =
  '<Group #Look SizeDefinition="OneInRibbonGallery"><InRibbonGallery #Styles MaxColumns="6" MinColumnsLarge="4" MaxColumnsMedium="3" MinColumnsMedium="3"/></Group>';
const RIBBON = {
  groups: `<Group #Main><DropDownButton #Menu><Button #Inner/></DropDownButton><DropDownColorPicker #Fill/><Button #Other/></Group>`,
  tabs: '<Tab #View ApplicationModes="0,1"><Group #Show ApplicationModes="0,1"><Button #Ruler/></Group></Tab>',
  ribbon: applicationMenu('<MenuGroup><Button #New/></MenuGroup>'),
  commands: {
    Home: 'LabelTitle="Home" Keytip="H"',
    Menu: 'LabelTitle="Menu" Keytip="M"',
  },
};
const answers = { Styles: { ItemsSource: itemsNamed('Plain', 'Fancy') } };
const start = () => mount(RIBBON);
const keytips = () => shown('[part=keytip]').map(({ textContent }) => textContent);
const hasFocusOnShow = () =>
  focused() !== document.body && focused().checkVisibility({ visibilityProperty: true });

type Mounted = Awaited<ReturnType<typeof start>>;
const CHANGES: Record<string, (mounted: Mounted, command: string) => unknown> = {
  'switches the tab': ({ ribbon }) => (ribbon.selectedTab = 'View'),
  'hides it': ({ set }, command) => set(command, 'Visible', false),
  'changes the mode': ({ framework }) => framework.setModes(2),
  minimises: ({ ribbon }) => (ribbon.minimized = true),
  'hides the ribbon': ({ framework }) => (framework.getView(0).viewable = false),
};

for (const [name, change] of Object.entries(CHANGES)) {
  describe(`when code ${name}, a control`, () => {
    it('takes its tooltip with it', async () => {
      const mounted = await start();
      await hover(button('Menu'));
      await until(() => queryRole('tooltip'));
      await change(mounted, 'Menu');
      await painted();
      await painted();
      expect(names('tooltip')).not.to.include('Menu');
    });

    it('takes its keytip with it', async () => {
      const mounted = await start();
      await press('F10', 'h');
      expect(keytips()).to.include('M');
      await change(mounted, 'Menu');
      await until(() => !keytips().includes('M'));
    });

    it('closes its popup, ends its preview and hands focus on', async () => {
      const mounted = await start();
      mounted.editor.focus();
      button('More options for Fill').focus();
      await press('Enter', 'ArrowDown');
      await change(mounted, 'Fill');
      await until(() => !queryRole('menu') && hasFocusOnShow());
      expect(mounted.calls.at(-1)[1]).to.equal('cancelPreview');
    });
  });
}

describe('a change by code', () => {
  it('that hides the ribbon lets the user type again, though keytips were showing', async () => {
    const mounted = await start();
    mounted.editor.focus();
    await press('F10');
    await CHANGES['hides the ribbon'](mounted, '');
    await until(() => focused() === mounted.editor);
    await type('x');
    expect(mounted.editor.textContent).to.include('x');
  });

  it('that disables File closes its menu', async () => {
    const { set } = await start();
    await click(button('File'));
    await set('File', 'Enabled', false);
    await until(() => !queryRole('menu') && hasFocusOnShow());
  });

  it('that disables a field drops what was typed', async () => {
    const { set } = await mount({ controls: '<Spinner #Size/>' });
    await click(byRole('spinbutton'));
    await type('42');
    await set('Size', 'Enabled', false);
    expect(byRole('spinbutton').value).to.equal('0');
  });

  it("that disables a slot hands on the focus of the page's field in it", async () => {
    const { set, container } = await mount(
      { controls: '<web:Slot #Own Name="own"/><Button #Other/>' },
      { page: '<ui-ribbon><input slot="own"/></ui-ribbon>' },
    );
    await click(container.querySelector('input'));
    await set('Own', 'Enabled', false);
    await until(() => focused() === button('Other'));
  });

  it('that turns an in-ribbon gallery into a button ends its preview', async () => {
    const { ribbon, calls } = await mount({ groups: GALLERY }, { answers });
    await hover(option('Fancy'));
    ribbon.style.width = '110px';
    await until(() => queryRole('button', 'Styles'));
    await until(() => calls.at(-1)[1] === 'cancelPreview');
  });
});

describe('the menu of a right click', () => {
  it('closes when code hides the control that it is about', async () => {
    const { set } = await mount({ controls: '<Button #Cut/><Button #Copy/>' });
    await rightClick(button('Cut'));
    await until(() => shown('[popover]').length === 1);
    await set('Cut', 'Visible', false);
    await until(() => shown('[popover]').length === 0);
  });
});
