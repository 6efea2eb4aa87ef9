import { expect } from '@open-wc/testing';
import { itemsNamed } from '../support/items.js';
import { buttons, svg } from '../support/markup.js';
import {
  box,
  button,
  byCommand,
  byRole,
  click,
  names,
  painted,
  press,
  shown,
  tab,
  textOf,
  type,
  until,
} from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';
import { screenshot, shareOf } from '../support/screenshots.js';

const overlap = (a: DOMRect, b: DOMRect) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;

async function resize(ribbon: HTMLElement, width: number) {
  ribbon.style.width = `${width}px`;
  await painted();
}

describe('a group that is short of room', () => {
  it('takes generated sizes before it collapses, if its template has only a large one', async () => {
    const entries = '<ControlSizeDefinition ImageSize="Large"/><ColumnBreak/>'.repeat(6);
    const { ribbon } = await mount({
      controls: `<SizeDefinition><GroupSizeDefinition Size="Large">${entries}</GroupSizeDefinition></SizeDefinition>${buttons(6, 'Action')}`,
    });
    const seen = new Set();
    for (let width = 500; width >= 80; width -= 10) {
      await resize(ribbon, width);
      const [face] = shown('button', byCommand('Main'));
      seen.add(
        `${byCommand('Main').getAttribute('size')} ${box(face).height > 30 ? 'tall' : 'low'} ${textOf(face)}`,
      );
    }
    expect([...seen]).to.deep.equal([
      'large tall Action1',
      'medium low Action1',
      'small low ',
      'popup tall Main',
    ]);
  });

  it('shows its first control’s image when it collapses without one', async () => {
    const { ribbon } = await mount({
      controls: `<Button #Bare/>${buttons(9)}`,
      commands: {
        Main: 'LabelTitle="Main"',
        Bare: 'LabelTitle="Bare"',
        B1: `<Command.SmallImages><Image>${svg('red')}</Image></Command.SmallImages>`,
      },
    });
    await resize(ribbon, 100);
    expect(button('Main').querySelector('img').src).to.equal(svg('red'));
  });
});

describe('keytips in a group', () => {
  it('stand above, on and below its rows, and cover no other control’s icon', async () => {
    await mount({
      groups: `<Group #One SizeDefinition="FiveOrSixButtons">${buttons(6)}</Group><Group #Two><FontControl #Font FontType="RichFont"/></Group>`,
    });
    await press('F10', 'y');
    const faces = shown('button:not(.main), input', byRole('tabpanel'));
    const badges = (await until(() => shown('[part=keytip]').length > 15 && shown('[part=keytip]'))).map(box);
    const covered = faces.filter((face) =>
      shown('.image', face).some((icon) => badges.some((badge) => overlap(badge, box(icon)))),
    );
    expect(covered).to.deep.equal([button('B5')]);
    expect(badges[3].top).to.be.below(box(button('B4')).top);
    expect(badges[5].top).to.be.closeTo(badges[0].top, 1);
  });
});

describe('contextual tabs', () => {
  const ribbon = '<Ribbon.ContextualTabs><TabGroup #Tools><Tab #Table/></TabGroup></Ribbon.ContextualTabs>';

  it('are flat, and have a colour of their own', async () => {
    const { set } = await mount({ ribbon });
    await set('Tools', 'ContextAvailable', 'available');
    expect(getComputedStyle(byCommand('Tools')).backgroundImage).to.equal('none');
    expect(getComputedStyle(tab('Table')).color).not.to.equal(getComputedStyle(tab('Home')).color);
    expect(shown('[part=context-label]').map(textOf)).to.deep.equal(['Tools']);
  });

  it('lose their heading while the toolbar reaches over it', async () => {
    const { set } = await mount({ controls: buttons(6), ribbon: ribbon + quickAccess(buttons(6)) });
    await set('Tools', 'ContextAvailable', 'available');
    await until(() => shown('[part=context-label]').length === 0);
    for (let at = 1; at <= 6; at++) await set(`B${at}`, 'Visible', false);
    await until(() => shown('[part=context-label]').length === 1);
  });
});

