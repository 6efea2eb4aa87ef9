import { expect } from '@open-wc/testing';
import { declare, inGroup, items, make } from '../support/elements.js';
import { option } from '../support/items.js';
import {
  allByRole,
  box,
  button,
  byRole,
  click,
  focusedName,
  hover,
  isDisabled,
  item,
  names,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  tab,
  textOf,
  type,
  until,
} from '../support/page.js';
import { addToToolbar, copies, toolbar } from '../support/quick-access.js';

describe('a <ribbon-button>', () => {
  const ways = {
    'the mouse': () => click(button('Cut')),
    'a key': () => (button('Cut').focus(), press('Enter')),
    'its keytip': () => press('F10', 'h', 'x'),
    'its shortcut': () => press('Control+k'),
    search: async () => (await click(byRole('combobox')), await type('cut'), press('Enter')),
    'its copy on the toolbar': async () => (
      await addToToolbar(button('Cut')),
      click(button('Cut', toolbar()))
    ),
    'its own click()': ({ $ }) => $('cut').click(),
  };
  for (const [way, run] of Object.entries(ways)) {
    it(`fires one click, and runs its command, by ${way}`, async () => {
      const page = await declare(
        '<tab#home keytip="H"><group#main><button#cut keytip="X" shortcut="Ctrl+K"/></group></tab>',
        'search',
      );
      const ran = [];
      page.framework.setCommandHandler('cut', { execute: ({ name }) => ran.push(name) });
      await run(page);
      expect([page.heard, ran]).to.deep.equal([['click cut', 'ribbon-execute cut'], ['cut']]);
    });
  }

  it('fires nothing while it, or its group, is disabled', async () => {
    const { $, heard } = await declare(inGroup('<button#cut disabled/><button#copy/>'));
    $('main').disabled = true;
    await painted();
    for (const name of ['Cut', 'Copy']) await click(button(name));
    $('cut').click();
    $('main').disabled = false;
    await painted();
    expect([heard, isDisabled(button('Cut')), isDisabled(button('Copy'))]).to.deep.equal([[], true, false]);
  });

  it('shows its label as plain text, and its tooltip', async () => {
    await declare(inGroup('<button label="Save &amp; &lt;b&gt;close" tooltip="R&amp;D"/>'));
    await hover(button('Save & <b>close'));
    expect(textOf(await until(() => queryRole('tooltip')))).to.equal('Save & <b>close R&D');
  });

  it('goes on the toolbar only if it has a name', async () => {
    await declare(inGroup('<button label="Cut"/>'));
    await rightClick(button('Cut'));
    expect(isDisabled(item('Add to Quick Access Toolbar'))).to.be.true;
  });

  it('leaves to a handler what it does not say itself', async () => {
    const { framework } = await declare(inGroup('<button#cut/>'));
    framework.setCommandHandler('cut', {
      updateProperty: (_command, key) => (key === 'Enabled' ? false : undefined),
    });
    await painted();
    expect(isDisabled(button('Cut'))).to.be.true;
  });
});

