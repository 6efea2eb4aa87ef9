import { expect } from '@open-wc/testing';
import { activeOption, itemsNamed, option, story } from '../support/items.js';
import { applicationMenu } from '../support/markup.js';
import {
  button,
  byRole,
  click,
  devtools,
  focused,
  focusedName,
  hover,
  nameOf,
  painted,
  press,
  queryRole,
  tab,
  type,
  until,
} from '../support/page.js';
import { EDITOR, mount } from '../support/ribbon.js';

const field = (name: string) => queryRole('combobox', name) ?? byRole('spinbutton', name);
const executed = (calls: unknown[][]) =>
  calls.filter(([, verb]) => verb === 'execute').map(([name, , , value]) => `${name} ${value}`);
const withItems = (controls: string, ...labels: string[]) =>
  mount({ controls }, { answers: { F: { ItemsSource: itemsNamed(...labels) } } });

describe('typed text', () => {
  const RIBBON = {
    controls:
      '<Spinner #Size/><ComboBox #Zoom/><Button #Go/><DropDownButton #Menu><Button #Go/></DropDownButton>',
    tabs: '<Tab #View><Group #Show><Button #Ruler/></Group></Tab>',
    commands: { Home: 'LabelTitle="Home" Keytip="H"', Go: 'LabelTitle="Go" Keytip="G" web:Shortcut="F7"' },
  };
  const actions = {
    'a click on a button': [() => click(button('Go')), ['Go null']],
    'a shortcut': [() => press('F7'), ['Go null']],
    'a keytip': [() => press('F10', 'h', 'g'), ['Go null']],
    'opening a menu': [() => click(button('Menu')), []],
    'a click on a tab': [() => click(tab('Home')), []],
    minimising: [() => press('Control+F1'), []],
  } as const;

  for (const [name, [act, after]] of Object.entries(actions)) {
    it(`in a spinner is committed before ${name}, though nothing in the page had focus`, async () => {
      const { calls } = await mount(RIBBON);
      await click(field('Size'));
      await type('42');
      await act();
      expect(executed(calls)).to.deep.equal(['Size 42', ...after]);
    });
  }

  for (const hadFocus of [false, true]) {
    it(`in a combo box is put back before a button runs, ${hadFocus ? 'with' : 'without'} earlier focus in the page`, async () => {
      const { ran, editor } = await mount(RIBBON);
      if (hadFocus) editor.focus();
      await click(field('Zoom'));
      await type('75');
      await click(button('Go'));
      expect([ran, field('Zoom').value]).to.deep.equal([['Go'], '']);
    });
  }
});

describe('finding an item by typing', () => {
  const HEADINGS = ['Heading 1', 'Heading 2', 'Title'];

  for (const attributes of ['', ' IsEditable="false"']) {
    it(`in <ComboBox${attributes}> prefers the whole name to a longer one`, async () => {
      const { calls, editor } = await withItems(`<ComboBox #F${attributes}/>`, '500', '110', '50', '11');
      editor.focus();
      for (const text of ['50', '11']) {
        await click(field('F'));
        await type(text);
        await press('Enter');
      }
      expect(executed(calls)).to.deep.equal(['F 2', 'F 3']);
    });
  }

  it('prefers the whole name of a font family', async () => {
    const { calls } = await withItems('<FontControl #F/>', 'Arial Black', 'Arial');
    await click(byRole('combobox'));
    await type('arial');
    await press('Enter');
    expect(calls.at(-1)[3].family).to.equal('Arial');
  });

  for (const [control, enter] of [
    ['<DropDownGallery #F/>', () => click(button('F'))],
    ['<ComboBox #F IsEditable="false"/>', () => click(field('F'))],
    ['<InRibbonGallery #F/>', () => byRole('listbox').focus()],
  ] as const) {
    it(`in ${control} takes a space as part of the name`, async () => {
      const { calls } = await withItems(control, ...HEADINGS);
      await enter();
      await type('heading 2');
      await press('Enter');
      expect(executed(calls)).to.deep.equal(['F 1']);
    });
  }

  it('still chooses on Space after a jump by one letter', async () => {
    const { calls } = await withItems('<DropDownGallery #F/>', ...HEADINGS);
    await click(button('F'));
    await type('t ');
    expect(executed(calls)).to.deep.equal(['F 2']);
  });

  it("does not take a letter inside a name for the mnemonic of a gallery's command", async () => {
    const { ran } = await mount(
      {
        controls:
          '<DropDownGallery #F><DropDownGallery.MenuGroups><MenuGroup><Button #Apply/></MenuGroup></DropDownGallery.MenuGroups></DropDownGallery>',
        commands: { Apply: 'LabelTitle="&amp;Apply"' },
      },
      { answers: { F: { ItemsSource: itemsNamed(...HEADINGS) } } },
    );
    await click(button('F'));
    await type('head');
    expect(ran).to.deep.equal([]);
  });

  it("in a tab's controls takes a space as part of the name", async () => {
    const { ran } = await mount({
      controls: '<Button #Cut/><Button #A/><Button #B/>',
      commands: { A: 'LabelTitle="New page"', B: 'LabelTitle="New table"' },
    });
    button('Cut').focus();
    await type('new t');
    expect([ran, focusedName()]).to.deep.equal([[], 'New table']);
  });
});

