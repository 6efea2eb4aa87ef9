import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { anyRibbon } from '../support/any-ribbon.js';
import { drawnRibbon, watchMutations } from '../support/drawn.js';
import { itemsNamed, option } from '../support/items.js';
import { applicationMenu, markup } from '../support/markup.js';
import {
  allByRole,
  button,
  byCommand,
  byRole,
  catchErrors,
  click,
  focused,
  hover,
  item,
  names,
  painted,
  press,
  shown,
  stage,
  tab,
  type,
} from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const MENU =
  '<DropDownButton #Menu><Button #One/><DropDownButton #Sub><Button #Deep/></DropDownButton></DropDownButton>';
const groups = (...contents: string[]) =>
  contents.map((each) => each.replace(/^(\w+):(.*)/, '<Group #$1>$2</Group>')).join('');
const START = { groups: groups(`Main:<Button #Cut/>${MENU}`, 'Size:<Spinner #Indent/><ComboBox #Zoom/>') };
const CHANGES = {
  'a control before it': groups(
    `Main:<Button #New/><Button #Cut/>${MENU}`,
    'Size:<CheckBox #Ruler/><Spinner #Indent/><ComboBox #Zoom/>',
  ),
  'another order of groups': groups(
    'Size:<Spinner #Indent/><ComboBox #Zoom/>',
    'Added:<Button #New/>',
    `Main:<Button #Cut/>${MENU}`,
  ),
  'a move to another group': groups('Main:<Button #Cut/><Spinner #Indent/><ComboBox #Zoom/>', `Size:${MENU}`),
  'another name for its group': groups(
    `First:<Button #Cut/>${MENU}`,
    'Second:<Spinner #Indent/><ComboBox #Zoom/>',
  ),
};

describe('a load of an equal definition', () => {
  it('changes no node, asks nothing, and leaves a preview on', async () => {
    const parts = {
      controls: `${MENU}<DropDownGallery #G/><FontControl #Font/><SplitButton><Button #A/></SplitButton><Button/>`,
      ribbon: applicationMenu('<MenuGroup><Button #New/></MenuGroup>') + quickAccess('<Button #Save/>'),
    };
    const { framework, ribbon, asked, calls, set } = await mount(parts);
    await set('G', 'ItemsSource', itemsNamed('First'));
    await click(button('G'));
    await hover(option('First'));
    const [mutations, before] = [watchMutations(ribbon), [asked.length, calls.length]];
    await framework.loadUI(markup(parts));
    ribbon.markup = structuredClone(framework.definition);
    await painted();
    await painted();
    expect([mutations(), [asked.length, calls.length]]).to.deep.equal([[], before]);
  });
});