describe('a control with a state', () => {
  const cases = {
    'toggle-button': ['<toggle-button#it/>', () => click(button('It')), 'checked', true],
    'check-box': ['<check-box#it checked/>', () => click(byRole('checkbox')), 'checked', false],
    'split-button': [
      '<split-button#it toggle><button#other/></split-button>',
      () => click(button('It')),
      'checked',
      true,
    ],
    'combo-box': [
      `<combo-box#it value="a">${items('a', 'b')}</combo-box>`,
      async () => (await click(byRole('combobox')), await hover(option('B')), click(option('B'))),
      'value',
      'b',
    ],
    'editable combo-box': [
      `<combo-box#it editable>${items('a')}</combo-box>`,
      async () => (await click(byRole('combobox')), await type('own'), press('Enter')),
      'value',
      'own',
    ],
    gallery: [
      `<gallery#it kind="inline">${items('a', 'b')}</gallery>`,
      () => click(option('B')),
      'value',
      'b',
    ],
    'text-box': [
      '<text-box#it value="old"/>',
      async () => (await click(byRole('textbox')), await type('new'), press('Enter')),
      'value',
      'new',
    ],
    spinner: ['<spinner#it value="1" step="0.5" max="2"/>', () => click(button('Increase It')), 'value', 1.5],
    'color-picker': [
      '<color-picker#it color-template="highlight-colors"/>',
      async () => (await click(button('More options for It')), click(byRole('menuitemradio', 'Red'))),
      'value',
      '#ff0000',
    ],
  };
  for (const [name, [short, act, property, value]] of Object.entries(cases)) {
    it(`has its ${property} before input and change, which fire once, as a ${name}`, async () => {
      const { $, native } = await declare(inGroup(short));
      const seen = [];
      $('it').addEventListener('input', ({ target }) => seen.push(target[property]));
      await act();
      expect([native().filter((each) => each !== 'click it'), seen]).to.deep.equal([
        ['input it', 'change it'],
        [value],
      ]);
      expect($('it').cloneNode()[property]).to.equal(value);
    });
  }

  it('takes a font in part, and reads back a whole one', async () => {
    const { $, native } = await declare(inGroup('<font-control#it/>'));
    $('it').value = { family: 'Georgia', size: 14 };
    await click(button('Bold'));
    expect([byRole('combobox').value, native()]).to.deep.equal(['Georgia', ['input it', 'change it']]);
    expect($('it').value).to.include({ family: 'Georgia', size: 14, bold: 'set', italic: 'notSet' });
  });

  it('changes nothing for a preview, or for choosing what is chosen', async () => {
    const { $, heard, native } = await declare(
      inGroup(`<combo-box#it value="a">${items('a', 'b')}</combo-box>`),
    );
    await click(byRole('combobox'));
    await hover(option('B'));
    expect([$('it').value, heard]).to.deep.equal(['a', ['ribbon-open it', 'ribbon-preview it']]);
    await click(option('A'));
    expect([native(), heard.at(-1)]).to.deep.equal([[], 'ribbon-execute it']);
  });

  it('is read and set through the framework too, and goes back when it is set again', async () => {
    const { $, framework, native } = await declare(
      inGroup(`<toggle-button#bold/><combo-box#zoom value="a">${items('a', 'b')}</combo-box>`),
    );
    framework.setUICommandProperty('bold', 'BooleanValue', true);
    framework.setUICommandProperty('zoom', 'SelectedItem', 1);
    expect([$('bold').checked, $('zoom').value]).to.deep.equal([true, 'b']);
    $('bold').checked = false;
    $('zoom').value = 'a';
    expect(
      ['BooleanValue', 'StringValue'].map((key, at) =>
        framework.getUICommandProperty(['bold', 'zoom'][at], key),
      ),
    ).to.deep.equal([false, 'A']);
    expect(native()).to.deep.equal([]);
  });
});

describe('a choice', () => {
  it('survives reordering, and waits for its item', async () => {
    const { $ } = await declare(inGroup(`<combo-box#zoom value="c">${items('a', 'b')}</combo-box>`));
    const choice = async () => (await painted(), [$('zoom').value, byRole('combobox').value]);
    expect(await choice()).to.deep.equal(['c', '']);
    $('zoom').append(make(items('c')));
    expect(await choice()).to.deep.equal(['c', 'C']);
    $('zoom').prepend($('zoom').lastElementChild);
    $('zoom').firstElementChild.label = 'Sea';
    expect(await choice()).to.deep.equal(['c', 'Sea']);
  });

  it('comes from the items property, with its own type of value and its own fields', async () => {
    const { $ } = await declare(inGroup('<gallery#size/>'));
    const chosen = [];
    $('size').addEventListener('ribbon-execute', ({ detail }) => chosen.push(detail.properties.id));
    $('size').items = [
      { value: 8, category: 'Small', id: 'x' },
      { value: 72, label: 'Huge', category: 'Large' },
    ];
    await click(button('Size'));
    expect([names('option'), names('group', byRole('listbox'))]).to.deep.equal([
      ['8', 'Huge'],
      ['Small', 'Large'],
    ]);
    await click(option('8'));
    expect([$('size').value, chosen]).to.deep.equal([8, ['x']]);
  });

  it('draws the content of its item, and follows changes in it', async () => {
    const { $ } = await declare(
      inGroup(
        '<gallery kind="inline"><item label="Heavy"><b id="sample">Aa</b></item><item>Plain</item></gallery>',
      ),
    );
    $('sample').textContent = 'Bb';
    await painted();
    expect([names('option'), option('Heavy').querySelector('b').textContent]).to.deep.equal([
      ['Heavy', 'Plain'],
      'Bb',
    ]);
  });
});

describe('a radio group', () => {
  it('has one checked at most, which a second press leaves checked', async () => {
    const radio = (name: string, more = '') => `<check-box#${name} radio-group="align" ${more}/>`;
    const { $, native, ribbon } = await declare(
      inGroup(
        `${radio('left', 'checked')}${radio('right')}<drop-down-button#more>${radio('center')}</drop-down-button>`,
      ),
    );
    const checked = () => ['left', 'right', 'center'].filter((id) => $(id).checked);
    await click(byRole('radio', 'Right'));
    await click(byRole('radio', 'Right'));
    expect([checked(), native()]).to.deep.equal([
      ['right'],
      ['click right', 'input right', 'change right', 'click right'],
    ]);
    await expect(ribbon).to.be.accessible();
    await click(button('More'));
    await click(byRole('menuitemradio', 'Center'));
    expect(checked()).to.deep.equal(['center']);
    $('left').checked = true;
    expect([checked(), $('center').hasAttribute('checked')]).to.deep.equal([['left'], false]);
  });
});

