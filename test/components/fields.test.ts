import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { activeOption, itemsNamed, manyItems, option, story } from '../support/items.js';
import {
  box,
  button,
  byRole,
  click,
  devtools,
  drag,
  focused,
  focusedName,
  hover,
  isDisabled,
  nameOf,
  names,
  pointOf,
  press,
  queryRole,
  shown,
  tab,
  type,
  until,
} from '../support/page.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

const combo = () => byRole('combobox');
const spinner = () => byRole('spinbutton');
const FRUIT = itemsNamed('Apple', 'Banana', 'Blueberry', 'Cherry');

async function start(control: string, values: object = {}, lang = 'en') {
  const mounted = await mount(
    { controls: `<Button #Before/>${control}<Button #After/>` },
    {
      answers: { F: { ItemsSource: FRUIT, ...values } },
      page: `<ui-ribbon lang="${lang}"></ui-ribbon>${EDITOR}`,
    },
  );
  selectFirstWord(mounted.editor);
  return mounted;
}

describe('a combo box', () => {
  it('completes what is typed, and commits the item on Enter', async () => {
    const { calls } = await start('<ComboBox #F/>');
    await click(combo());
    await type('bl');
    expect([combo().value, combo().selectionStart]).to.deep.equal(['blueberry', 2]);
    await press('Enter');
    expect([calls, combo().value]).to.deep.equal([
      [['F', 'execute', 'SelectedItem', 2, FRUIT[2]]],
      'Blueberry',
    ]);
  });

  it('commits text that is not in its list', async () => {
    const { calls, framework } = await start('<ComboBox #F IsAutoCompleteEnabled="false"/>', {
      SelectedItem: 0,
    });
    await click(combo());
    await type('Ban');
    await press('Enter');
    expect([calls, framework.getUICommandProperty('F', 'StringValue')]).to.deep.equal([
      [['F', 'execute', 'SelectedItem', -1, { label: 'Ban' }]],
      'Ban',
    ]);
  });

  it('opens by arrow without taking focus, and by Alt+Down on its selected item', async () => {
    const { calls, editor } = await start('<ComboBox #F/>');
    await click(button('More options for F'));
    await click(option('Banana'));
    expect([focused(), combo().value]).to.deep.equal([editor, 'Banana']);
    combo().focus();
    await press('Alt+ArrowDown');
    expect([combo().ariaExpanded, nameOf(activeOption(combo()))]).to.deep.equal(['true', 'Banana']);
    await press('ArrowDown', 'Enter');
    expect(story(calls).slice(2)).to.deep.equal(['preview 2', 'execute 2']);
  });

  it('that is not editable opens on a click, and picks by typing', async () => {
    const { calls, editor } = await start('<ComboBox #F IsEditable="false"/>');
    await click(combo());
    await press('c', 'Enter');
    expect([story(calls).at(-1), combo().value, editor.textContent]).to.deep.equal([
      'execute 3',
      'Cherry',
      'Some words',
    ]);
  });

  it('has categories, and a gripper only when it is resizable', async () => {
    const ItemsSource = manyItems(60).map((each) => ({ ...each, categoryId: 0 }));
    await start('<ComboBox #F ResizeType="VerticalResize"/><ComboBox #Plain/>', {
      ItemsSource,
      Categories: [{ label: 'All' }],
    });
    await click(button('More options for F'));
    const { height } = box(byRole('listbox'));
    const [x, y] = pointOf(shown('[part=gripper]')[0]);
    await drag([x, y], [x + 50, y - 100]);
    expect([names('group').includes('All'), box(byRole('listbox')).height]).to.deep.equal([
      true,
      height - 100,
    ]);
    await press('Escape');
    await click(button('More options for Plain'));
    expect(shown('[part=gripper]')).to.deep.equal([]);
  });

  it('neither commits nor closes while an input method is composing', async () => {
    const { ran } = await start('<ComboBox #F/>');
    await click(combo());
    await press('Alt+ArrowDown');
    await devtools('Input.imeSetComposition', { text: 'り', selectionStart: 1, selectionEnd: 1 });
    for (const key of ['Enter', 'Escape']) {
      await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key, windowsVirtualKeyCode: 229 });
      // As Safari sends it, just after the composition has ended.
      combo().dispatchEvent(
        new KeyboardEvent('keydown', { key, keyCode: 229, bubbles: true, composed: true }),
      );
    }
    expect([ran, combo().ariaExpanded, focused(), combo().value]).to.deep.equal([[], 'true', combo(), 'り']);
  });
});

