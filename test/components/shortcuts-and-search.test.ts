import { expect } from '@open-wc/testing';
import { parseMarkup } from 'ui-ribbon/markup';
import { itemsNamed, option } from '../support/items.js';
import { applicationMenu, buttons, ICON, markup } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byRole,
  click,
  focused,
  focusedName,
  hover,
  isDisabled,
  item,
  names,
  painted,
  press,
  queryRole,
  textOf,
  type,
  until,
} from '../support/page.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

describe('a shortcut', () => {
  const RIBBON = {
    controls: '<Button #Save/><DropDownButton #Menu><Button #Save/></DropDownButton><ComboBox #Field/>',
    tabs: '<Tab #View><Group #Show><CheckBox #Ruler/><Button #Undo/><Button #Bigger/></Group></Tab>',
    commands: {
      Save: `LabelTitle="Save" web:Shortcut="Mod+Shift+S" ${ICON}`,
      Ruler: 'web:Shortcut="F7"',
      Undo: 'web:Shortcut="mod+z"',
      Bigger: 'web:Shortcut="Ctrl+Shift+1"',
      Menu: 'LabelTitle="Menu" web:Shortcut="Alt+M"',
    },
  };

  it('runs or toggles an enabled command, even on a tab never shown, and opens a menu', async () => {
    const { calls, editor, set } = await mount(RIBBON);
    selectFirstWord(editor);
    await press('F7', 'Control+Shift+KeyS', 'Control+Shift+Digit1', 'Control+Alt+z');
    await set('Ruler', 'Enabled', false);
    await press('F7', 'Alt+m');
    expect(calls.map(([name, , , value]) => `${name} ${value}`)).to.deep.equal([
      'Ruler true',
      'Save null',
      'Bigger null',
    ]);
    await until(() => queryRole('menu', 'Menu'));
  });

  it("leaves alone a key that the page has handled, and editing keys in the ribbon's own fields", async () => {
    const { ran, editor } = await mount(RIBBON);
    editor.onkeydown = (event) => event.preventDefault();
    editor.focus();
    await press('F7');
    await click(byRole('combobox'));
    await press('Control+z');
    expect(ran).to.deep.equal([]);
  });

  for (const [platform, shownAs, aria] of [
    ['Linux', 'Ctrl+Shift+S', 'Control+Shift+S'],
    ['MacIntel', '⇧⌘S', 'Shift+Meta+S'],
  ]) {
    it(`shows in tooltips, menus and aria-keyshortcuts as ${shownAs} on ${platform}`, async () => {
      Object.defineProperty(navigator, 'platform', { value: platform, configurable: true });
      afterTest(() => delete navigator.platform);
      const { ran } = await mount(RIBBON);
      await hover(button('Save'));
      expect([
        textOf(await until(() => queryRole('tooltip'))),
        button('Save').ariaKeyShortcuts,
      ]).to.deep.equal([`Save (${shownAs})`, aria]);
      await click(button('Menu'));
      expect(textOf(item('Save'))).to.equal(`Save ${shownAs}`);
      await press(aria.replace(/S$/, 'KeyS'));
      expect(ran).to.deep.equal(['Save']);
    });
  }

  it('that cannot be read is reported', () => {
    const { diagnostics } = parseMarkup(markup({ commands: { Home: 'web:Shortcut="Hyper+B"' } }));
    expect(diagnostics[0].message).to.match(/web:Shortcut must be .* not "Hyper\+B"/);
  });
});

