import { expect } from '@open-wc/testing';
import { declare, inGroup } from '../support/elements.js';
import {
  allByRole,
  box,
  button,
  byCommand,
  byRole,
  click,
  focusedName,
  names,
  painted,
  press,
  queryRole,
  shown,
  textOf,
  type,
  until,
} from '../support/page.js';

const fieldIn = (command: string) => shown('input', byCommand(command))[0];
const isCollapsed = (group: string) => Boolean(queryRole('button', group));

function lookOf(name: string) {
  const face = button(name);
  return box(face).height > 50 ? 'large' : textOf(face) ? 'medium' : 'small';
}

/** Narrows the ribbon step by step, and gives each different thing that `read` said on the way. */
async function whileNarrowing(ribbon: HTMLElement, read: () => string, from = 600) {
  const seen = new Set<string>();
  for (let width = from; width >= 100; width -= 20) {
    ribbon.style.width = `${width}px`;
    await painted();
    seen.add(read());
  }
  return [...seen];
}

describe('controls with sizes', () => {
  it('are large, medium or small, and those not large stack in threes', async () => {
    await declare(
      inGroup(
        '<button#big size="large"/><button#one/><button#two size="small"/><button#three/><button#four/>',
      ),
    );
    expect(['Big', 'One', 'Two'].map(lookOf)).to.deep.equal(['large', 'medium', 'small']);
    const [big, one, two, three, four] = ['Big', 'One', 'Two', 'Three', 'Four'].map((name) =>
      box(button(name)),
    );
    expect([two.left, three.left, four.top]).to.deep.equal([one.left, one.left, one.top]);
    expect(big.right <= one.left && one.bottom <= two.top && three.right <= four.left).to.be.true;
  });

  it('stand side by side in a row, and start a column after a separator', async () => {
    await declare(inGroup('<row><button#one/><button#two/></row><separator/><button#three/>'));
    const [one, two, three] = ['One', 'Two', 'Three'].map((name) => box(button(name)));
    expect([two.top, one.right <= two.left, two.right < three.left]).to.deep.equal([one.top, true, true]);
  });

  it('step down as the group shrinks, the one of higher priority later', async () => {
    const { ribbon } = await declare(
      inGroup(
        '<button#Unimportant size="large"/><button#Alongside size="large"/><button#Accompanying size="large"/><button#Important size="large" priority="1"/>',
      ),
    );
    const read = () => (isCollapsed('Main') ? 'collapsed' : ['Unimportant', 'Important'].map(lookOf).join());
    const seen = await whileNarrowing(ribbon, read, 400);
    expect(seen).to.deep.equal(['large,large', 'medium,large', 'small,medium', 'collapsed']);
  });
});

describe('groups with priorities', () => {
  const three = (name: string) => [1, 2, 3].map((at) => `<row><text-box#${name}${at}/></row>`).join('');
  const groups = `<tab#home><group#first priority="-1">${three('a')}</group><group#second>${three('b')}</group><group#third priority="1">${three('c')}</group></tab>`;

  it('collapse from the lowest up', async () => {
    const { ribbon } = await declare(groups);
    const seen = await whileNarrowing(ribbon, () => ['First', 'Second', 'Third'].filter(isCollapsed).join());
    // The third frees enough room for the second to open again.
    expect(seen).to.deep.equal(['', 'First', 'First,Second', 'First,Third', 'First,Second,Third']);
  });

  it('leave the simplified line from the lowest up', async () => {
    const { ribbon } = await declare(groups, 'layout="simplified" style="width: 560px"');
    const fields = shown('input', ribbon).map((input) => input.ariaLabel);
    expect(fields).to.include('C3').and.not.include('A1');
  });
});

describe('a text box', () => {
  const FIND = '<text-box#find keytip="F"/>';
  const WIDE = '<row><spinner#one/><spinner#two/><spinner#three/><spinner#four/></row>';
  const places = {
    'a group': [inGroup(FIND), '', async () => {}],
    'a collapsed group': [inGroup(WIDE + FIND), 'style="width: 160px"', () => click(button('Main'))],
    'the simplified line': [inGroup(FIND), 'layout="simplified"', async () => {}],
    'the overflow of the simplified line': [
      inGroup(WIDE + FIND),
      'layout="simplified" style="width: 200px"',
      () => click(allByRole('button', byRole('tabpanel')).at(-1)),
    ],
    'a menu': [inGroup(`<drop-down-button#more>${FIND}</drop-down-button>`), '', () => click(button('More'))],
    'the toolbar': [`<quick-access>${FIND}</quick-access>${inGroup('')}`, '', async () => {}],
  };

  for (const [place, [short, attributes, reveal]] of Object.entries(places)) {
    it(`takes text, spaces too, in ${place}`, async () => {
      const { $, native } = await declare(short, attributes);
      await reveal();
      await click(fieldIn('find'));
      await type('to do');
      await press('Enter');
      expect([$('find').value, native().filter((each) => each === 'change find').length]).to.deep.equal([
        'to do',
        1,
      ]);
    });
  }

  it('is reached by its keytip, and Escape gives up what was typed', async () => {
    const { $, native } = await declare(`<tab#home keytip="H"><group#main>${FIND}</group></tab>`);
    await press('Alt', 'h', 'f');
    await until(() => focusedName() === 'Find');
    await type('draft');
    await press('Escape');
    expect([$('find').value, fieldIn('find').value, native().includes('change find')]).to.deep.equal([
      '',
      '',
      false,
    ]);
  });
});

describe('a radio group in a menu', () => {
  it('has radio items, of which one is checked', async () => {
    const radios = '<toggle-button#day radio-group="view" checked/><toggle-button#week radio-group="view"/>';
    const { $ } = await declare(
      inGroup(`<drop-down-button#view>${radios}<button#other/></drop-down-button>`),
    );
    await click(button('View'));
    expect([names('menuitemradio'), names('menuitem')]).to.deep.equal([['Day', 'Week'], ['Other']]);
    await click(byRole('menuitemradio', 'Week'));
    expect([$('day').checked, $('week').checked]).to.deep.equal([false, true]);
  });
});
