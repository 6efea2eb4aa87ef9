import { expect } from '@open-wc/testing';
import { itemsNamed, option } from '../support/items.js';
import {
  allByRole,
  box,
  button,
  byRole,
  click,
  deepAll,
  focusedName,
  hover,
  isDisabled,
  nameOf,
  names,
  painted,
  press,
  shown,
  textOf,
  type,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const radio = (name: string) => byRole('menuitemradio', name);

describe('a colour picker', () => {
  async function open(attributes = '', values = {}) {
    const mounted = await mount(
      { controls: `<DropDownColorPicker #C ${attributes}/>` },
      { answers: { C: values } },
    );
    await click(button('More options for C'));
    return mounted;
  }
  const swatches = () => shown('.swatch');
  const outline = () => ({
    swatches: swatches().length,
    columns: swatches().filter((swatch) => box(swatch).top === box(swatches()[0]).top).length,
    texts: shown('.heading, .item').map(textOf),
  });
  const said = (calls) =>
    calls.map(([, verb, key, value, properties]) => `${verb} ${key} ${value} ${properties.color}`);

  const templates = {
    ThemeColors: {
      swatches: 70,
      columns: 10,
      texts: ['Automatic', 'Theme colors', 'Standard colors', 'More colors...', 'No color'],
    },
    StandardColors: { swatches: 30, columns: 5, texts: ['Automatic', 'More colors...', 'No color'] },
    HighlightColors: { swatches: 15, columns: 5, texts: ['No color'] },
  };
  for (const [name, wanted] of Object.entries(templates)) {
    it(`has the layout of ${name}, with a name for each swatch`, async () => {
      await open(`ColorTemplate="${name}"`);
      expect(outline()).to.deep.equal(wanted);
      for (const { ariaLabel } of swatches()) expect(ariaLabel).to.match(/^[A-Z][a-z ]+$/);
    });
  }

  it("takes the application's colours, names and labels, and the markup's grid", async () => {
    const StandardColors = ['#111111', '#ff0000', '#0000aa', '#00ff00', '#123456'];
    await open(
      'ColorTemplate="StandardColors" Columns="2" StandardColorGridRows="2" IsAutomaticColorButtonVisible="false"',
      {
        StandardColors,
        StandardColorsTooltips: ['Ink'],
        NoColorLabel: 'Clear',
      },
    );
    expect([outline(), swatches().map(nameOf)]).to.deep.equal([
      { swatches: 4, columns: 2, texts: ['More colors...', 'Clear'] },
      ['Ink', 'Red', 'Dark blue', 'Green'],
    ]);
  });

  it('previews, applies, outlines the choice, and applies it again from its button half', async () => {
    const { calls } = await open('ColorTemplate="HighlightColors"');
    await hover(radio('Red'));
    await hover(radio('No color'));
    await click(radio('Blue'));
    await click(button('C'));
    await click(button('More options for C'));
    expect(radio('Blue').ariaChecked).to.equal('true');
    await hover(radio('Red'));
    await press('Escape');
    await click(button('More options for C'));
    await press('n');
    expect(said(calls)).to.deep.equal([
      'preview ColorType rgb #ff0000',
      'cancelPreview ColorType noColor undefined',
      'preview ColorType noColor undefined',
      'cancelPreview ColorType noColor undefined',
      'preview ColorType rgb #0000ff',
      'execute ColorType rgb #0000ff',
      'execute ColorType rgb #0000ff',
      'preview ColorType rgb #ff0000',
      'cancelPreview ColorType rgb #0000ff',
      'execute ColorType noColor undefined',
    ]);
  });

  it('moves over its grid by arrows, previewing as it goes', async () => {
    const { calls } = await open('ColorTemplate="HighlightColors"');
    await press('ArrowDown', 'ArrowRight', 'ArrowDown');
    expect(focusedName()).to.equal('Dark blue');
    await press('Escape');
    expect(calls.map(([, verb]) => verb[0]).join('')).to.equal('pcpcpc');
  });

  it('applies what the colour dialog gives, and lists it among the recent colours', async () => {
    const { calls } = await open('RecentColorGridRows="1"');
    // The browser's own dialog is out of a test's reach, so its answer is given to the input that opens it.
    addEventListener('click', (event) => event.preventDefault(), { capture: true, once: true });
    await press('m');
    const [input] = deepAll('input[type=color]');
    input.value = '#336699';
    input.dispatchEvent(new Event('change'));
    await click(button('More options for C'));
    expect(said(calls)).to.deep.equal(['execute ColorType rgb #336699']);
    expect(
      allByRole('menuitemradio', byRole('group', 'Recent colors')).map(
        ({ ariaDescription }) => ariaDescription,
      ),
    ).to.deep.equal(['#336699']);
  });
});

describe('a font control', () => {
  const ARIAL = { family: 'Arial', size: 11 };
  const start = (attributes = 'FontType="RichFont"', FontProperties: unknown = ARIAL) =>
    mount(
      { controls: `<FontControl #F ${attributes}/>` },
      { answers: { F: { FontProperties, ItemsSource: itemsNamed('Arial', 'Georgia', '@Upright') } } },
    );
  const parts = () =>
    names('button', byRole('tabpanel'))
      .filter((name) => !name.startsWith('More'))
      .join(', ');
  const changes = (calls) => calls.map(([, , , , { changedProperties }]) => changedProperties);
  const field = (name: string) => byRole('combobox', `Font ${name}`);

  const types = {
    '': 'Bold, Italic, Underline, Strikethrough',
    'IsUnderlineButtonVisible="false" IsStrikethroughButtonVisible="false"': 'Bold, Italic',
    'FontType="FontWithColor"': 'Bold, Italic, Underline, Strikethrough, Text color, Grow font, Shrink font',
    'FontType="RichFont"':
      'Grow font, Shrink font, Bold, Italic, Underline, Strikethrough, Subscript, Superscript, Text highlight color, Text color',
  };
  for (const [attributes, wanted] of Object.entries(types)) {
    it(`has the parts of ${attributes || 'the default type'}`, async () => {
      await start(attributes);
      expect([parts(), field('family').value, field('size').value]).to.deep.equal([wanted, 'Arial', '11']);
    });
  }

  it('reports the whole font and just what changed', async () => {
    const { calls } = await start();
    for (const name of ['Bold', 'Subscript', 'Superscript', 'Grow font', 'More options for Text color'])
      await click(button(name));
    expect(names('group')).to.include('Theme colors');
    await click(radio('Yellow'));
    expect(changes(calls.filter(([, verb]) => verb === 'execute'))).to.deep.equal([
      { bold: 'set' },
      { verticalPositioning: 'subscript' },
      { verticalPositioning: 'superscript' },
      { size: 12 },
      { foregroundColorType: 'rgb', foregroundColor: '#ffff00' },
    ]);
    expect(calls.at(-1)[3]).to.include({ family: 'Arial', size: 12, bold: 'set', italic: 'notSet' });
    expect(['Subscript', 'Superscript'].map((name) => button(name).ariaPressed)).to.deep.equal([
      'false',
      'true',
    ]);
  });

  it('takes a store that the handler fills in, and shows a mixed selection', async () => {
    const { calls } = await start(undefined, (store) =>
      Object.assign(store, { family: '', size: 0, italic: 'notAvailable' }),
    );
    await click(button('Shrink font'));
    expect([field('family').value, field('size').value, isDisabled(button('Italic'))]).to.deep.equal([
      '',
      '',
      true,
    ]);
    expect(changes(calls)).to.deep.equal([{ deltaSize: 'shrink' }]);
  });

  it("draws the application's families in their own face, and cancels a preview with the font to go back to", async () => {
    const { calls } = await start('ShowVerticalFonts="false"');
    await click(button('More options for Font family'));
    expect(names('option')).to.deep.equal(['Arial', 'Georgia']);
    expect(getComputedStyle(option('Georgia').querySelector('.picture > span')).fontFamily).to.match(
      /^"?Georgia/,
    );
    await hover(option('Georgia'));
    await press('Escape');
    expect(calls.map(([, verb, , { family }]) => `${verb} ${family}`)).to.deep.equal([
      'preview Georgia',
      'cancelPreview Arial',
    ]);
    expect(field('family').value).to.equal('Arial');
  });

  it('refuses a size that is not a number or out of range', async () => {
    const { calls } = await start('MaximumFontSize="50"');
    const shownAfter = [];
    for (const text of ['0', '51', 'big', '10.5']) {
      await click(field('size'));
      await type(text);
      await press('Enter');
      field('size').blur();
      await painted();
      shownAfter.push(field('size').value);
    }
    expect([shownAfter, changes(calls)]).to.deep.equal([['11', '11', '11', '10.5'], [{ size: 10.5 }]]);
  });

  it('names the field that a wrong font gets wrong', async () => {
    const { framework } = await start();
    expect(() => framework.setUICommandProperty('F', 'FontProperties', { bold: true })).to.throw(
      /"F": FontProperties needs bold to be one of/,
    );
  });
});