describe('twins', () => {
  it('share their state, and one that only names the other fires its events there', async () => {
    const { $, native, page } = await declare(
      `<quick-access><toggle-button name="bold"/></quick-access>${inGroup('<toggle-button#bold/>')}`,
    );
    await click(button('Bold', toolbar()));
    expect([copies(), native()]).to.deep.equal([['bold'], ['click bold', 'input bold', 'change bold']]);
    expect([$('bold').checked, page.querySelector('ribbon-toggle-button').checked]).to.deep.equal([
      true,
      true,
    ]);
  });
});

describe('a menu', () => {
  it('of a split button has headings and lines, and the button is its own button half', async () => {
    const { $, heard } = await declare(
      inGroup(
        '<split-button#paste size="large"><button#text/><separator label="Special"/><button#link/></split-button>',
      ),
    );
    await click(button('Paste'));
    await click(button('More options for Paste'));
    expect([
      names('menuitem'),
      names('group', byRole('menu')).at(-1),
      allByRole('separator').length,
    ]).to.deep.equal([['Text', 'Link'], 'Special', 1]);
    await click(item('Link'));
    expect(heard.filter((each) => !each.includes('execute'))).to.deep.equal([
      'click paste',
      'ribbon-open paste',
      'click link',
    ]);
    $('paste').disabled = true;
    await painted();
    expect(isDisabled(button('More options for Paste'))).to.be.true;
    $('paste').hidden = true;
    await painted();
    expect(names('button', byRole('tabpanel'))).to.deep.equal([]);
  });

  it('that is empty stays enabled, and can be filled as it opens', async () => {
    const { $ } = await declare(inGroup('<drop-down-button#windows/>'));
    await click(button('Windows'));
    expect(names('menuitem')).to.deep.equal(['No items']);
    await press('Escape');
    $('windows').addEventListener('ribbon-open', ({ target }) =>
      target.replaceChildren(make('<button#notes/>')),
    );
    button('Windows').focus();
    await press('Enter');
    expect([names('menuitem'), focusedName()]).to.deep.equal([['Notes'], 'Notes']);
  });
});

describe('the frame', () => {
  it('shows contextual tabs unless they are hidden, and selects active ones', async () => {
    const { $, ribbon } = await declare(
      `${inGroup('')}<contextual-tabs#picture hidden active><tab#format/></contextual-tabs>`,
    );
    expect(names('tab')).to.deep.equal(['Home']);
    $('picture').hidden = false;
    await painted();
    expect([names('tab'), ribbon.selectedTab]).to.deep.equal([['Home', 'Format'], 'format']);
    await click(tab('Home'));
    $('home').label = 'Start';
    await painted();
    expect(ribbon.selectedTab).to.equal('home');
  });

  it('has a File menu with recent items, a Help button, a launcher and a slot', async () => {
    const { $, native, heard } = await declare(
      `<application-menu id="file"><button#save/><recent-items id="recent"><item id="one" value="1" label="Notes"/></recent-items></application-menu>
       <help-button#help/>${inGroup('<slot name="own"/><launcher#options/>')}<input slot="own" id="field">`,
    );
    expect(box($('field')).width).to.be.above(0);
    for (const name of ['Help', 'Options', 'File']) await click(button(name));
    await click(item('Notes'));
    expect(native()).to.deep.equal([
      'click help',
      'click options',
      'click one',
      'input recent',
      'change recent',
    ]);
    expect([$('recent').value, heard.includes('ribbon-open file')]).to.deep.equal(['1', true]);
  });

  it('has a backstage with pages', async () => {
    const { $ } = await declare(
      `<application-menu backstage><button#info page="about"/></application-menu>${inGroup('')}<div slot="about" id="about">About</div>`,
    );
    await click(button('File'));
    expect([shown('dialog').length, $('about').checkVisibility()]).to.deep.equal([1, true]);
  });

  it('opens a context popup on a right click of what it is for, and by showAt', async () => {
    const { $, native, page } = await declare(
      `${inGroup('')}<context-popup id="popup" for="[contenteditable]"><row><toggle-button#bold/></row><button#cut/></context-popup>`,
    );
    await rightClick(page.querySelector('[contenteditable]'));
    expect(names('button', byRole('toolbar', 'Mini toolbar'))).to.deep.equal(['Bold']);
    await click(item('Cut'));
    $('popup').showAt(300, 200);
    await painted();
    expect([native(), box(shown('[popover]')[0]).x]).to.deep.equal([['click cut'], 300]);
  });
});