describe('a spinner', () => {
  const TENTHS = {
    DecimalValue: 0.1,
    Increment: 0.1,
    DecimalPlaces: 1,
    MinValue: -0.1,
    MaxValue: 0.3,
    FormatString: 'cm',
  };
  const values = (calls) => calls.map(([, , , value]) => value);

  it('steps by button and key within its limits, with no residue or negative zero', async () => {
    const { calls, editor } = await start('<Spinner #F/>', TENTHS);
    for (let press = 0; press < 3; press++) await click(button('Increase F'));
    expect([spinner().value, isDisabled(button('Increase F')), focused()]).to.deep.equal([
      '0.3 cm',
      true,
      editor,
    ]);
    spinner().focus();
    await press('PageDown', 'ArrowDown', 'ArrowUp');
    expect([values(calls), spinner().ariaValueText, focused()]).to.deep.equal([
      [0.2, 0.3, -0.1, 0],
      '0.0 cm',
      spinner(),
    ]);
  });

  it('keeps stepping while a button is held', async () => {
    const { calls } = await start('<Spinner #F/>');
    await hover(button('Increase F'));
    await sendMouse({ type: 'down' });
    await until(() => calls.length >= 3);
    await sendMouse({ type: 'up' });
    expect(values(calls)).to.deep.equal(calls.map((_, at) => at + 1));
  });

  it('with a unit is unchanged by a visit, and reports a typed number once', async () => {
    const { calls, editor } = await start('<Spinner #F/>', { DecimalValue: 33.333, FormatString: '%' });
    await click(spinner());
    await click(editor);
    expect([calls, spinner().value]).to.deep.equal([[], '33%']);
    await click(spinner());
    await type('50 %');
    await press('Enter');
    expect(calls).to.deep.equal([['F', 'execute', 'DecimalValue', 50, null]]);
  });

  const typed = [
    ['de', '1,5', '1,50'],
    ['de', '2.5', '2,50'],
    ['de', '1.000', '7,00'],
    ['en', '500', '100.00'],
    ['en', 'abc', '7.00'],
    ['ar-EG', '٣٫٥', '٣٫٥٠'],
  ];
  for (const [lang, text, shows] of typed) {
    it(`in ${lang} makes ${shows} of ${text} on leaving`, async () => {
      const { editor } = await start('<Spinner #F/>', { DecimalValue: 7, DecimalPlaces: 2 }, lang);
      await click(spinner());
      await type(text);
      await click(editor);
      expect(spinner().value).to.equal(shows);
    });
  }

  it('is as wide as its representative string', async () => {
    const { set } = await start('<Spinner #F/>');
    const { width } = box(spinner());
    await set('F', 'RepresentativeString', '0000000000');
    expect([box(spinner()).width > 2 * width, spinner().value]).to.deep.equal([true, '0']);
  });
});

describe('a field', () => {
  for (const [control, field] of [
    ['<ComboBox #F/>', combo],
    ['<Spinner #F/>', spinner],
  ]) {
    it(`${control.slice(1, -5)} commits on Shift+Tab, and lets focus go`, async () => {
      const { ran } = await start(control);
      await click(field());
      await type('5');
      await press('Shift+Tab');
      expect([ran.length, field().value, focused() === field()]).to.deep.equal([1, '5', false]);
    });

    for (const key of ['Enter', 'Escape']) {
      it(`${control.slice(1, -5)} returns focus and selection to the editor on ${key}`, async () => {
        const { editor, ran } = await start(control);
        const before = field().value;
        await click(field());
        await type('5');
        await press(key);
        expect([focused(), String(getSelection())]).to.deep.equal([editor, 'Some']);
        expect([ran.length, field().value]).to.deep.equal(key === 'Enter' ? [1, '5'] : [0, before]);
      });
    }
  }

  it('lets the arrows through until it is edited', async () => {
    await start('<ComboBox #F/>', { SelectedItem: 0 });
    button('Before').focus();
    await press('ArrowRight', 'ArrowRight');
    expect(focusedName()).to.equal('After');
    await press('ArrowLeft', 'End', 'ArrowLeft');
    expect([focusedName(), combo().selectionStart]).to.deep.equal(['F', 4]);
  });

  it('shows what was set before it was ever drawn, in whatever order', async () => {
    const { set } = await mount({
      tabs: '<Tab #Later><Group #G><ComboBox #Text/><ComboBox #Index/><Spinner #Number/></Group></Tab>',
    });
    await set('Text', 'StringValue', 'Free');
    await set('Index', 'SelectedItem', 3);
    await set('Index', 'ItemsSource', FRUIT);
    await set('Number', 'DecimalValue', 250);
    await set('Number', 'MaxValue', 500);
    await click(tab('Later'));
    expect([shown('input').map(({ value }) => value), queryRole('listbox')]).to.deep.equal([
      ['Free', 'Cherry', '250'],
      undefined,
    ]);
  });
});
