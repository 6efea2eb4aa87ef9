import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { activeOption, itemsNamed, manyItems, option, story } from '../support/items.js';
import { applicationMenu, markup, svg } from '../support/markup.js';
import {
  allByRole,
  box,
  button,
  byCommand,
  byRole,
  click,
  drag,
  focused,
  focusedName,
  hover,
  isDisabled,
  item,
  nameOf,
  names,
  painted,
  pointOf,
  press,
  queryRole,
  shown,
  textOf,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const gallery = (kind: string, attributes = '', layout = '', content = '') =>
  `<${kind}Gallery #G ItemWidth="24" ItemHeight="24" ${attributes}>${layout && `<${kind}Gallery.MenuLayout>${layout}</${kind}Gallery.MenuLayout>`}${content}</${kind}Gallery>`;
const ABCDE = itemsNamed(...'ABCDE');

async function open(layout = '', values: object = {}, attributes = '', content = '') {
  const mounted = await mount(
    { controls: `${gallery('DropDown', attributes, layout, content)}<Button #Other/>` },
    { answers: { G: { ItemsSource: ABCDE, ...values } } },
  );
  await click(button('G'));
  return mounted;
}
const rows = () =>
  [...Map.groupBy(allByRole('option'), (element) => box(element).top).values()].map((row) =>
    row.map(nameOf).join(''),
  );

describe('an item gallery', () => {
  it("runs with the index and the application's own item, and marks it selected", async () => {
    const { calls, logged, ribbon } = await open();
    await click(option('C'));
    expect([
      calls.at(-1).slice(0, 4),
      calls.at(-1)[4] === ABCDE[2],
      logged.at(-1).selectionIndex,
    ]).to.deep.equal([['G', 'execute', 'SelectedItem', 2], true, 2]);
    await click(button('G'));
    expect(
      allByRole('option')
        .map(({ ariaSelected }) => ariaSelected[0])
        .join(''),
    ).to.equal('fftff');
    await expect(ribbon).to.be.accessible({ ignoredRules: ['color-contrast'] });
  });

  it('flows into columns under its categories, which cannot be chosen', async () => {
    const categorized = ABCDE.map((each, at) => ({ ...each, categoryId: [1, 0, 1, 1, -1][at] }));
    const { ran } = await open('<FlowMenuLayout/>', {
      ItemsSource: categorized,
      Categories: [{ label: 'One' }, { label: 'Two' }],
    });
    expect([rows(), names('option', byRole('group', 'Two'))]).to.deep.equal([
      ['E', 'B', 'AC', 'D'],
      ['A', 'C', 'D'],
    ]);
    await click(shown('.category')[0]);
    const stops = [];
    for (const key of ['Down', 'Down', 'Down', 'Right', 'Down', 'Up'])
      stops.push((await press(`Arrow${key}`), nameOf(activeOption(focused()))));
    expect([ran, stops.join('')]).to.deep.equal([[], 'EBACDA']);
  });

  it('is wide enough for its headings', async () => {
    await open('', {
      ItemsSource: [{ label: 'A', categoryId: 0 }],
      Categories: [{ label: 'A heading longer than any item' }],
    });
    const [heading] = shown('.category');
    expect(heading.scrollWidth).to.be.at.most(heading.clientWidth);
  });

  it('puts the label where TextPosition says, and in a tooltip when hidden', async () => {
    const places = {};
    for (const position of ['Bottom', 'Top', 'Left', 'Right', 'Overlap']) {
      const { container } = await open('<FlowMenuLayout/>', {}, `TextPosition="${position}"`);
      const [label, image] = ['.item-label', 'img'].map((part) => pointOf(option('A').querySelector(part)));
      places[position] = label
        .map((value, axis) => Math.sign(Math.trunc((value - image[axis]) / 4)) + 0)
        .join();
      expect(box(option('A').querySelector('img')).width).to.equal(24);
      container.remove();
    }
    expect(places).to.deep.equal({ Bottom: '0,1', Top: '0,-1', Left: '-1,0', Right: '1,0', Overlap: '0,0' });
    await open('<FlowMenuLayout/>', {}, 'TextPosition="Hide"');
    await hover(option('B'));
    expect([textOf(option('B')), textOf(await until(() => queryRole('tooltip')))]).to.deep.equal(['', 'B']);
  });

  it('lets an item draw itself, keeping a string as text', async () => {
    const node = () => Object.assign(document.createElement('mark'), { textContent: 'Own' });
    await open('', {
      ItemsSource: [
        { label: 'A', render: node },
        { label: 'B', render: () => '<b>' },
      ],
    });
    expect([option('A').querySelector('mark').textContent, textOf(option('B'))]).to.deep.equal([
      'Own',
      '<b> B',
    ]);
  });

  it('lights the hovered item, or all down to it', async () => {
    for (const [isOn, lit] of [
      [false, 'C'],
      [true, 'ABC'],
    ]) {
      const { container } = await open(`<VerticalMenuLayout IsMultipleHighlightingEnabled="${isOn}"/>`);
      await hover(option('C'));
      const coloured = allByRole('option').filter(
        (element) => getComputedStyle(element).backgroundColor !== 'rgba(0, 0, 0, 0)',
      );
      expect(coloured.map(nameOf).join('')).to.equal(lit);
      container.remove();
    }
  });

  it('shows as many rows as declared, until the gripper changes rows and columns', async () => {
    await open('<FlowMenuLayout Rows="2" Columns="3"/>', { ItemsSource: manyItems(40) });
    const cell = box(option('Item 0'));
    const shape = () => [
      Math.round(box(byRole('listbox')).height / cell.height),
      allByRole('option').filter((each) => box(each).top === cell.top).length,
    ];
    expect(shape()).to.deep.equal([2, 3]);
    const [x, y] = pointOf(shown('[part=gripper]')[0]);
    await drag([x, y], [x + 2 * cell.width, y + 3 * cell.height]);
    expect(shape()).to.deep.equal([5, 5]);
  });

  it('has its commands below the items, reached by Down or their mnemonics', async () => {
    const { ran, set } = await open('', {}, '', '<Button #Edit/>');
    await press('End', 'ArrowDown');
    expect(focusedName()).to.equal('Edit');
    await press('ArrowUp');
    expect(nameOf(activeOption(focused()))).to.equal('E');
    await set('Edit', 'Label', 'Ed&it');
    await press('i');
    expect(ran).to.deep.equal(['Edit']);
  });

  it('shows exactly its current items and fits them, whether changed while closed or open', async () => {
    const { framework } = await mount({ controls: gallery('DropDown') });
    const items = framework.getUICommandProperty('G', 'ItemsSource');
    items.add({ label: 'A' });
    await click(button('G'));
    const small = box(byRole('listbox'));
    items.insert(0, { label: 'A label long enough to widen the list' });
    await painted();
    expect([
      names('option').length,
      box(byRole('listbox')).height,
      box(byRole('listbox')).width > 2 * small.width,
    ]).to.deep.equal([2, 2 * small.height, true]);
    await hover(option('A'));
    items.removeAt(1);
    items.clear();
    await painted();
    expect([names('option'), textOf(shown('[popover]')[0])]).to.deep.equal([[], 'No items']);
  });

  it('of 10,000 items has no more rows than one of 100, and true positions to the end', async () => {
    const short = await open('', { ItemsSource: manyItems(100) });
    const count = names('option').length;
    short.container.remove();
    const { calls } = await open('', { ItemsSource: manyItems(10_000) });
    expect(names('option').length).to.equal(count).and.be.below(30);

    byRole('listbox').scrollTop = 5000 * box(option('Item 0')).height;
    await until(() => queryRole('option', 'Item 5000'));
    await press('End', 'ArrowUp');
    const active = activeOption(focused());
    expect([
      active.ariaPosInSet,
      active.ariaSetSize,
      box(active).bottom <= box(byRole('listbox')).bottom,
    ]).to.deep.equal(['9999', '10000', true]);
    await press('Enter');
    expect(story(calls).at(-1)).to.equal('execute 9998');
  });
});

describe('a live preview', () => {
  it('follows pointer and keys, cancelling each before the next, and fires events', async () => {
    const { calls, ribbon } = await open();
    const events = [];
    for (const type of ['ribbon-preview', 'ribbon-preview-cancel'])
      ribbon.addEventListener(type, () => events.push(type));
    await hover(option('A'));
    await press('ArrowDown', 'Enter');
    expect(story(calls)).to.deep.equal(['preview 0', 'cancelPreview -1', 'preview 1', 'execute 1']);
    expect(events).to.deep.equal(['ribbon-preview', 'ribbon-preview-cancel', 'ribbon-preview']);
  });

  it('is cancelled with the item to go back to, wherever that is by then', async () => {
    const { calls, framework, set } = await open();
    const items = framework.getUICommandProperty('G', 'ItemsSource');
    await set('G', 'SelectedItem', 0);
    await hover(option('C'));
    items.insert(0, { label: 'New' });
    await press('Escape');
    expect(calls.at(-1).slice(1)).to.deep.equal(['cancelPreview', 'SelectedItem', 1, items.getItem(1)]);
  });

  const endings = {
    Escape: () => press('Escape'),
    Tab: () => press('Tab'),
    'an outside click': () => click([900, 700]),
    'another command': () => click(button('Other')),
    'being disabled': ({ set }) => set('G', 'Enabled', false),
    'being hidden': ({ set }) => set('G', 'Visible', false),
    'losing its items': ({ set }) => set('G', 'ItemsSource', []),
    'a mode switch': ({ framework }) => framework.setModes([1]),
    'other markup': ({ framework }) => framework.loadUI(markup({})),
    destroy: ({ framework }) => framework.destroy(),
    'the removal of the ribbon': ({ ribbon }) => ribbon.remove(),
  };
  for (const [name, end] of Object.entries(endings)) {
    it(`is cancelled once by ${name}`, async () => {
      const mounted = await open();
      await press('ArrowDown');
      await end(mounted);
      await painted();
      expect(story(mounted.calls.filter(([command]) => command === 'G'))).to.deep.equal([
        'preview 0',
        'cancelPreview -1',
      ]);
    });
  }

  it('always ends in exactly one cancel or execute, whatever the user does', async () => {
    const { calls } = await open('<FlowMenuLayout/>');
    const onOption = (act, name) => () => queryRole('option', name) && act(option(name));
    const actions = [
      ...['ArrowDown', 'ArrowRight', 'Enter', 'Escape'].map((key) => () => press(key)),
      () => click(button('G')),
      () => hover([900, 700]),
      onOption(hover, 'B'),
      onOption(hover, 'E'),
      onOption(click, 'D'),
    ];
    for (const action of fc.sample(fc.constantFrom(...actions), { seed: 7, numRuns: 70 })) await action();
    await click([900, 700]);
    const verbs = calls.map(([, verb]) => verb[0]).join('');
    expect(verbs).to.match(/^(?:pc|p?e){8,}$/);
  });
});

describe('a split button gallery', () => {
  it('runs with no value from its button half, which can show as pressed', async () => {
    const { calls, set } = await mount(
      { controls: gallery('SplitButton') },
      { answers: { G: { ItemsSource: ABCDE } } },
    );
    await click(button('G'));
    await set('G', 'BooleanValue', true);
    await click(button('More options for G'));
    expect([calls, button('G').ariaPressed, names('option').length]).to.deep.equal([
      [['G', 'execute', null, null, null]],
      'true',
      5,
    ]);
  });
});

describe('a command gallery', () => {
  const commands = {
    Pen: `LabelTitle="Pen" Id="70" web:Icon="${svg('red')}"`,
    Snap: 'LabelTitle="Snap" Id="71"',
  };
  const ItemsSource = [{ commandId: 70 }, { commandId: 71, commandType: 'boolean' }];

  it('holds controls that run and are disabled by themselves, with no preview', async () => {
    const { calls, set } = await mount(
      { controls: gallery('DropDown', 'Type="Commands"', '<FlowMenuLayout/>'), commands },
      { answers: { G: { ItemsSource } } },
    );
    await click(button('G'));
    await set('Pen', 'Enabled', false);
    expect([isDisabled(item('Pen')), box(item('Pen').querySelector('.image')).width]).to.deep.equal([
      true,
      32,
    ]);
    await press('ArrowDown', 'ArrowLeft', 'ArrowRight', 'Enter');
    expect(calls).to.deep.equal([['Snap', 'execute', 'BooleanValue', true, null]]);
  });

  it('takes ids that are not in the markup, whose labels are set or answered', async () => {
    const { framework, calls } = await mount({ controls: gallery('DropDown', 'Type="Commands"') });
    const items = framework.getUICommandProperty('G', 'ItemsSource');
    for (const commandId of [2000, 2001]) items.add({ commandId, commandType: 'action' });
    framework.setUICommandProperty(2000, 'Label', 'Solid');
    framework.setCommandHandler(2001, {
      updateProperty: (_command, key) => (key === 'Label' ? 'Dashed' : undefined),
    });
    await click(button('G'));
    expect(names('menuitem')).to.deep.equal(['Solid', 'Dashed']);
    await click(item('Solid'));
    expect(calls).to.deep.equal([['InternalCmd2000', 'execute', null, null, null]]);
  });

  describe('of 10,000 commands', () => {
    const COUNT = 10_000;
    const label = (at) => (at === 7000 ? 'Zebra' : `Tool ${at}`);

    async function openLong(layout) {
      const { framework, ran } = await mount({ controls: '<Button #Other/>' });
      await framework.loadUI({
        commands: [
          { name: 'G', label: 'G' },
          ...Array.from({ length: COUNT }, (_, at) => ({
            name: `T${at}`,
            label: label(at),
            icon: svg('red'),
          })),
        ],
        tabs: [
          {
            groups: [
              {
                controls: [
                  {
                    type: 'dropDownGallery',
                    command: 'G',
                    galleryType: 'commands',
                    hasLargeItems: false,
                    menuLayout: layout,
                  },
                ],
              },
            ],
          },
        ],
      });
      const items = Array.from({ length: COUNT }, (_, at) => ({ commandId: `T${at}` }));
      framework.setUICommandProperty('G', 'ItemsSource', items);
      await painted();
      await click(button('G'));
      return { framework, ran };
    }
    const place = () => [focusedName(), focused().ariaPosInSet, focused().ariaSetSize];
    const isInView = (element) => {
      const [inner, outer] = [box(element), box(shown('.list')[0])];
      return inner.top >= outer.top - 1 && inner.bottom <= outer.bottom + 1;
    };

    it('draws only the rows in view, and every one is reached by keys at its true position', async () => {
      const { ran } = await openLong({ type: 'flowMenuLayout', columns: 3, rows: 4 });
      expect(allByRole('menuitem').length).to.be.below(30);
      await press(...Array(13).fill('ArrowDown'), 'ArrowRight');
      expect([...place(), isInView(focused())]).to.deep.equal(['Tool 37', '38', '10000', true]);
      await press('End', 'ArrowUp');
      expect([...place(), isInView(focused())]).to.deep.equal(['Tool 9996', '9997', '10000', true]);
      await press('z');
      expect([...place(), isInView(focused())]).to.deep.equal(['Zebra', '7001', '10000', true]);
      expect(allByRole('menuitem').length).to.be.below(50);
      await press('Enter');
      expect(ran).to.deep.equal(['T7000']);
    });

    it('leaves no gap for a hidden command, and takes it back', async () => {
      const { framework } = await openLong({ type: 'verticalMenuLayout', rows: 5 });
      const second = box(item('Tool 1')).top;
      framework.setUICommandProperty('T1', 'Visible', false);
      await painted();
      expect([box(item('Tool 2')).top, item('Tool 2').ariaPosInSet]).to.deep.equal([second, '2']);
      framework.setUICommandProperty('T1', 'Visible', true);
      await painted();
      expect(box(item('Tool 1')).top).to.equal(second);
    });

    it('gets more rows and columns from its gripper', async () => {
      await openLong({ type: 'flowMenuLayout', columns: 2, rows: 2 });
      expect(allByRole('menuitem').filter(isInView).length).to.equal(4);
      const [x, y] = pointOf(shown('[part=gripper]')[0]);
      const { width, height } = box(item('Tool 0'));
      await drag([x, y], [x + width, y + 2 * height]);
      expect(allByRole('menuitem').filter(isInView).length).to.equal(12);
    });
  });

  it('is what a gallery in the application menu is, with just image and label', async () => {
    const { ran } = await mount(
      { ribbon: applicationMenu('<MenuGroup><DropDownGallery #G/></MenuGroup>'), commands },
      { answers: { G: { ItemsSource } } },
    );
    for (const find of [() => button('File'), () => item('G'), () => item('Pen')]) await click(find());
    expect(ran).to.deep.equal(['Pen']);
  });
});

describe('an in-ribbon gallery', () => {
  const columns =
    'TextPosition="Hide" MaxRows="2" MaxColumns="6" MinColumnsLarge="4" MaxColumnsMedium="3" MinColumnsMedium="2"';
  const RIBBON = {
    groups: `<Group #Main SizeDefinition="OneInRibbonGallery">${gallery('InRibbon', columns)}</Group><Group #Next><Button #Other/></Group>`,
  };
  const start = () => mount(RIBBON, { answers: { G: { ItemsSource: itemsNamed(...'ABCDEFGHIJKLMNOP') } } });

  it('shows some rows in place, scrolls by one, and opens them all', async () => {
    const { calls, set } = await start();
    expect([rows(), isDisabled(button('Previous row'))]).to.deep.equal([['ABCDEF', 'GHIJKL'], true]);
    await click(button('Next row'));
    await click(option('N'));
    expect([rows(), story(calls)]).to.deep.equal([
      ['GHIJKL', 'MNOP'],
      ['preview 13', 'execute 13'],
    ]);
    await set('G', 'SelectedItem', 0);
    expect(rows()[0]).to.equal('ABCDEF');
    await click(button('More options for G'));
    expect(names('option', shown('[popover]')[0])).to.have.length(16);
  });

  it('is one stop for the arrows, which move inside it and leave at the end of a row', async () => {
    const { calls } = await start();
    byRole('listbox').focus();
    await press('ArrowDown', 'ArrowDown', 'ArrowUp', 'ArrowRight', 'ArrowLeft', 'ArrowLeft');
    expect([focusedName(), story(calls).slice(-2)]).to.deep.equal([
      'Other',
      ['preview 6', 'cancelPreview -1'],
    ]);
  });

  it('cancels its preview on Escape, also with no place in the page to return to', async () => {
    const { calls } = await start();
    byRole('listbox').focus();
    await press('ArrowDown', 'Escape');
    expect(story(calls)).to.deep.equal(['preview 6', 'cancelPreview -1']);
  });

  it('sheds columns within its limits, then becomes a button', async () => {
    const { ribbon } = await start();
    const seen = new Set();
    for (let width = 360; width > 130; width -= 8) {
      ribbon.style.width = `${width}px`;
      await painted();
      seen.add(`${byCommand('Main').getAttribute('size')} ${rows()[0]?.length ?? 0}`);
    }
    expect([...seen]).to.deep.equal(['large 6', 'large 5', 'large 4', 'medium 3', 'medium 2', 'small 0']);
  });
});