describe("a combo box's list", () => {
  for (const key of ['Tab', 'Alt+ArrowUp']) {
    it(`gives ${key} the option that the keys reached, but not one that was only pointed at`, async () => {
      const { calls } = await withItems('<ComboBox #F/>', '500', '200', '100');
      await click(field('F'));
      await press('ArrowDown', 'ArrowDown', key);
      expect([story(calls), field('F').value, queryRole('listbox')]).to.deep.equal([
        ['preview 1', 'execute 1'],
        '200',
        undefined,
      ]);
      field('F').focus();
      await press('ArrowDown');
      await hover(option('100'));
      await press(key);
      expect([executed(calls), queryRole('listbox')]).to.deep.equal([['F 1'], undefined]);
    });
  }
});

describe('the marked item of an open list', () => {
  async function markSecond() {
    const mounted = await withItems('<ComboBox #F/>', 'Ash', 'Birch', 'Cedar');
    await click(field('F'));
    await press('ArrowDown', 'ArrowDown');
    return { ...mounted, items: mounted.framework.getUICommandProperty('F', 'ItemsSource') };
  }

  it('stays the same item when another is inserted above it', async () => {
    const { items, calls } = await markSecond();
    items.insert(0, { label: 'Alder' });
    await painted();
    expect(nameOf(activeOption(field('F')))).to.equal('Birch');
    await press('ArrowUp');
    expect(calls.at(-1)[4].label).to.equal('Ash');
    items.removeAt(0);
    await press('Enter');
    expect(executed(calls)).to.deep.equal(['F 0']);
  });

  it('among recent items stays the same document', async () => {
    const files = [{ label: 'a.txt' }, { label: 'b.txt' }];
    const { set, calls } = await mount(
      {
        ribbon: applicationMenu(
          '<ApplicationMenu.RecentItems><RecentItems #Recent/></ApplicationMenu.RecentItems><MenuGroup><Button #New/></MenuGroup>',
        ),
      },
      { answers: { Recent: { RecentItems: files } } },
    );
    button('File').focus();
    await press('Enter', 'ArrowRight', 'ArrowDown');
    await set('Recent', 'RecentItems', [{ label: 'new.txt' }, ...files]);
    await press('Enter');
    expect(calls.at(-1)[4].label).to.equal('b.txt');
  });

  it('among search results stays the same command', async () => {
    const { set, ran } = await mount(
      { controls: '<Button #Zoom1/><Button #Zoom2/><Button #Zoom3/>' },
      { page: '<ui-ribbon search></ui-ribbon>' },
    );
    await click(await until(() => queryRole('combobox')));
    await type('zoom');
    await press('ArrowDown');
    await set('Zoom1', 'Visible', false);
    await press('Enter');
    expect(ran).to.deep.equal(['Zoom2']);
  });

  it('loses its mark and its preview when it is removed', async () => {
    const { items, calls } = await markSecond();
    items.removeAt(1);
    await painted();
    expect([activeOption(field('F')), calls.map(([, verb]) => verb)]).to.deep.equal([
      null,
      ['preview', 'cancelPreview'],
    ]);
  });
});