describe('command search', () => {
  it('keeps the tab row inside a narrow ribbon while in use', async () => {
    const { ribbon } = await mount(
      {
        ribbon: applicationMenu('<MenuGroup><Button #New/></MenuGroup>'),
        commands: { File: 'LabelTitle="Anwendungsmenü öffnen"' },
      },
      { page: '<ui-ribbon search style="width: 320px"></ui-ribbon>' },
    );
    await press('Alt+q');
    await until(() => focused().role === 'combobox');
    expect(box(button('Minimize the Ribbon')).right).to.be.below(box(ribbon).right);
  });

  const RIBBON = {
    controls: '<Button #Resume/><Button #Off/><Button #Hidden/>',
    tabs: `<Tab #View><Group #Look>${buttons(3)}<DropDownButton #Themes><Button #Dark/><DropDownGallery #Palettes/></DropDownButton><FontControl #Fonts/></Group></Tab>
      <Tab #Debug ApplicationModes="1"><Group #G ApplicationModes="1"><Button #Dump/></Group></Tab>`,
    ribbon: applicationMenu('<MenuGroup><Button #Open/></MenuGroup>'),
    commands: {
      Resume: 'LabelTitle="&amp;Résumé"',
      Open: 'LabelTitle="Open" TooltipDescription="Resume an earlier document"',
    },
  };
  const answers = {
    Off: { Enabled: false },
    Hidden: { Visible: false },
    Palettes: { ItemsSource: itemsNamed('Warm') },
  };

  async function search(text: string, style = '') {
    const mounted = await mount(RIBBON, {
      answers,
      page: `<ui-ribbon search style="${style}"></ui-ribbon>${EDITOR}`,
    });
    selectFirstWord(mounted.editor);
    await press('Alt+q');
    await type(text);
    return mounted;
  }

  it('is there only with the attribute', async () => {
    await mount(RIBBON);
    expect(names('combobox')).to.deep.equal([]);
  });

  it('finds by label or tooltip, whatever the case and accents, best first, and says where', async () => {
    const { ribbon } = await search('RESUME');
    expect(names('option').map((name) => textOf(option(name)))).to.deep.equal([
      'Résumé Home › Main',
      'Open File',
    ]);
    expect(byRole('status').textContent).to.equal('2 commands');
    await expect(ribbon).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });

  it('passes over what is hidden or in another mode, and will not run what is disabled', async () => {
    const { ran } = await search('off');
    await press('Enter');
    expect([isDisabled(option('Off')), ran]).to.deep.equal([true, []]);
    for (const text of ['hidden', 'dump']) {
      focused().select();
      await type(text);
      expect(names('option')).to.deep.equal([]);
    }
  });

  it('runs a command from a menu of a tab never shown, with the selection back in the editor', async () => {
    const { ran, editor, ribbon } = await search('dark');
    expect(textOf(option('Dark'))).to.equal('Dark View › Look › Themes');
    await press('Enter');
    expect([ran, focused(), String(getSelection()), ribbon.selectedTab]).to.deep.equal([
      ['Dark'],
      editor,
      'Some',
      'Home',
    ]);
  });

  for (const [name, style] of [
    ['a wide ribbon', ''],
    ['a collapsed group', 'width: 260px'],
  ]) {
    it(`opens a nested gallery, in ${name}`, async () => {
      const { ran } = await search('palettes', style);
      await click(option('Palettes'));
      await until(() => queryRole('menuitemradio', 'Warm'));
      await press('Enter');
      expect(ran).to.deep.equal(['Palettes']);
    });
  }

  it('finds the parts of a font control', async () => {
    const { calls } = await search('ital');
    await press('Enter');
    await until(() => calls.length);
    expect(calls[0][4].changedProperties).to.deep.equal({ italic: 'set' });
  });

  it('gives focus back on Escape', async () => {
    const { editor } = await search('o');
    await press('ArrowDown', 'Escape', 'Escape');
    expect([focused(), String(getSelection()), byRole('combobox').value]).to.deep.equal([editor, 'Some', '']);
  });
});

describe('focus', () => {
  const RIBBON = {
    groups:
      '<Group #One><Button #Apple/><Button #Banana/><Button #Berry/></Group><Group #Two><DropDownButton #Menu><Button #A/><Button #B/></DropDownButton></Group>',
    tabs: '<Tab #View/>',
  };

  it('moves by type-ahead in the tab row and among controls', async () => {
    await mount(RIBBON);
    button('Apple').focus();
    await press('b', 'b');
    expect(focusedName()).to.equal('Berry');
    await press('ArrowUp', 'v');
    expect(focusedName()).to.equal('View');
  });

  const losses = {
    disabled: [({ set }) => set('Banana', 'Enabled', false), 'Banana'],
    hidden: [({ set }) => set('Banana', 'Visible', false), 'Berry'],
    'hidden with its group': [({ set }) => set('One', 'Visible', false), 'Menu'],
    'hidden with its tab': [({ set }) => set('Home', 'Visible', false), 'View'],
    'drawn again from new markup': [({ framework }) => framework.loadUI(markup(RIBBON)), 'Banana'],
    'drawn again in the other layout': [({ ribbon }) => (ribbon.layout = 'simplified'), 'Banana'],
    minimised: [({ ribbon }) => (ribbon.minimized = true), 'Home'],
    'gone with the whole ribbon': [({ framework }) => framework.destroy(), 'Some words'],
  };
  for (const [name, [lose, heir]] of Object.entries(losses)) {
    it(`is not lost when its control is ${name}`, async () => {
      const mounted = await mount(RIBBON);
      mounted.editor.focus();
      button('Banana').focus();
      await lose(mounted);
      await painted();
      expect([focused() === document.body, focusedName()]).to.deep.equal([false, heir]);
    });
  }

  it('leaves an open menu by Tab or Shift+Tab', async () => {
    await mount(RIBBON);
    for (const [key, next] of [
      ['Tab', 'Some words'],
      ['Shift+Tab', 'Home'],
    ]) {
      button('Menu').focus();
      await press('Enter', key);
      expect([focusedName(), names('menu')]).to.deep.equal([next, []]);
    }
  });
});