describe('a load that changes the ribbon', () => {
  for (const [change, changed] of Object.entries(CHANGES)) {
    it(`keeps half-typed text, the caret and focus through ${change}`, async () => {
      const { framework, calls } = await mount(START);
      const input = byRole('spinbutton');
      await click(input);
      await type('42');
      await press('ArrowLeft');
      await framework.loadUI(markup({ groups: changed }));
      await painted();
      expect([focused() === input, input.value, calls]).to.deep.equal([true, '42', []]);
      await press('Backspace', 'Enter');
      expect(calls).to.deep.equal([['Indent', 'execute', 'DecimalValue', 2, null]]);
    });

    it(`keeps an open submenu, with focus in it, through ${change}`, async () => {
      const { framework, ran } = await mount(START);
      button('Menu').focus();
      await press('Enter', 'ArrowDown', 'ArrowRight');
      const deep = item('Deep');
      await framework.loadUI(markup({ groups: changed }));
      await painted();
      expect([focused() === deep, shown('[popover]').length]).to.deep.equal([true, 2]);
      await press('Enter');
      expect(ran).to.deep.equal(['Deep']);
    });
  }

  it('keeps half-typed text while a narrow ribbon is measured again', async () => {
    const wide = groups(
      'Size:<Spinner #Indent/>',
      `Main:${MENU}<Button #Cut/><Button #Copy/>`,
      'Last:<Button #A/><Button #B/>',
    );
    const { framework } = await mount(
      { groups: wide },
      { page: '<ui-ribbon style="width: 230px"></ui-ribbon>' },
    );
    await click(byRole('spinbutton'));
    await type('42');
    await framework.loadUI(
      markup({ groups: wide, commands: { Cut: 'LabelTitle="Snip"' } }).replace(
        '"Copy"/></Group>',
        '"Copy"/><Button/></Group>',
      ),
    );
    await painted();
    expect([focused().value, shown('[size=popup]').length > 0]).to.deep.equal(['42', true]);
  });

  it('shows new items and labels in a menu that is open', async () => {
    const { framework } = await mount(START);
    await click(button('Menu'));
    const one = item('One');
    const more = START.groups.replace('<Button #One/>', '<Button #Zero/><Button #One/>');
    await framework.loadUI(markup({ groups: more, commands: { One: 'LabelTitle="Uno"' } }));
    expect([names('menuitem'), item('Uno') === one]).to.deep.equal([['Zero', 'Uno', 'Sub'], true]);
  });

  it('closes the popup of a control that it removes, and calls no handler for it again', async () => {
    const { framework, created, destroyed } = await mount(START);
    await click(button('Menu'));
    await framework.loadUI(markup({ groups: groups('Main:<Button #Cut/>') }));
    await painted();
    expect(shown('[popover]')).to.deep.equal([]);
    expect(created.filter((name) => !destroyed.includes(name))).to.have.members(['Home', 'Main', 'Cut']);
  });

  it('redraws only the control whose label differs', async () => {
    const { framework, ribbon } = await mount(START);
    const mutations = watchMutations(ribbon);
    await framework.loadUI(markup({ ...START, commands: { Cut: 'LabelTitle="Snip"' } }));
    expect(new Set(mutations().map(({ target }) => target.getRootNode().host))).to.deep.equal(
      new Set([byCommand('Cut')]),
    );
  });

  it('keeps a group that moves to another tab and back', async () => {
    const { framework } = await mount({
      groups: groups('A:<Button #Cut/>', 'B:<Button #Copy/>'),
      tabs: '<Tab #View/>',
    });
    const group = byCommand('B');
    await click(tab('View'));
    await framework.loadUI(
      markup({ groups: groups('A:<Button #Cut/>'), tabs: `<Tab #View>${groups('B:<Button #Copy/>')}</Tab>` }),
    );
    expect(byCommand('B') === group).to.be.true;
    await framework.loadUI(
      markup({ groups: groups('A:<Button #Cut/>', 'B:<Button #Copy/>'), tabs: '<Tab #View/>' }),
    );
    await click(tab('Home'));
    expect([names('button', byRole('tabpanel')), byCommand('B') === group]).to.deep.equal([
      ['Cut', 'Copy'],
      true,
    ]);
  });

  it('takes what was changed in the very object that is loaded', async () => {
    const { framework } = await mount(START);
    framework.definition.tabs[0].groups[0].controls.shift();
    await framework.loadUI(framework.definition);
    expect(names('button')).not.to.include('Cut');
  });

  it('translates again with the same function', async () => {
    const { framework } = await mount(START);
    let suffix = '!';
    const options = { resolveString: (text) => text + suffix };
    await framework.loadUI(markup(START), options);
    suffix = '?';
    await framework.loadUI(markup(START), options);
    expect([names('tab'), names('button', byCommand('Main'))]).to.deep.equal([['Home?'], ['Cut?', 'Menu?']]);
  });
});

describe('a call about a command that a pending load will bring', () => {
  const sources = {
    markup: markup({ controls: '<Button #New/>' }),
    src: URL.createObjectURL(new Blob([markup({ controls: '<Button #New/>' })])),
  };
  for (const [property, source] of Object.entries(sources)) {
    it(`waits, right after ${property} is set`, async () => {
      const { framework, ribbon, errors } = await mount(START);
      const ran = [];
      const loaded = new Promise((resolve) => ribbon.addEventListener('ribbon-load', resolve));
      ribbon[property] = source;
      framework.setCommandHandler('New', { execute: ({ name }) => ran.push(name) });
      framework.setUICommandProperty('New', 'Label', 'Fresh');
      await loaded;
      await click(button('Fresh'));
      expect([ran, errors]).to.deep.equal([['New'], []]);
      expect(() => framework.invalidateUICommand('Cut')).to.throw(/"Cut"/);
    });
  }
});

describe('any series of loads', () => {
  it('ends in the ribbon that the last one gives afresh', async function () {
    this.timeout(120_000);
    const uncaught = catchErrors();
    const step = fc.record({ definition: anyRibbon, tab: fc.nat(2), opener: fc.option(fc.nat(5)) });
    const setting = fc.record({
      width: fc.constantFrom(1200, 330),
      layout: fc.constantFrom('classic', 'classic', 'simplified'),
    });

    const property = fc.asyncProperty(
      fc.array(step, { minLength: 2, maxLength: 4 }),
      setting,
      async (steps, { width, layout }) => {
        const page = stage(`<ui-ribbon layout="${layout}" style="width: ${width}px"></ui-ribbon>`.repeat(2));
        page.addEventListener('ribbon-load', (event) => event.preventDefault());
        const [reloaded, fresh] = page.querySelectorAll('ui-ribbon');
        try {
          for (const { definition, tab, opener } of steps) {
            await reloaded.framework.loadUI(definition);
            allByRole('tab', reloaded)[tab]?.click();
            await painted();
            if (opener !== null) shown('[aria-haspopup]', reloaded)[opener]?.click();
          }
          await fresh.framework.loadUI(steps.at(-1).definition);
          expect(await drawnRibbon(reloaded)).to.deep.equal(await drawnRibbon(fresh));
          expect(uncaught).to.deep.equal([]);
        } finally {
          page.remove();
        }
      },
    );
    await fc.assert(property, { seed: 16, numRuns: 40, endOnFailure: true });
  });
});
