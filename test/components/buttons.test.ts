import { expect } from '@open-wc/testing';
import { ICON, split, svg } from '../support/markup.js';
import {
  box,
  button,
  byRole,
  click,
  deepAll,
  hover,
  isDisabled,
  item,
  names,
  press,
  queryRole,
  shown,
  textOf,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

describe('a button', () => {
  it('runs its command with no key or value, unless it is disabled', async () => {
    const { calls, set } = await mount({ controls: '<Button #Cut/>' });
    await click(button('Cut'));
    await set('Cut', 'Enabled', false);
    await click(button('Cut'));
    expect(calls).to.deep.equal([['Cut', 'execute', null, null, null]]);
  });

  it('shows markup in a label as text, and && as one ampersand', async () => {
    await mount({ controls: '<Button #A/>', commands: { A: 'LabelTitle="&lt;b&gt;&amp;R&amp;&amp;D"' } });
    expect(textOf(button('<b>R&D'))).to.equal('<b>R&D');
  });

  it('is named by its tooltip title, else its name, when it has no label', async () => {
    await mount({ controls: '<Button #A/><Button #B/>', commands: { A: 'TooltipTitle="Tip"', B: '' } });
    expect(names('button', byRole('tabpanel'))).to.deep.equal(['Tip', 'B']);
  });

  it('shares label, image and state with its twins, even when its own handler changes them', async () => {
    const { framework } = await mount(
      { controls: '<ToggleButton #Play/><DropDownButton #More><ToggleButton #Play/></DropDownButton>' },
      {
        onExecute() {
          framework.setUICommandProperty('Play', 'Label', 'Pause');
          for (const key of ['SmallImage', 'LargeImage'])
            framework.setUICommandProperty('Play', key, svg('red'));
        },
      },
    );
    await click(button('Play'));
    await click(button('More'));
    const twins = [button('Pause'), byRole('menuitemcheckbox', 'Pause')];
    expect(twins.map((twin) => twin.ariaPressed ?? twin.ariaChecked)).to.deep.equal(['true', 'true']);
    expect(twins.map((twin) => twin.querySelector('img').src)).to.deep.equal([svg('red'), svg('red')]);
  });

  const labels = [
    'Insert a new table of contents here',
    'Donaudampfschifffahrt',
    '插入新的目录和交叉引用',
    'One\nTwo\nThree',
  ];
  for (const label of labels) {
    it(`shows all of the large label ${JSON.stringify(label)} in at most two lines`, async () => {
      await mount({
        controls: '<Button #A/>',
        commands: { A: `LabelTitle="${label.replaceAll('\n', '&#xA;')}" ${ICON}` },
      });
      const face = byRole('button', undefined, byRole('tabpanel'));
      const range = new Range();
      range.selectNodeContents(face.lastElementChild);
      const lines = [...range.getClientRects()].filter(({ width }) => width > 0);
      expect(new Set(lines.map(({ top }) => Math.round(top / 8))).size).to.equal(
        label.startsWith('Donau') ? 1 : 2,
      );
      expect(face.innerText.replace(/\s/g, '')).to.equal(label.replace(/\s/g, ''));
      expect(box(range).width).to.be.at.most(box(face).width);
      expect(box(range).bottom).to.be.at.most(box(face).bottom);
      const ratio = lines.at(-1).width / lines[0].width;
      // The author's first break stands, however uneven the lines.
      if (label.includes('\n')) expect(ratio).to.be.above(1.5);
      else expect(ratio).to.be.within(0.4, 2.5);
    });
  }
});

describe('a toggle button and a check box', () => {
  it('flip before the handler hears of it', async () => {
    const { calls } = await mount({ controls: '<ToggleButton #Bold/><CheckBox #Ruler/>' });
    for (const target of [button('Bold'), byRole('checkbox'), byRole('checkbox')]) await click(target);
    expect(calls.map(([name, , key, value]) => [name, key, value])).to.deep.equal([
      ['Bold', 'BooleanValue', true],
      ['Ruler', 'BooleanValue', true],
      ['Ruler', 'BooleanValue', false],
    ]);
    expect([button('Bold').ariaPressed, byRole('checkbox').ariaChecked]).to.deep.equal(['true', 'false']);
  });

  it('start unchecked unless the application answers otherwise', async () => {
    await mount({ controls: '<CheckBox #A/><CheckBox #B/>' }, { answers: { B: { BooleanValue: true } } });
    expect(['A', 'B'].map((name) => byRole('checkbox', name).ariaChecked)).to.deep.equal(['false', 'true']);
  });

  it('a check box has no icon, and in a menu shows a tick while checked', async () => {
    const { set } = await mount({
      controls: '<CheckBox #A/><DropDownButton #More><CheckBox #A/></DropDownButton>',
    });
    await click(button('More'));
    const inMenu = byRole('menuitemcheckbox', 'A');
    expect([...deepAll('.image', byRole('checkbox')), ...shown('.image, svg', inMenu)]).to.deep.equal([]);
    await set('A', 'BooleanValue', true);
    expect(shown('svg', inMenu)).to.have.length(1);
  });
});

describe('a split button', () => {
  const PASTE = {
    controls: split('More', '<Button #Paste/>', '<Button #Special/><Button #Text/>'),
    commands: {
      More: 'LabelTitle="Unused" TooltipTitle="Unused" TooltipDescription="Choose how"',
      Paste: `LabelTitle="Paste" TooltipTitle="Paste it" TooltipDescription="Insert" ${ICON}`,
    },
  };
  const arrow = () => button('More options for Paste');
  const tooltip = () => queryRole('tooltip') && textOf(byRole('tooltip'));

  it('runs its button item with one half and opens its menu with the other', async () => {
    const { ran } = await mount(PASTE);
    await click(button('Paste'));
    expect(queryRole('menu')).to.be.undefined;
    await click(arrow());
    await click(item('Text'));
    expect(ran).to.deep.equal(['Paste', 'Text']);
  });

  it('takes label, icon and tooltip title from the button item, and the description from the half under the pointer', async () => {
    await mount(PASTE);
    expect(textOf(arrow())).to.equal('Paste');
    expect(shown('.image', button('Paste'))).to.have.length(1);
    await hover(button('Paste'));
    await until(() => tooltip() === 'Paste it Insert');
    await hover(arrow());
    await until(() => tooltip() === 'Paste it Choose how');
  });

  it('offers both halves to the arrow keys', async () => {
    const { ran } = await mount(PASTE);
    button('Paste').focus();
    await press('ArrowRight', 'Enter', 'Enter');
    expect(ran).to.deep.equal(['Special']);
  });

  it('toggles when its button item is a toggle button', async () => {
    await mount({ controls: split('More', '<ToggleButton #List/>', '<Button #Other/>') });
    await click(button('List'));
    expect(button('List').ariaPressed).to.equal('true');
  });

  it('runs the first item of its menu when it has no button item', async () => {
    const { ran } = await mount({ controls: '<SplitButton><Button #One/><Button #Two/></SplitButton>' });
    await click(button('One'));
    expect(ran).to.deep.equal(['One']);
  });

  it('is disabled whole by its own command', async () => {
    const { set } = await mount(PASTE);
    await set('More', 'Enabled', false);
    expect([button('Paste'), arrow()].map(isDisabled)).to.deep.equal([true, true]);
  });

  it('keeps its arrow while the button item is disabled, for as long as any item is enabled', async () => {
    const { set, ran } = await mount(PASTE);
    for (const name of ['Paste', 'Special', 'Text']) await set(name, 'Enabled', false);
    expect([button('Paste'), arrow()].map(isDisabled)).to.deep.equal([true, true]);

    await set('Text', 'Enabled', true);
    await click(button('Paste'));
    await click(arrow());
    expect([ran, names('menuitem')]).to.deep.equal([[], ['Special', 'Text']]);
  });
});

describe('a tooltip', () => {
  const CUT = {
    controls: '<Button #Cut/><Button #Copy/>',
    commands: { Cut: 'LabelTitle="Cut" TooltipTitle="Cut &amp;&amp; keep" TooltipDescription="One&#xA;Two"' },
  };

  it('has a bold title over its description, below the ribbon, even for a disabled control', async () => {
    const { set } = await mount(CUT);
    await set('Cut', 'Enabled', false);
    await hover(button('Cut'));
    const tooltip = await until(() => queryRole('tooltip'));
    expect([...tooltip.children].map((part) => part.textContent)).to.deep.equal(['Cut & keep', 'One\nTwo']);
    // Measured, since WebKit's `innerText` drops a line break that it draws.
    const description = new Range();
    description.selectNodeContents(tooltip.lastElementChild);
    const tops = [...description.getClientRects()].filter(({ width }) => width > 0).map(({ top }) => top);
    expect(new Set(tops).size).to.equal(2);
    expect(Math.min(...tops)).to.be.at.least(box(tooltip.firstElementChild).bottom);
    expect(Number(getComputedStyle(tooltip.firstElementChild).fontWeight)).to.be.at.least(600);
    expect(box(tooltip).top).to.be.at.least(box(byRole('tabpanel')).bottom);
  });

  it('asks for its texts only as it opens, and falls back on the label', async () => {
    const { asked } = await mount(CUT, { answers: { Copy: { TooltipDescription: 'Late' } } });
    expect(asked).not.to.include('Copy.TooltipDescription');
    await hover(button('Copy'));
    expect(textOf(await until(() => queryRole('tooltip')))).to.equal('Copy Late');
  });

  const closers = {
    Escape: () => press('Escape'),
    'a click': () => click(button('Cut')),
    leaving: () => hover([700, 600]),
  };
  for (const [name, close] of Object.entries(closers)) {
    it(`closes on ${name}`, async () => {
      await mount(CUT);
      await hover(button('Cut'));
      await until(() => queryRole('tooltip'));
      await close();
      await until(() => !queryRole('tooltip'));
    });
  }

  it('shows for keyboard focus', async () => {
    await mount(CUT);
    button('Cut').focus();
    await press('ArrowRight');
    expect(textOf(await until(() => queryRole('tooltip')))).to.equal('Copy');
  });
});
