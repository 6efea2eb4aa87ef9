import { expect } from '@open-wc/testing';
import { itemsNamed } from '../support/items.js';
import { applicationMenu, split } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byRole,
  click,
  deepAll,
  devtools,
  emulateMedia,
  isWhollyInViewport,
  painted,
  press,
  setPixelRatio,
  shown,
} from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const RIBBON = {
  groups: `<Group #Main><Button #Cut/><ToggleButton #Bold/><CheckBox #Ruler/>${split('More', '<Button #Paste/>', '<Button #Special/>')}
      <DropDownButton #Menu><MenuGroup #Heading Class="MajorItems"><Button #Cut/><CheckBox #Ruler/><DropDownGallery #Gallery/></MenuGroup></DropDownButton></Group>
    <Group #Rich><ComboBox #Combo/><Spinner #Size/><DropDownColorPicker #Fill/><InRibbonGallery #Styles/><FontControl #Font/></Group>`,
  ribbon:
    applicationMenu(
      '<ApplicationMenu.RecentItems><RecentItems #Recent/></ApplicationMenu.RecentItems><MenuGroup><Button #Open/></MenuGroup>',
    ) + quickAccess('<Button #Save/>'),
  commands: {
    Cut: 'LabelTitle="Cu&amp;t" LabelDescription="Take it" TooltipDescription="Remove it" web:Shortcut="Ctrl+X"',
  },
};
const list = { ItemsSource: itemsNamed('One', 'Two'), SelectedItem: 1 };
const answers = {
  Bold: { BooleanValue: true },
  Paste: { Enabled: false },
  Combo: list,
  Styles: list,
  Gallery: list,
  Size: { DecimalValue: 5, FormatString: 'pt' },
  Recent: { RecentItems: [{ label: 'Letter' }] },
};
const STATES = [
  'pressed',
  'checked',
  'selected',
  'expanded',
  'disabled',
  'hasPopup',
  'valuetext',
  'keyshortcuts',
];

/** What the browser gives a screen reader, a line for each node. */
async function accessibilityTree() {
  const { nodes } = await devtools('Accessibility.getFullAXTree');
  return nodes
    .filter(({ ignored }) => !ignored)
    .map(({ role, name, properties = [], description }) => {
      const states = STATES.flatMap((state) =>
        properties
          .filter((each) => each.name === state && each.value.value !== '')
          .map(({ value }) => `${state}=${value.value}`),
      );
      const relations = properties.filter((each) => each.name === 'activedescendant').map(() => 'active');
      return [
        role.value,
        `"${name?.value.trim()}"`,
        ...states,
        ...relations,
        ...(description ? [`(${description.value})`] : []),
      ].join(' ');
    });
}

describe('the accessibility tree', () => {
  it('has the role, name and states of each kind of control', async () => {
    await mount(RIBBON, { answers });
    expect(await accessibilityTree()).to.include.members([
      'toolbar "Quick Access Toolbar"',
      'button "File" expanded=false hasPopup=menu',
      'tablist "Ribbon tabs"',
      'tab "Home" selected=true',
      'tabpanel "Home"',
      'toolbar "Home"',
      'group "Main"',
      'button "Cut" keyshortcuts=Control+X (Remove it)',
      'button "Bold" pressed=true',
      'checkbox "Ruler" checked=false',
      'button "Paste" disabled=true',
      'button "More options for Paste" expanded=false hasPopup=menu',
      'button "Menu" expanded=false hasPopup=menu',
      'combobox "Combo" expanded=false hasPopup=listbox',
      'spinbutton "Size" valuetext=5 pt',
      'button "Fill"',
      'listbox "Styles"',
      'option "Two" selected=true',
      'group "Font"',
      'combobox "Font family" expanded=false hasPopup=listbox',
      'button "Italic" pressed=false',
    ]);
  });

  it('has the items of an open menu, with their descriptions apart from their names', async () => {
    await mount(RIBBON, { answers });
    await click(button('Menu'));
    expect(await accessibilityTree()).to.include.members([
      'menu "Menu"',
      'group "Heading"',
      'menuitem "Cut" keyshortcuts=Control+X (Take it)',
      'menuitemcheckbox "Ruler" checked=false',
      'menuitem "Gallery" expanded=false hasPopup=menu',
    ]);
  });

  it('resolves every reference of an open combo box', async () => {
    const { ribbon } = await mount(RIBBON, { answers });
    byRole('combobox', 'Combo').focus();
    await press('Alt+ArrowDown');
    expect(await accessibilityTree()).to.include.members([
      'combobox "Combo" expanded=true hasPopup=listbox active',
      'listbox "Combo"',
    ]);
    const references = ['aria-controls', 'aria-activedescendant'].flatMap((attribute) =>
      deepAll(`[${attribute}]`, ribbon).map(
        (element) => element.getRootNode().getElementById(element.getAttribute(attribute))?.role,
      ),
    );
    expect(references).to.have.members(['tabpanel', 'listbox', 'option']);
  });
});

describe('axe', () => {
  const settings = {
    'the light theme': () => {},
    'the dark theme': (ribbon) => (ribbon.theme = 'dark'),
    'forced colours': () => emulateMedia({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' }),
    '200% zoom': () => setPixelRatio(2, { width: 640, height: 400 }),
  };
  for (const [name, apply] of Object.entries(settings)) {
    it(`finds nothing under ${name}, with each popup open and on screen`, async () => {
      afterTest(async () => {
        await emulateMedia({});
        await setPixelRatio(1);
      });
      const { ribbon } = await mount(RIBBON, {
        answers,
        page: '<ui-ribbon search style="--ui-ribbon-fade-duration: 0s"></ui-ribbon>',
      });
      await apply(ribbon);
      await painted();
      expect(box(ribbon).right).to.be.at.most(innerWidth);
      for (const opener of shown('button[aria-haspopup]')) {
        await click(opener);
        expect(shown('[popover]').map(isWhollyInViewport), opener.ariaLabel).to.deep.equal([true]);
        await expect(ribbon).to.be.accessible();
        await press('Escape');
      }
    });
  }
});