describe('Tab in a field', () => {
  const RIBBON = {
    groups:
      '<Group #Indent><Spinner #Left/><Button #Reset/><Spinner #Off/><ComboBox #Unit/><Spinner #Right/></Group><Group #Other><Spinner #Far/></Group>',
  };
  const answers = { Off: { Enabled: false } };

  it("that is being edited commits, and goes through the group's enabled fields and then on", async () => {
    const { calls, editor } = await mount(RIBBON, { answers });
    await click(field('Left'));
    await type('3');
    const visited = [];
    for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Tab']) {
      await press(key);
      visited.push(focusedName());
    }
    await press('Tab');
    expect([executed(calls), visited, focused()]).to.deep.equal([
      ['Left 3'],
      ['Unit', 'Right', 'Unit', 'Right'],
      editor,
    ]);
  });

  it('that the arrows only passed into leaves the ribbon', async () => {
    const { editor } = await mount(RIBBON, { answers });
    button('Reset').focus();
    await press('ArrowLeft', 'Tab');
    expect(focused()).to.equal(editor);
  });

  it('of a collapsed group commits, and keeps the group open for its next field', async () => {
    const { calls } = await mount(RIBBON, { answers, page: '<ui-ribbon style="width: 200px"></ui-ribbon>' });
    await click(button('Indent'));
    await click(field('Unit'));
    await type('cm');
    await press('Tab');
    expect([executed(calls), focusedName()]).to.deep.equal([['Unit -1'], 'Right']);
  });
});

describe('a key that edits text', () => {
  const SHORTCUTS = [
    'Mod+Backspace',
    'Mod+Delete',
    'Mod+Left',
    'Mod+Shift+Home',
    'Mod+A',
    'Mod+Z',
    'Mod+Shift+Z',
  ];
  const KEYS = ['Backspace', 'Delete', 'ArrowLeft', 'Shift+Home', 'a', 'z', 'Shift+KeyZ'].map(
    (key) => `Control+${key}`,
  );
  const start = () =>
    mount(
      {
        controls: `<ComboBox #F/><Button #Bold/>${SHORTCUTS.map((_, at) => `<Button #C${at}/>`).join('')}`,
        commands: {
          Bold: 'web:Shortcut="Mod+B"',
          ...Object.fromEntries(SHORTCUTS.map((shortcut, at) => [`C${at}`, `web:Shortcut="${shortcut}"`])),
        },
      },
      { page: `<ui-ribbon></ui-ribbon><input type="search"/>${EDITOR}` },
    );

  for (const owner of ['ribbon', 'page']) {
    it(`stays in a single-line field of the ${owner}, where other shortcuts still run`, async () => {
      const { ran, container } = await start();
      const input = owner === 'page' ? container.querySelector('input') : field('F');
      await click(input);
      await type('one two');
      await press(KEYS[0]);
      expect(input.value).to.equal('one ');
      await press(...KEYS, 'Control+b');
      expect(ran).to.deep.equal(['Bold']);
    });
  }

  it('stays in a field on a keyboard without Latin letters', async () => {
    const { ran } = await start();
    await click(field('F'));
    await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'я', code: 'KeyZ', modifiers: 2 });
    expect(ran).to.deep.equal([]);
  });

  it('stays in a field that has overflowed into a menu', async () => {
    await mount(
      { groups: '<Group #A><Button #One/><Button #Two/></Group><Group #B><ComboBox #F/></Group>' },
      { page: '<ui-ribbon layout="simplified" style="width: 130px"></ui-ribbon>' },
    );
    await click(button('More commands'));
    await click(field('F'));
    await type('one two');
    await press(KEYS[0]);
    expect(field('F').value).to.equal('one ');
  });

  it('is a shortcut in a multi-line editor', async () => {
    const { ran, editor } = await start();
    editor.focus();
    await press(...KEYS);
    expect(ran).to.have.length(KEYS.length);
  });
});
