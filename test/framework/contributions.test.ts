import { expect } from '@open-wc/testing';
import { watchMutations } from '../support/drawn.js';
import { applicationMenu, buttons, markup, split, svg } from '../support/markup.js';
import {
  allByRole,
  box,
  button,
  byCommand,
  byRole,
  click,
  focused,
  item,
  nameOf,
  names,
  painted,
  press,
  queryRole,
  stage,
  tab,
  type,
  until,
} from '../support/page.js';
import { addToToolbar, copies, quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const HOST = {
  groups:
    '<Group #Clip><Button #Cut/><Button #Copy/></Group>' +
    '<Group #Edit><DropDownButton #Find><Button #Next/><Button #Replace/></DropDownButton></Group>',
  tabs: '<Tab #View><Group #Scale><Button #Zoom/></Group></Tab>',
};

const labelled = (name: string, fields = {}) => ({ name, label: name, ...fields });
const control = (name: string, fields = {}) => ({
  type: 'button',
  ...labelled(name, { icon: svg('black'), ...fields }),
});
const inHome = (...groups) => ({ tabs: [{ name: 'Home', groups }] });
const inGroup = (name: string, ...controls) => inHome({ name, controls });
const REVIEW = {
  tabs: [
    labelled('Review', {
      groups: [
        labelled('Proof', { controls: [control('Spell'), control('Track', { type: 'toggleButton' })] }),
      ],
    }),
  ],
};

const groups = () => names('group', byRole('tabpanel'));
const buttonsOf = (group: string) => names('button', byCommand(group));

async function host(parts = HOST, options = {}) {
  const mounted = await mount(parts, options);
  /** Contributes and waits for the drawing, as does the function that it resolves to. */
  async function add(source, loadOptions?) {
    const remove = await mounted.framework.contribute(source, loadOptions);
    await painted();
    return () => (remove(), painted());
  }
  return { ...mounted, add };
}

describe('a contribution', () => {
  it('adds to the tab, group and menu of the same name, and appends the rest', async () => {
    const { add, ran } = await host();
    await add({
      tabs: [
        {
          ...labelled('Home', { label: 'Other' }),
          groups: [
            { name: 'Clip', controls: [control('Paste')] },
            { name: 'Edit', controls: [{ type: 'dropDownButton', name: 'Find', items: [control('Go')] }] },
            labelled('Voice', { controls: [control('Dictate')] }),
          ],
        },
        ...REVIEW.tabs,
      ],
    });
    expect(names('tab')).to.deep.equal(['Home', 'View', 'Review']);
    expect(groups()).to.deep.equal(['Clip', 'Edit', 'Voice']);
    expect([buttonsOf('Clip'), buttonsOf('Edit')]).to.deep.equal([['Cut', 'Copy', 'Paste'], ['Find']]);
    await click(button('Paste'));
    await click(button('Find'));
    expect(names('menuitem')).to.deep.equal(['Next', 'Replace', 'Go']);
    await click(item('Go'));
    expect(ran).to.deep.equal(['Paste', 'Go']);
  });

  it('finds a group without being told its tab', async () => {
    const { add } = await host();
    await add({ tabs: [{ groups: [{ name: 'Scale', controls: [control('Fit')] }] }] });
    expect(names('tab')).to.deep.equal(['Home', 'View']);
    await click(tab('View'));
    expect(buttonsOf('Scale')).to.deep.equal(['Zoom', 'Fit']);
  });

  it('finds a split button by its button half', async () => {
    const { add } = await host({ controls: split('Pasting', '<Button #Paste/>', '<Button #Plain/>') });
    await add(inGroup('Main', { type: 'splitButton', name: 'Paste', items: [control('Special')] }));
    const [, arrow, ...others] = allByRole('button', byCommand('Main'));
    await click(arrow);
    expect([names('menuitem'), others]).to.deep.equal([['Plain', 'Special'], []]);
  });

  it('finds by name what the ribbon refers to by id', async () => {
    const { add } = await host({
      groups: '<Group CommandName="20"><Button CommandName="21"/></Group>',
      commands: { Clip: 'Id="20" LabelTitle="Clip"', Cut: 'Id="21" LabelTitle="Cut"' },
    });
    await add(inGroup('Clip', control('Paste', { before: 'Cut' })));
    expect([groups(), buttonsOf('Clip')]).to.deep.equal([['Clip'], ['Paste', 'Cut']]);
  });

  it('adds to the application menu and to the defaults of the toolbar', async () => {
    const { add } = await host({
      ...HOST,
      ribbon:
        applicationMenu('<MenuGroup><Button #Open/><Button #Exit/></MenuGroup>') +
        quickAccess('<Button #Cut/>'),
    });
    const remove = await add({
      applicationMenu: { items: [control('Export', { before: 'Exit' })] },
      quickAccessToolbar: { defaults: [{ type: 'button', name: 'Export' }] },
    });
    expect(copies()).to.deep.equal(['Cut', 'Export']);
    await click(button('File'));
    expect(names('menuitem')).to.deep.equal(['Open', 'Export', 'Exit']);
    await remove();
    expect([names('menuitem'), copies()]).to.deep.equal([['Open', 'Exit'], ['Cut']]);
  });

  it('leaves focus and half-typed text where they are, as it comes and as it goes', async () => {
    const { add, calls } = await host({ controls: '<web:TextBox #Title/>' });
    const input = byRole('textbox', 'Title');
    await click(input);
    await type('Dra');
    const remove = await add(inGroup('Main', control('Paste', { before: 'Title' })));
    await type('f');
    await remove();
    expect(focused() === input).to.equal(true);
    await type('t');
    await press('Enter');
    expect(calls.map((call) => call.slice(0, 4))).to.deep.equal([
      ['Title', 'execute', 'StringValue', 'Draft'],
    ]);
  });

  it('makes a ribbon by itself', async () => {
    const { framework } = stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
    await framework.contribute(REVIEW);
    await painted();
    expect(buttonsOf('Proof')).to.deep.equal(['Spell', 'Track']);
  });

  it('takes the handlers and values that are given before it has arrived', async () => {
    const { framework, errors } = await host();
    const heard = [];
    const arriving = framework.contribute(inGroup('Clip', control('Track', { type: 'toggleButton' })));
    framework.setUICommandProperty('Track', 'BooleanValue', true);
    framework.setCommandHandler('Track', {
      execute: (_command, _verb, _key, value) => void heard.push(value),
    });
    await arriving;
    await painted();
    await click(button('Track'));
    expect([heard, errors]).to.deep.equal([[false], []]);
  });

  it("moves none of the ribbon's controls when it declares an id that was given automatically", async () => {
    const { add, ran } = await host({ ...HOST, ribbon: quickAccess('<Button #Cut/>') });
    await addToToolbar(button('Copy'));
    const commands = [2, 3, 4, 5, 6].map((id) => labelled(`P${id}`, { id }));
    await add({ commands, ...inGroup('Edit', { type: 'button', command: 4 }) });
    expect([copies(), buttonsOf('Clip')]).to.deep.equal([
      ['Cut', 'Copy'],
      ['Cut', 'Copy'],
    ]);
    await click(button('P4'));
    await click(button('Cut'));
    expect(ran).to.deep.equal(['P4', 'Cut']);
  });
});

describe('the place of a contribution', () => {
  it('is before or after a named tab, group, control or menu item', async () => {
    const { add } = await host();
    await add({
      tabs: [
        { ...REVIEW.tabs[0], after: 'Home' },
        {
          name: 'Home',
          groups: [
            labelled('Voice', { before: 'Clip', controls: [control('Dictate')] }),
            {
              name: 'Clip',
              controls: [control('Paste', { before: 'Cut' }), control('Drop', { after: 'Cut' })],
            },
            {
              controls: [{ type: 'dropDownButton', name: 'Find', items: [control('Go', { after: 'Next' })] }],
            },
          ],
        },
      ],
    });
    expect(names('tab')).to.deep.equal(['Home', 'Review', 'View']);
    expect(groups()).to.deep.equal(['Voice', 'Clip', 'Edit']);
    expect(buttonsOf('Clip')).to.deep.equal(['Paste', 'Cut', 'Drop', 'Copy']);
    await click(button('Find'));
    expect(names('menuitem')).to.deep.equal(['Next', 'Go', 'Replace']);
  });

  it('is the end while its sibling is missing', async () => {
    const { add, framework } = await host();
    await add(inGroup('Clip', control('Paste', { before: 'Erase' })));
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Copy', 'Paste']);
    await framework.loadUI(markup({ groups: '<Group #Clip><Button #Cut/><Button #Erase/></Group>' }));
    await painted();
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Paste', 'Erase']);
  });

  it('follows the order of the calls, among those beside one sibling', async () => {
    const { add } = await host();
    await add(inGroup('Clip', control('A', { after: 'Cut' }), control('B', { after: 'Cut' })));
    await add(inGroup('Clip', control('C', { after: 'Cut' }), control('X', { before: 'Cut' })));
    await add(inGroup('Clip', control('Y', { before: 'Cut' })));
    expect(buttonsOf('Clip')).to.deep.equal(['X', 'Y', 'Cut', 'A', 'B', 'C', 'Copy']);
  });

  it('follows the order of the calls when the first is slower to read', async () => {
    const { framework } = await host();
    const slow = new Blob([markup({ groups: '<Group #Clip><Button #Slow/></Group>' })]);
    await Promise.all([framework.contribute(slow), framework.contribute(inGroup('Clip', control('Quick')))]);
    await painted();
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Copy', 'Slow', 'Quick']);
  });

  it('is beside the menu group of its sibling, for a menu group', async () => {
    const { add } = await host({
      controls: `<DropDownButton #Find><MenuGroup>${buttons(2)}</MenuGroup><MenuGroup><Button #Last/></MenuGroup></DropDownButton>`,
    });
    const items = [{ type: 'menuGroup', before: 'Last', items: [control('Go')] }];
    await add(inGroup('Main', { type: 'dropDownButton', name: 'Find', items }));
    await click(button('Find'));
    expect(names('menuitem')).to.deep.equal(['B1', 'B2', 'Go', 'Last']);
  });

  it('is in the row of its sibling for a control, and beside that row for a row', async () => {
    const { add } = await host({ controls: `<web:Row>${buttons(2)}</web:Row>` });
    const row = { type: 'row', after: 'B1', controls: [control('Below')] };
    await add(inGroup('Main', control('Between', { after: 'B1' }), row));
    expect(buttonsOf('Main')).to.deep.equal(['B1', 'Between', 'B2', 'Below']);
    expect(box(button('Between')).top).to.equal(box(button('B1')).top);
    expect(box(button('Below')).top).to.be.at.least(box(button('B1')).bottom);
  });
});

describe('a contribution to a group with a template', () => {
  const entry = '<ControlSizeDefinition IsLabelVisible="false"/>';
  const GROUPS = {
    'a predefined one': `<Group #Main SizeDefinition="ThreeButtons-OneBigAndTwoSmall">${buttons(3)}</Group>`,
    'one with rows': `<Group #Main><SizeDefinition><GroupSizeDefinition Size="Large"><Row>${entry}${entry}</Row><Row>${entry}</Row></GroupSizeDefinition></SizeDefinition>${buttons(3)}</Group>`,
    'one with control groups': `<Group #Main SizeDefinition="ButtonGroups"><ControlGroup><ControlGroup>${buttons(2)}</ControlGroup></ControlGroup><ControlGroup><ControlGroup>${buttons(3, 'B', 3)}</ControlGroup></ControlGroup></Group>`,
  };
  const rectangles = () =>
    Object.fromEntries(allByRole('button', byCommand('Main')).map((each) => [nameOf(each), box(each)]));
  const overlap = (a: DOMRect, b: DOMRect) =>
    a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;

  for (const [kind, group] of Object.entries(GROUPS)) {
    for (const place of [{}, { before: 'B1' }, { after: 'B1' }]) {
      it(`keeps the sizes of ${kind} and covers nothing, placed ${JSON.stringify(place)}`, async () => {
        const { add, ran } = await host({ groups: group });
        const before = rectangles();
        const remove = await add(inGroup('Main', control('Added', place)));
        const { Added: added, ...own } = rectangles();
        for (const [name, { width, height }] of Object.entries(before)) {
          expect(own[name].height, name).to.be.closeTo(height, 1);
          expect(own[name].width, name).to.be.closeTo(width, 1);
          expect(overlap(own[name], added), name).to.equal(false);
        }
        expect(added.bottom).to.be.at.most(box(byRole('group', 'Main')).bottom);
        await click(button('Added'));
        expect(ran).to.deep.equal(['Added']);
        await remove();
        expect(JSON.stringify(rectangles())).to.equal(JSON.stringify(before));
      });
    }
  }

  it('has the size that it states', async () => {
    const { add } = await host({ groups: GROUPS['a predefined one'] });
    await add(inGroup('Main', control('Large', { size: 'large' }), control('Usual')));
    const { B1, Large, Usual } = rectangles();
    expect([Large.height, Usual.height]).to.deep.equal([B1.height, B1.height / 3]);
  });

  it('is in the popup of the collapsed group', async () => {
    const page = '<ui-ribbon style="width: 130px"></ui-ribbon>';
    const { add, ran } = await host({ groups: GROUPS['a predefined one'] }, { page });
    await add(inGroup('Main', ...[...'ABCDEFGHIJKL'].map((name) => control(name))));
    await click(await until(() => queryRole('button', 'Main')));
    await click(button('L'));
    expect(ran).to.deep.equal(['L']);
  });
});

describe('taking a contribution out', () => {
  it('frees its commands, handlers and values, and none of the ribbon', async () => {
    const { add, framework, set, destroyed, ran } = await host();
    const source = inGroup(
      'Clip',
      control('Track', { type: 'toggleButton' }),
      control('Paste'),
      control('Zoom'),
    );
    const heard = [];
    const remove = await add(source);
    framework.setCommandHandler('Paste', { execute: ({ name }) => void heard.push(name) });
    await click(button('Track'));
    await set('Zoom', 'Label', 'Magnify');
    await remove();
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Copy']);
    expect(destroyed).to.include('Track').and.not.include('Zoom');
    expect(() => framework.getUICommandProperty('Track', 'BooleanValue')).to.throw('no command "Track"');

    await add(source);
    await click(button('Paste'));
    expect([heard, ran, button('Track').ariaPressed]).to.deep.equal([[], ['Track', 'Paste'], 'false']);
    expect(buttonsOf('Clip')).to.include('Magnify');
  });

  it('frees its shortcut', async () => {
    const { add, ran, editor } = await host();
    const remove = await add(inGroup('Clip', control('Paste', { shortcut: 'Alt+Shift+Y' })));
    editor.focus();
    await press('Alt+Shift+Y');
    await remove();
    await press('Alt+Shift+Y');
    expect(ran).to.deep.equal(['Paste']);
  });

  it('does nothing the second time, even if the same source has returned', async () => {
    const { add, ribbon } = await host();
    const remove = await add(REVIEW);
    await remove();
    await add(REVIEW);
    const mutations = watchMutations(ribbon);
    await remove();
    expect([names('tab'), mutations()]).to.deep.equal([['Home', 'View', 'Review'], []]);
  });

  it('leaves a tab and a command that another contribution also has', async () => {
    const { add, framework } = await host();
    const remove = await add(REVIEW);
    const proof = labelled('Proof', { controls: [control('Count')] });
    const marks = labelled('Marks', { controls: [control('Track', { type: 'toggleButton' })] });
    await add({ tabs: [labelled('Review', { groups: [proof, marks] })] });
    await click(tab('Review'));
    await click(button('Track'));
    await remove();
    expect([tab('Review').ariaSelected, buttonsOf('Proof')]).to.deep.equal(['true', ['Count']]);
    expect(framework.getUICommandProperty('Track', 'BooleanValue')).to.equal(true);
  });

  it('shows another tab, when its own button asks for it', async () => {
    const { add, framework, errors } = await host();
    framework.setCommandHandler('Spell', { execute: await add(REVIEW) });
    await click(tab('Review'));
    await click(button('Spell'));
    await painted();
    expect([names('tab'), groups(), errors]).to.deep.equal([['Home', 'View'], ['Clip', 'Edit'], []]);
  });

  it("keeps the user's toolbar for its return, through changes made meanwhile", async () => {
    const { add } = await host();
    const source = inGroup('Clip', control('Paste'));
    const remove = await add(source);
    await addToToolbar(button('Paste'));
    await remove();
    expect(copies()).to.deep.equal([]);
    await addToToolbar(button('Cut'));
    await add(source);
    expect(copies()).to.deep.equal(['Paste', 'Cut']);
  });

  it("keeps the user's names and order for its return, through a use of the Customize dialog", async () => {
    const { add, framework } = await host();
    const view = framework.getView(0);
    const remove = await add(REVIEW);
    const tabs = [{ name: 'Review', label: 'Mine' }, { name: 'Home' }, { name: 'View' }];
    view.loadSettings(JSON.stringify({ version: 1, tabs }));
    await remove();
    expect(names('tab')).to.deep.equal(['Home', 'View']);

    await click(tab('Home'), 'right');
    await click(item('Customize the Ribbon...'));
    await click(await until(() => queryRole('treeitem', 'View')));
    await click(button('Move up'));
    await click(button('OK'));
    view.loadSettings(view.saveSettings());
    await add(REVIEW);
    expect(names('tab')).to.deep.equal(['Mine', 'View', 'Home']);
  });
});

describe('a bad contribution', () => {
  const good = control('Paste');
  const BAD = {
    'an unknown control': [inGroup('Clip', good, { type: 'buton' }), /controls\[1\]\.type.*"buton"/],
    'a wrong value': [inGroup('Clip', good, control('Big', { size: 'huge' })), /controls\[1\]\.size must be/],
    'broken XML': [markup({ controls: '<Button #Paste>' }), /line 3, column \d+/],
    'an unknown element': [markup({ controls: '<Button #Paste/><Buton/>' }), /line 3.*<Buton>/],
    'modes that would be left out': [
      markup({ groups: '<Group #Extra ApplicationModes="1;2"><Button #Paste/></Group>' }),
      /ApplicationModes must be/,
    ],
    'a command of another type': [
      inGroup('Clip', good, { type: 'spinner', name: 'Cut' }),
      /"Cut" is already the command of a button/,
    ],
    'an id that is taken': [
      { commands: [{ name: 'Paste', id: 40 }], ...inGroup('Clip', good) },
      /id 40 of "Paste" is already that of "Cut"/,
    ],
    'a file that is missing': ['/test/fixtures/missing.xml', /404/],
  };

  for (const [fault, [source, message]] of Object.entries(BAD)) {
    it(`is refused for ${fault}, and changes nothing`, async () => {
      const { framework, ribbon, verbs } = await host({
        ...HOST,
        commands: { Cut: 'Id="40" LabelTitle="Cut"' },
      });
      const mutations = watchMutations(ribbon);
      const error = await framework.contribute(source).catch((thrown) => thrown);
      await painted();
      expect(error.name).to.equal('RibbonLoadError');
      expect(error.message).to.match(message);
      expect([mutations(), verbs.includes('error')]).to.deep.equal([[], false]);
      await framework.loadUI(markup(HOST));
      expect(() => framework.getUICommandProperty('Paste', 'Label')).to.throw('no command "Paste"');
    });
  }
});

describe('a contribution and loadUI', () => {
  it('outlives a load, with its values, and can still be taken out', async () => {
    const { add, framework } = await host();
    const remove = await add(inGroup('Clip', control('Track', { type: 'toggleButton' })));
    await click(button('Track'));
    await framework.loadUI(markup({ groups: '<Group #Clip><Button #Erase/></Group>' }));
    await painted();
    expect([buttonsOf('Clip'), button('Track').ariaPressed]).to.deep.equal([['Erase', 'Track'], 'true']);
    await remove();
    expect(buttonsOf('Clip')).to.deep.equal(['Erase']);
  });

  it('is judged against a load that is on its way', async () => {
    const { framework } = await host();
    void framework.loadUI(new Blob([markup({ controls: '<Spinner #Paste/>' })]));
    const error = await framework.contribute(inGroup('Main', control('Paste'))).catch((thrown) => thrown);
    expect(error.message).to.contain('"Paste" is already the command of a spinner');
  });

  it('is judged against markup that the element has yet to load', async () => {
    const ribbon = stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
    ribbon.addEventListener('ribbon-error', (event) => event.preventDefault());
    ribbon.markup = markup({ controls: '<Spinner #Paste/>' });
    const error = await ribbon.framework
      .contribute(inGroup('Main', control('Paste')))
      .catch((thrown) => thrown);
    expect(error.message).to.contain('"Paste" is already the command of a spinner');
  });

  it('does not outlive destroy, even while it is being read', async () => {
    const { add, framework } = await host();
    await add(REVIEW);
    const late = framework.contribute(inGroup('Clip', control('Paste')));
    framework.destroy();
    await Promise.all([late, framework.loadUI(markup(HOST))]);
    await painted();
    expect([names('tab'), buttonsOf('Clip')]).to.deep.equal([
      ['Home', 'View'],
      ['Cut', 'Copy'],
    ]);
  });
});

describe('a contribution in XML', () => {
  const withImage = (path: string) => `<Command.SmallImages><Image>${path}</Image></Command.SmallImages>`;
  const PLUG_IN = markup({
    groups: '<Group #Clip><Button #Paste web:Before="Copy"/></Group>',
    commands: { Paste: `<Command.LabelTitle>Paste</Command.LabelTitle>${withImage('square.svg')}` },
  });

  it('finds its images under its own base, and the ribbon under its own', async () => {
    const { add, framework } = await host();
    const imageOf = (name) => new URL(framework.getUICommandProperty(name, 'SmallImage')).pathname;
    const load = (baseUrl) =>
      framework.loadUI(markup({ ...HOST, commands: { Zoom: withImage('zoom.svg') } }), { baseUrl });
    await load('/first/');
    await add(PLUG_IN, { baseUrl: '/test/images/' });
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Paste', 'Copy']);
    await until(() => button('Paste').querySelector('img')?.naturalWidth);
    expect(['Paste', 'Zoom'].map(imageOf)).to.deep.equal(['/test/images/square.svg', '/first/zoom.svg']);
    await load('/second/');
    expect(['Paste', 'Zoom'].map(imageOf)).to.deep.equal(['/test/images/square.svg', '/second/zoom.svg']);
  });

  it('finds its images beside its file', async () => {
    const { add, framework } = await host();
    await add('/test/fixtures/extensions.xml');
    expect(framework.getUICommandProperty('stamp', 'SmallImage')).to.equal(
      `${location.origin}/test/images/square.svg`,
    );
  });

  it('has its own resolveString', async () => {
    const { add } = await host();
    const label = '<Command.LabelTitle><String Id="500">Paste</String></Command.LabelTitle>';
    const source = markup({ groups: '<Group #Clip><Button #Paste/></Group>', commands: { Paste: label } });
    await add(source, { resolveString: () => 'Coller' });
    expect(buttonsOf('Clip')).to.deep.equal(['Cut', 'Copy', 'Coller']);
  });
});
