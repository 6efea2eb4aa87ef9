import { expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { applicationMenu, ICON, split } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  click,
  deepAll,
  devtools,
  focused,
  focusedName,
  names,
  painted,
  press,
  shown,
  tab,
  textOf,
  until,
} from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { EDITOR, mount, selectFirstWord } from '../support/ribbon.js';

const command = (label: string, keytip = '') =>
  `LabelTitle="${label.replace('&', '&amp;')}" Keytip="${keytip}" ${ICON}`;
const RIBBON = {
  controls: `${split('More', '<Button #Paste/>', '<Button #Special/><DropDownButton #Sub><Button #Deep/></DropDownButton><Button #Plain/>')}<Button #Cut/><Button #Copy/><Spinner #Size/>`,
  tabs: '<Tab #View><Group #Font><FontControl #Fonts FontType="RichFont"/></Group></Tab>',
  ribbon: applicationMenu('<MenuGroup><Button #Open/></MenuGroup>') + quickAccess('<Button #Save/>'),
  commands: {
    Home: command('Home', 'H'),
    View: command('View', 'W'),
    More: command('', 'V'),
    Paste: command('Paste', 'P'),
    Special: command('&Special', 'Q'),
    Sub: command('S&ub'),
    Deep: command('&Deep'),
    Open: command('&Open'),
    Cut: command('Cut', 'CU'),
    Copy: command('Copy', 'CO'),
    Fonts: command('Fonts', 'F'),
  },
};
const badges = () => shown('[part=keytip]');
const keytips = () => badges().map(textOf).join(' ');
const TOP = '1 0Z F H W';
const HOME = 'V CU CO Y';

async function start(attributes = '') {
  const mounted = await mount(RIBBON, { page: `<ui-ribbon ${attributes}></ui-ribbon>${EDITOR}` });
  selectFirstWord(mounted.editor);
  return mounted;
}

async function levels(...keys: string[]) {
  const seen = [];
  for (const key of keys) seen.push((await press(key), await painted(), keytips()));
  return seen;
}

/** A key as another keyboard sends it. Modifiers: Alt 1, Control 2. */
async function rawKey(key: string, code: string, modifiers = 0, text?: string) {
  await devtools('Input.dispatchKeyEvent', {
    type: text ? 'keyDown' : 'rawKeyDown',
    key,
    code,
    modifiers,
    text,
  });
  await devtools('Input.dispatchKeyEvent', { type: 'keyUp', key, code, modifiers });
  await painted();
}

