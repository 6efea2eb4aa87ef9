import { expect } from '@open-wc/testing';
import '../support/preload.js';
import { declare, elements, inGroup, items } from '../support/elements.js';
import {
  box,
  button,
  byRole,
  click,
  focused,
  hover,
  isWebKit,
  isWhollyInViewport,
  item,
  nameOf,
  painted,
  press,
  queryRole,
  rightClick,
  shown,
  skipForLackOf,
  stage,
  tab,
  type,
  until,
} from '../support/page.js';

const POPUP =
  '<context-popup#popup for="textarea"><row><toggle-button#bold/></row><button#copy/></context-popup>';
const RIBBON = `<tab#home keytip="H">
    <group#main>
      <drop-down-button#paste><button#plain/></drop-down-button>
      <button#undo shortcut="Mod+Z" keytip="U" tooltip="Take it back"/>
      <text-box#title/>
      <combo-box#size>${items('s', 'm')}</combo-box>
    </group>
  </tab>
  <tab#view><group#more><button#zoom/></group></tab>${POPUP}`;

const inShadowRoot = (mode) => (content) => stage('').attachShadow({ mode }).append(content);

/** Each puts the content somewhere. A frame stands at the window's corner, so the mouse needs no offset. */
const HOSTS = {
  'an open shadow root': inShadowRoot('open'),
  'a closed shadow root': inShadowRoot('closed'),
  'a closed shadow root inside another': (content) => {
    const inner = document.createElement('div');
    inner.attachShadow({ mode: 'closed' }).append(content);
    inShadowRoot('closed')(inner);
  },
  'another document': async (content) => {
    const frame = stage(
      '<iframe style="position: fixed; inset: 0; width: 900px; height: 600px; border: 0">',
    ).firstChild;
    frame.srcdoc = '<!doctype html><body style="margin: 0">';
    await new Promise((resolve) => (frame.onload = resolve));
    frame.contentDocument.body.append(content);
  },
};

for (const [name, moveThere] of Object.entries(HOSTS)) {
  describe(`a ribbon that is moved into ${name}`, () => {
    let ribbon, editor, heard, heightBefore;
    const hasFocus = (element) => element.getRootNode().activeElement === element;
    const ran = () => heard.flatMap((each) => /^ribbon-execute (.*)/.exec(each)?.[1] ?? []);

    beforeEach(async () => {
      let page;
      ({ page, ribbon, heard } = await declare(RIBBON));
      editor = document.createElement('textarea');
      editor.style.marginTop = '200px';
      page.lastChild.replaceWith(editor);
      heightBefore = box(ribbon).height;
      await moveThere(page);
      await painted();
      await click(editor);
    });

    it('keeps its styles, also in what it draws later, and scales', async () => {
      expect(box(ribbon).height).to.equal(heightBefore);
      ribbon.style.width = '90px';
      await until(() => shown('[size=popup]', ribbon).length);
      ribbon.style.width = '';
      await until(() => !shown('[size=popup]', ribbon).length);
      await click(tab('View', ribbon));
      expect(box(button('Zoom', ribbon)).height).to.equal(24);
    });

    it('runs a menu item, and closes a menu on Escape or a click outside', async () => {
      await click(button('Paste', ribbon));
      expect(box(byRole('menu', undefined, ribbon)).top).to.be.closeTo(
        box(button('Paste', ribbon)).bottom,
        10,
      );
      await click(item('Plain', ribbon));
      expect(ran()).to.deep.equal(['plain']);
      for (const dismiss of [() => press('Escape'), () => click([600, 500])]) {
        await click(button('Paste', ribbon));
        byRole('menu', undefined, ribbon);
        await dismiss();
        expect(shown('[popover]', ribbon)).to.have.length(0);
      }
    });

    it('follows keytips and arrow keys, and gives focus back', async () => {
      await press('F10', 'h', 'u');
      expect([ran(), hasFocus(editor)]).to.deep.equal([['undo'], true]);
      await press('F10', 'ArrowDown', 'Enter', 'Enter');
      expect([ran(), hasFocus(editor)]).to.deep.equal([['undo', 'plain'], true]);
    });

    it('runs a shortcut, except in a field that edits with it', async () => {
      await press('Control+z');
      await click(shown('input', ribbon)[0]);
      await press('Control+z');
      expect(ran()).to.deep.equal(['undo']);
    });

    it('commits typed text before a click, and takes a choice from a list', async () => {
      await click(shown('input', ribbon)[0]);
      await type('Hi');
      await click(button('Undo', ribbon));
      await click(byRole('combobox', 'Size', ribbon));
      await click(byRole('option', 'M', ribbon));
      expect([ran(), hasFocus(editor)]).to.deep.equal([['title', 'undo', 'size'], true]);
    });

    it('shows tooltips, its own menu and the page’s context popup', async () => {
      if (isWebKit && name.includes('closed')) skipForLackOf('a right click that reaches into a closed root');
      await hover(button('Undo', ribbon));
      await until(() => queryRole('tooltip', undefined, ribbon));
      await rightClick(button('Undo', ribbon));
      await click(await until(() => queryRole('menuitem', 'Add to Quick Access Toolbar', ribbon)));
      button('Undo', byRole('toolbar', 'Quick Access Toolbar', ribbon));
      await rightClick(editor);
      await click(item('Copy', ribbon));
      expect(ran()).to.deep.equal(['copy']);
    });
  });
}