describe('a bitmap', () => {
  function png(color: string, height: number) {
    const canvas = Object.assign(document.createElement('canvas'), { width: 32, height: 32 });
    Object.assign(canvas.getContext('2d'), { fillStyle: color }).fillRect(0, 0, 32, height);
    return `<Command.LargeImages><Image>${canvas.toDataURL()}</Image></Command.LargeImages>`;
  }

  it('of dark strokes is light on the dark theme, and any other stays as it is', async () => {
    const { ribbon } = await mount({
      controls: '<Button #Strokes/><Button #Solid/><Button #Bright/>',
      commands: { Strokes: png('#000', 16), Solid: png('#000', 32), Bright: png('#fc0', 16) },
    });
    await until(() => shown('.dark-ink').length);
    const shares = async (strokes: number[]) => {
      const pixelsOf = await screenshot();
      const share = (name, color) => shareOf(color, pixelsOf(shown('.image', byCommand(name))[0]));
      return [share('Strokes', strokes), share('Solid', [0, 0, 0]), share('Bright', [255, 204, 0])];
    };
    expect(await shares([0, 0, 0])).to.deep.equal([0.5, 1, 0.5]);
    ribbon.theme = 'dark';
    expect(await shares([180, 180, 180])).to.deep.equal([0.5, 1, 0.5]);
  });
});

describe('labels', () => {
  it('stay inside their controls, and clear of the caption, with large fonts', async () => {
    const style = ['font', 'tab-font', 'group-font']
      .map((name) => `--ui-ribbon-${name}-size: 20px`)
      .join(';');
    await mount(
      { controls: buttons(6), commands: { B1: `LabelTitle="Two lines" web:Icon="${svg('black')}"` } },
      { page: `<ui-ribbon style="${style}"></ui-ribbon>` },
    );
    for (const label of shown('.label, .tab-label > span')) {
      const face = box(label.closest('button'));
      expect([box(label).top >= face.top, box(label).bottom <= face.bottom], textOf(label)).to.deep.equal([
        true,
        true,
      ]);
      expect(overlap(box(label), box(shown('[part=group-label]')[0]))).to.be.false;
    }
  });

  it('of large buttons start on one line, with an image or without', async () => {
    await mount({
      controls: '<Button #With/><Button #Bare/><SplitButton><Button #Half/></SplitButton>',
      commands: { Bare: 'LabelTitle="No image"', Half: 'LabelTitle="Half"' },
    });
    const tops = shown('.label', byRole('tabpanel')).map((label) => Math.round(box(label).top));
    expect(tops).to.deep.equal(Array(3).fill(tops[0]));
  });

  it('of different lengths leave the icons of a command gallery in line', async () => {
    const ItemsSource = ['A', 'Considerably', 'Mid'].map((commandId) => ({ commandId }));
    await mount(
      {
        controls:
          '<InRibbonGallery #Tools Type="Commands" HasLargeItems="false" MaxColumns="1" MaxRows="3"/>',
        tabs: '<Tab #Other><Group><Button #A/><Button #Considerably/><Button #Mid/></Group></Tab>',
      },
      { answers: { Tools: { ItemsSource } } },
    );
    const lefts = shown('.image', shown('.tiles')[0]).map((icon) => box(icon).left);
    expect(lefts).to.deep.equal(Array(3).fill(lefts[0]));
  });
});

describe('search', () => {
  const page = '<ui-ribbon search><span slot="end">Saved</span></ui-ribbon>';

  it('finds and chooses the items that a gallery has, and asks no gallery for more', async () => {
    const answer = { ItemsSource: itemsNamed('Normal', 'Heading 1', 'Heading 2') };
    const { calls, asked } = await mount(
      {
        controls: '<InRibbonGallery #Styles/>',
        tabs: '<Tab #Other><Group><DropDownGallery #Later/></Group></Tab>',
      },
      { page, answers: { Styles: answer, Later: answer } },
    );
    await press('Alt+q');
    await type('heading');
    const results = byRole('listbox', 'Search commands');
    expect(names('option', results)).to.deep.equal(['Heading 1', 'Heading 2']);
    await click(byRole('option', 'Heading 2', results));
    expect(calls.map((call) => call.slice(0, 4))).to.deep.equal([['Styles', 'execute', 'SelectedItem', 2]]);
    expect(asked).not.to.include('Later.ItemsSource');
  });

  it('stays where it is when the content of the end slot changes', async () => {
    const { ribbon } = await mount({}, { page });
    const { left } = box(byRole('combobox'));
    ribbon.firstElementChild.textContent = 'Saving to the server';
    await painted();
    expect(box(byRole('combobox')).left).to.equal(left);
  });
});