describe('keytips', () => {
  it('show their first level on a tap of Alt, which the browser is kept from', async () => {
    const { editor } = await start();
    const released = new Promise((resolve) =>
      addEventListener('keyup', (event) => resolve(event), { once: true }),
    );
    expect(await levels('Alt')).to.deep.equal([TOP]);
    expect([(await released).defaultPrevented, focusedName()]).to.deep.equal([true, 'Home']);
    expect([await levels('Alt'), focused()]).to.deep.equal([[''], editor]);
  });

  it('leave Alt to the page when turned off, and still come on F10', async () => {
    await start('keytips="off"');
    expect(await levels('Alt', 'Alt+h', 'F10', 'F10')).to.deep.equal(['', '', TOP, '']);
  });

  it('narrow as a longer one is typed, ignore other keys, and run a command with the selection back', async () => {
    const { ran, editor } = await start();
    expect(await levels('Alt', 'H', 'x', 'c', 'u')).to.deep.equal([TOP, HOME, HOME, 'CU CO', '']);
    expect([ran, focused(), String(getSelection()), editor.textContent]).to.deep.equal([
      ['Cut'],
      editor,
      'Some',
      'Some words',
    ]);
  });

  it("lead from a split button's own to its menu, by mnemonic, and Escape goes back level by level", async () => {
    const { editor, ran } = await start();
    expect(await levels('Alt+h', 'v', 'u')).to.deep.equal([HOME, 'S U', 'D']);
    expect(await levels('Escape', 'Escape', 'Escape', 'Escape')).to.deep.equal(['S U', HOME, TOP, '']);
    expect([focused(), ran]).to.deep.equal([editor, []]);
  });

  it('are dropped when the ribbon leaves the page', async () => {
    const { ribbon } = await start();
    expect(await levels('Alt')).to.deep.equal([TOP]);
    ribbon.remove();
    await painted();
    expect(deepAll('[part=keytip]', ribbon).length).to.equal(0);
  });

  it('reach the application menu, the toolbar and a text field', async () => {
    const { ran } = await start();
    await press('Alt', 'f', 'o', 'Alt', '1', 'Alt', 'h', 'y');
    expect([ran, focusedName(), keytips()]).to.deep.equal([['Open', 'Save'], 'Size', '']);
  });

  it("of a font control follow its command's, and no two badges overlap", async () => {
    const { calls } = await start();
    expect(await levels('Alt+w')).to.deep.equal(['FF FS FG FK FB FI FU FX FA FZ FH FC']);
    const boxes = badges().map(box);
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).to.deep.equal([]);
    await press('f', 'i');
    expect(calls[0][4].changedProperties).to.deep.equal({ italic: 'set' });
  });

  it('open a collapsed group, the overflow menu and a minimised tab', async () => {
    const { ribbon, ran } = await start('style="width: 130px"');
    expect((await levels('Alt+h', 'z', '1', 'c', 'o')).slice(0, 3)).to.deep.equal(['Z1', 'Z1', HOME]);
    ribbon.layout = 'simplified';
    await painted();
    await press('Alt+h', '0', '0');
    expect(names('menuitem')).to.include('Copy');
    await press('Alt');
    Object.assign(ribbon, { minimized: true, layout: 'classic' }).style.width = '';
    expect(await levels('Alt+h', 'Escape', 'h', 'c', 'u')).to.deep.equal([HOME, TOP, HOME, 'CU CO', '']);
    expect(ran).to.deep.equal(['Copy', 'Cut']);
  });

  it('of a disabled control do nothing', async () => {
    const { set, ran } = await start();
    await set('Save', 'Enabled', false);
    expect([await levels('Alt', '1'), ran]).to.deep.equal([[TOP, TOP], []]);
  });

  it('give way to the arrow keys and to a click', async () => {
    await start();
    expect([await levels('Alt', 'ArrowRight'), focusedName()]).to.deep.equal([[TOP, ''], 'View']);
    await press('Alt');
    await click([700, 700]);
    expect(keytips()).to.equal('');
  });

  it('work by the place of a key on a Cyrillic keyboard', async () => {
    const { ran } = await start();
    await press('Alt');
    for (const [key, code] of [
      ['р', 'KeyH'],
      ['м', 'KeyV'],
      ['ы', 'KeyS'],
    ])
      await rawKey(key, code, 0, key);
    expect(ran).to.deep.equal(['Special']);
  });

  const typists = {
    AltGr: [['Control', 'Alt'], () => rawKey('ħ', 'KeyH', 3)],
    Option: [['Alt'], () => rawKey('ƒ', 'KeyF', 1)],
    'an Alt code': [['Alt'], () => rawKey('1', 'Numpad1', 1)],
  };
  for (const [name, [held, typeIt]] of Object.entries(typists)) {
    it(`leave a character typed with ${name} to the editor`, async () => {
      const { editor, ran } = await start();
      const events = [];
      editor.onkeydown = (event) => events.push(event);
      for (const down of held) await sendKeys({ down });
      try {
        await typeIt();
      } finally {
        for (const up of held.toReversed()) await sendKeys({ up });
      }
      await painted();
      expect([keytips(), focused(), ran, events.some((event) => event.defaultPrevented)]).to.deep.equal([
        '',
        editor,
        [],
        false,
      ]);
    });
  }

  it('do not show while Alt is only held', async () => {
    await start();
    for (let repeat = 0; repeat < 5; repeat++) await sendKeys({ down: 'Alt' });
    afterTest(() => sendKeys({ up: 'Alt' }));
    await painted();
    expect(keytips()).to.equal('');
  });

  it("go away for an Alt key that is not theirs, and leave the page's own alone", async () => {
    const { ribbon } = await start();
    const heard = [];
    const onKey = (event) =>
      event.altKey && /^[jw]$/.test(event.key) && (event.preventDefault(), heard.push(event.key));
    document.addEventListener('keydown', onKey);
    afterTest(() => document.removeEventListener('keydown', onKey));
    expect(await levels('Alt', 'Alt+k', 'Alt+w', 'Alt', 'Alt+j')).to.deep.equal([TOP, '', '', TOP, '']);
    expect([heard, ribbon.selectedTab]).to.deep.equal([['w', 'j'], 'Home']);
  });

  it('belong to the ribbon last used', async () => {
    const [one, two] = [await start(), await mount(RIBBON, { page: '<ui-ribbon></ui-ribbon>' })];
    await click(tab('Home', two.ribbon));
    await press('Alt', '1');
    await click(button('Cut', one.ribbon));
    await press('Alt', '1');
    await until(() => one.ran.length === 2);
    expect([one.ran, two.ran]).to.deep.equal([['Cut', 'Save'], ['Save']]);
  });
});