describe('a context popup over a modal dialog of the page', () => {
  async function openOverDialog() {
    const declared = await declare(RIBBON);
    const dialog = stage('<dialog><textarea>Some words</textarea></dialog>').firstChild;
    const editor = dialog.firstChild;
    const focusedOnRun = [];
    declared.ribbon.addEventListener('ribbon-execute', ({ detail }) =>
      focusedOnRun.push([detail.command.name, focused()]),
    );
    dialog.showModal();
    await rightClick(editor);
    return { ...declared, dialog, editor, focusedOnRun };
  }

  it('takes clicks, and runs its commands with focus back in the dialog', async () => {
    const { editor, focusedOnRun } = await openOverDialog();
    await click(item('Copy'));
    await rightClick(editor);
    await click(button('Bold'));
    expect(focusedOnRun.map(([name, element]) => [name, element === editor])).to.deep.equal([
      ['copy', true],
      ['bold', true],
    ]);
  });

  it('takes keys, and leaves the dialog open when it is dismissed', async () => {
    const { dialog, editor, focusedOnRun } = await openOverDialog();
    await press('ArrowDown', 'Enter');
    for (const dismiss of [() => press('Escape'), () => click([5, 700])]) {
      await rightClick(editor);
      item('Copy');
      await dismiss();
      expect([shown('[popover]').length, shown(':modal').length, dialog.open]).to.deep.equal([0, 1, true]);
    }
    expect(focusedOnRun.map(([name]) => name)).to.deep.equal(['copy']);
  });

  it('takes a click while a library’s dialog has made the rest of the page inert', async () => {
    const { page, native } = await declare(RIBBON);
    Object.assign(page, { inert: true, style: 'pointer-events: none' });
    await rightClick(stage('<textarea></textarea>').firstChild);
    await click(item('Copy'));
    expect(native()).to.deep.equal(['click copy']);
  });
});

describe('the backstage', () => {
  async function withPages() {
    const declared = await declare(
      `<application-menu#file backstage><button#info page="info"/><button#print page="print"/></application-menu>
      <div slot="info"><input id="a"></div><div slot="print"><input id="b"></div>
      ${inGroup('<button#cut/>')}<context-popup#popup for="input"><button#copy/></context-popup>`,
    );
    declared.ribbon.addEventListener('ribbon-backstage-change', ({ detail }) =>
      declared.ribbon.querySelector(`[slot=${detail.page}] input`)?.focus(),
    );
    await click(button('File'));
    return declared;
  }

  it('shows a page before it tells of it, so a listener can focus a field there', async () => {
    await withPages();
    expect(focused().id).to.equal('a');
    await click(item('Print'));
    expect(focused().id).to.equal('b');
  });

  it('lets a context popup of its page take a click', async () => {
    const { $, native } = await withPages();
    await rightClick($('a'));
    await click(item('Copy'));
    expect(native()).to.deep.equal(['click copy']);
  });
});

describe('a ribbon among the page’s own content', () => {
  it('shows a tab before it tells of it', async () => {
    const { ribbon, $ } = await declare(
      `${inGroup('<button#cut/>')}<tab#view><group#more><slot#find/></group></tab><input slot="find" id="field">`,
    );
    ribbon.addEventListener('ribbon-tab-change', () => $('field').focus());
    await click(tab('View'));
    expect(focused().id).to.equal('field');
  });

  const keys = { F10: 'Home', 'Alt+q': 'Search' };
  for (const [key, name] of Object.entries(keys)) {
    it(`comes into view when ${key} focuses it`, async () => {
      const { page } = await declare(RIBBON, 'search');
      page.lastChild.style.marginTop = '3000px';
      page.lastChild.focus();
      await press(key);
      expect(nameOf(focused())).to.include(name);
      expect(isWhollyInViewport(focused())).to.be.true;
    });
  }

  it('inherits none of the page’s text styles', async () => {
    const { page } = await declare(RIBBON);
    await hover(button('Undo'));
    const drawn = [
      await until(() => queryRole('tooltip')),
      button('Undo'),
      button('Undo').querySelector('svg'),
    ];
    const styles = {
      'word-break': 'break-all',
      'word-spacing': '9px',
      'text-shadow': '1px 1px red',
      'overflow-wrap': 'break-word',
      hyphens: 'auto',
      'text-align-last': 'right',
      'text-transform': 'uppercase',
      'font-variant': 'small-caps',
      'writing-mode': 'vertical-rl',
      '-webkit-text-fill-color': 'red',
      'stroke-dasharray': '2',
    };
    const read = () =>
      drawn.map((each) => Object.keys(styles).map((name) => getComputedStyle(each).getPropertyValue(name)));
    const before = read();
    for (const [name, value] of Object.entries(styles)) page.style.setProperty(name, value);
    expect(read()).to.deep.equal(before);
  });

  it('sends a form around it nothing of what is typed in its own fields', async () => {
    const form = stage('<form></form>').firstChild;
    form.innerHTML = `<ui-ribbon search>${elements(inGroup('<text-box#title/>'))}<input slot="end" id="own"></ui-ribbon>`;
    const heard = [];
    for (const name of ['beforeinput', 'input'])
      form.addEventListener(name, ({ target }) => heard.push(`${name} ${target.id}`));
    await until(() => shown('input').length === 3);
    for (const input of shown('input')) {
      await click(input);
      await type('x');
      await press('Escape');
    }
    expect(heard).to.deep.equal(['beforeinput own', 'input own']);
  });
});
