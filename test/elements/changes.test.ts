import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { UIFramework } from 'ui-ribbon';
import { drawnRibbon, watchMutations } from '../support/drawn.js';
import { catchConsole, declare, elements, inGroup, items, make } from '../support/elements.js';
import { markup } from '../support/markup.js';
import {
  allByRole,
  button,
  byRole,
  catchErrors,
  click,
  focused,
  isDisabled,
  names,
  painted,
  shown,
  stage,
  type,
  until,
} from '../support/page.js';

const buttons = () => names('button', byRole('tabpanel'));
const nextFrame = () => new Promise(requestAnimationFrame);

describe('a change to the elements', () => {
  it('shows by the next frame, also inside wrappers', async () => {
    const { $ } = await declare(inGroup('<div id="wrapper"><button#cut/></div><button#copy/>'));
    const changes = [
      [() => $('wrapper').append(make('<span><button#paste/></span>')), ['Cut', 'Paste', 'Copy']],
      [() => ($('cut').label = 'Snip'), ['Snip', 'Paste', 'Copy']],
      [() => $('main').prepend($('copy')), ['Copy', 'Snip', 'Paste']],
      [() => $('paste').setAttribute('hidden', ''), ['Copy', 'Snip']],
      [() => $('wrapper').remove(), ['Copy']],
    ];
    for (const [change, expected] of changes) {
      change();
      await nextFrame();
      expect(buttons()).to.deep.equal(expected);
    }
  });

  it('shows when a ribbon that was emptied off the page is put back', async () => {
    const { ribbon } = await declare(inGroup('<button#cut/>'));
    const page = ribbon.parentNode;
    ribbon.remove();
    await nextFrame();
    ribbon.replaceChildren();
    page.append(ribbon);
    await nextFrame();
    expect(allByRole('tab')).to.be.empty;
  });

  it("shows from inside a component's shadow root, and through its slot", async () => {
    const host = stage(`<div>${elements('<button#copy/>')}</div>`).firstElementChild;
    host.attachShadow({ mode: 'open' }).innerHTML =
      `<ui-ribbon>${elements(inGroup('<span></span>@')).replace('@', '<slot></slot>')}</ui-ribbon>`;
    host.shadowRoot.querySelector('span').attachShadow({ mode: 'open' }).innerHTML =
      elements('<button#cut/>');
    await until(() => allByRole('tabpanel').length);
    host.append(make('<button#paste/>'));
    host.firstElementChild.label = 'Twin';
    await nextFrame();
    expect(buttons()).to.deep.equal(['Cut', 'Twin', 'Paste']);
  });

  for (const [attribute, value] of [
    ['label', 'Snip'],
    ['disabled', ''],
    ['icon', '/test/images/square.svg'],
  ]) {
    it(`of ${attribute} redraws one control`, async () => {
      const { $, ribbon } = await declare(inGroup('<button#cut/><button#copy/><toggle-button#bold/>'));
      const mutations = watchMutations(ribbon);
      $('cut').setAttribute(attribute, value);
      await painted();
      expect([
        ...new Set(mutations().map(({ target }) => target.getRootNode().host.getAttribute('command'))),
      ]).to.deep.equal(['cut']);
    });
  }

  it('that changes nothing mutates nothing', async () => {
    const { $, ribbon } = await declare(
      inGroup('<toggle-button#bold checked/><gallery#style kind="inline" value="a"/>'),
    );
    const render = () => {
      Object.assign($('bold'), { label: 'Bold', checked: true, disabled: false });
      Object.assign($('style'), { items: [{ value: 'a', label: 'A' }], value: 'a' });
    };
    render();
    await painted();
    await painted();
    const mutations = watchMutations(ribbon);
    render();
    await painted();
    expect(mutations()).to.deep.equal([]);
  });

  it('keeps the state of an unnamed control that moves, and the text being typed in another', async () => {
    const { $ } = await declare(inGroup('<toggle-button id="bold" label="Bold"/><text-box#find/>'));
    await click(button('Bold'));
    await click(byRole('textbox'));
    await type('word');
    $('main').append($('bold'));
    await painted();
    expect([button('Bold').ariaPressed, focused().value]).to.deep.equal(['true', 'word']);
  });

  it('starts a new element afresh, though it has the name of an old one', async () => {
    const { $ } = await declare(inGroup('<toggle-button#bold/>'));
    await click(button('Bold'));
    $('bold').disabled = true;
    $('bold').replaceWith(make('<toggle-button#bold/>'));
    await painted();
    expect([button('Bold').ariaPressed, isDisabled(button('Bold'))]).to.deep.equal(['false', false]);
  });

  it('lets the framework be called about a new element at once', async () => {
    const { $, framework } = await declare(inGroup(''));
    $('main').append(make('<button#cut/>'));
    framework.setUICommandProperty('cut', 'Label', 'Snip');
    await painted();
    expect(buttons()).to.deep.equal(['Snip']);
  });
});

describe('elements', () => {
  it('merge into the ribbon of a src, whose later loads they outlive', async () => {
    const src = URL.createObjectURL(new Blob([markup({ controls: '<Button #Cut/><Button #Copy/>' })]));
    const { framework } = await declare(
      '<tab#extra before="Home"/><tab name="Home"><group name="Main"><button#paste after="Cut"/></group></tab>',
      `src="${src}" selected-tab="Home"`,
    );
    expect([names('tab'), buttons()]).to.deep.equal([
      ['Extra', 'Home'],
      ['Cut', 'Paste', 'Copy'],
    ]);
    await framework.loadUI(markup({ controls: '<Button #Undo/>' }));
    expect(buttons()).to.deep.equal(['Undo', 'Paste']);
  });

  it('go over to a framework that comes later, with their state', async () => {
    const { ribbon, $ } = await declare(inGroup('<toggle-button#bold/>'));
    await click(button('Bold'));
    const ran = [];
    new UIFramework().initialize(ribbon, {
      onCreateUICommand: () => ({ execute: (_command, _verb, _key, value) => ran.push(value) }),
    });
    await painted();
    await click(button('Bold'));
    expect([ran, $('bold').checked]).to.deep.equal([[false], false]);
  });

  it('keep what was set on them before they were defined, and the DOM its methods', async () => {
    const template = document.createElement('template');
    template.innerHTML = `<ui-ribbon>${elements(inGroup('<combo-box id="zoom"/>'))}</ui-ribbon>`;
    const zoom = Object.assign(template.content.querySelector('#zoom'), {
      value: 2,
      items: [{ value: 2, label: 'Two' }],
      before: 'x',
    });
    stage('').append(template.content);
    await until(() => allByRole('combobox')[0]?.value === 'Two');
    zoom.before(make('<button#cut/>'));
    await painted();
    expect([buttons()[0], zoom.getAttribute('before')]).to.deep.equal(['Cut', 'x']);
  });

  for (const moment of ['before', 'after']) {
    it(`show, with no stray text, when they are parsed ${moment} the library loads`, async () => {
      const ribbon = `<ui-ribbon>${elements(inGroup('<gallery kind="inline"><item label="A"><template>Stray</template></item></gallery>'))}</ui-ribbon>`;
      const frame = stage('<iframe style="width: 600px"></iframe>').firstElementChild;
      const page = frame.contentDocument;
      const load = () => frame.contentWindow.eval(`import('${location.origin}/__second-copy.js')`);
      page.open();
      page.write('<!doctype html><body>');
      if (moment === 'after') await load();
      for (const piece of ribbon.split(/(?=<ribbon-)/)) (page.write(piece), await painted());
      page.close();
      expect(page.body.innerText.trim()).to.equal('');
      await load();
      await until(() => names('option', page.body).join() === 'A');
    });
  }
});

describe('a mistake in the elements', () => {
  const mistakes = [
    [
      '<tab#stray/>',
      /^<ribbon-tab name="stray"> cannot stand in <ribbon-group>, which takes <ribbon-button>/,
    ],
    ['<buton#cut/>', /^<ribbon-buton name="cut"> is not an element of the ribbon/],
    [
      '<button#cut size="huge"/>',
      /^<ribbon-button name="cut"> needs size to be one of large, medium, small, not "huge"/,
    ],
    ['<button#cut shortcut="Hyper+X"/>', /needs shortcut to be a key/],
    ['<button>Cut</button>', /does not show its text. Give it a label/],
    [
      '<spinner label="Width" value="wide"/>',
      /^<ribbon-spinner label="Width"> needs value to be a number, not "wide"/,
    ],
    ['<spinner step="0"/>', /needs step to be above 0/],
    ['<color-picker value="red"/>', /needs value to be #rrggbb/],
    ['<font-control value="Arial"/>', /needs value to be JSON/],
    ['<launcher#one/><launcher#two/>', /^<ribbon-launcher name="two"> is the second/],
    [
      '</group><group template="OneButon"><button#cut/>',
      /^<ribbon-group> cannot use the template "OneButon": there is none/,
    ],
  ];
  for (const [short, message] of mistakes) {
    it(`such as ${short} is told once, and the rest shows`, async () => {
      const logged = catchConsole();
      const { $ } = await declare(inGroup(`<button#copy/>${short}`));
      $('copy').label = 'Twin';
      await painted();
      expect([logged.length, buttons()[0]]).to.deep.equal([1, 'Twin']);
      expect(logged[0]).to.match(message);
    });
  }

  it('such as wrong items is told, and the others show', async () => {
    const logged = catchConsole();
    const { $ } = await declare(inGroup('<gallery#style kind="inline"/>'));
    $('style').items = ['Bold', { label: 8 }];
    await painted();
    expect([names('option'), logged.length]).to.deep.equal([['8'], 1]);
    expect(logged[0]).to.match(/needs items\[0\] to be an object/);
  });

  it('such as standing outside a ribbon is told for the outermost', async () => {
    const logged = catchConsole();
    stage(elements(inGroup('<button#cut/>')));
    await until(() => logged.length);
    await painted();
    expect(logged).to.deep.equal(['<ribbon-tab name="home"> must stand inside a <ui-ribbon>.']);
  });
});

describe('any changes to the children', () => {
  const START = `<tab#home><group#main><button#cut size="large"/><row><toggle-button#bold/><check-box label="Ruler" radio-group="r"/></row></group>
    <group label="More"><split-button#paste><button label="Text"/></split-button><combo-box#zoom value="a">${items('a', 'b')}</combo-box></group></tab><tab label="View"/>`;
  const NEW = [
    '<tab label="New"><group/></tab>',
    '<group label="Added"/>',
    '<button#cut/>',
    '<button label="Plain"/>',
    '<toggle-button#bold checked/>',
    '<check-box label="Grid" radio-group="r" checked/>',
    '<separator/>',
    '<row/>',
    '<div></div>',
    '<text-box label="Find" value="x"/>',
    '<drop-down-button label="Menu"><button label="Inner"/></drop-down-button>',
    '<spinner#width value="3"/>',
    items('c'),
    '<launcher label="Options"/>',
    '<quick-access><button name="cut"/></quick-access>',
  ];
  const ATTRIBUTES = [
    ['label', 'Renamed'],
    ['size', 'small'],
    ['size', 'large'],
    ['disabled', ''],
    ['hidden', ''],
    ['checked', ''],
    ['value', 'b'],
    ['value', 'c'],
    ['priority', '1'],
    ['editable', ''],
    ['toggle', ''],
  ];
  const change = fc.record({
    kind: fc.constantFrom('add', 'add', 'remove', 'move', 'set', 'set', 'unset', 'rename', 'wait'),
    a: fc.nat(99),
    b: fc.nat(99),
    c: fc.nat(99),
  });

  /** Puts a node in the nth place that may hold it, or failing that anywhere. */
  function put(ribbon, node, nth, at) {
    const holders = {
      tab: 'ui-ribbon',
      'quick-access': 'ui-ribbon',
      group: 'ribbon-tab',
      item: 'ribbon-combo-box',
    };
    const selector =
      holders[node.localName.replace('ribbon-', '')] ?? 'ribbon-group, ribbon-row, ribbon-split-button, div';
    const places = [ribbon, ...ribbon.querySelectorAll('*')].filter(
      (each) => each.matches(selector) && !node.contains(each),
    );
    const parent = places[nth % places.length] ?? ribbon;
    parent.insertBefore(node, parent.children[at % (parent.children.length + 1)] ?? null);
  }

  it('leave the ribbon that they would make afresh', async function () {
    this.timeout(120_000);
    const [uncaught] = [catchErrors(), catchConsole()];
    const drawn = async (ribbon) => [
      await drawnRibbon(ribbon),
      shown('input', ribbon).map(({ value }) => value),
    ];
    const property = fc.asyncProperty(fc.array(change, { minLength: 4, maxLength: 14 }), async (changes) => {
      const { ribbon, page } = await declare(START);
      try {
        for (const { kind, a, b, c } of changes) {
          const all = ribbon.querySelectorAll('*');
          const element = all[a % all.length];
          const [attribute, value] = ATTRIBUTES[b % ATTRIBUTES.length];
          if (kind === 'add' || !element) put(ribbon, make(NEW[a % NEW.length]), b, c);
          else if (kind === 'remove') element.remove();
          else if (kind === 'move') put(ribbon, element, b, c);
          else if (kind === 'set') element.setAttribute(attribute, value);
          else if (kind === 'unset') element.removeAttribute(attribute);
          else if (kind === 'rename') element.setAttribute('name', `renamed${a}x${b}x${c}`);
          if (kind === 'wait' || c % 2) await painted();
        }
        await painted();
        const fresh = page.appendChild(document.createElement('ui-ribbon'));
        fresh.innerHTML = ribbon.innerHTML;
        await painted();
        expect(await drawn(ribbon)).to.deep.equal(await drawn(fresh));
        expect(uncaught).to.deep.equal([]);
      } finally {
        page.remove();
      }
    });
    // Every kind of control has its code by then.
    (await declare(inGroup(NEW.slice(2, -3).join('') + '<combo-box/>') + NEW.at(-1))).page.remove();
    await fc.assert(property, { seed: 17, numRuns: 50, endOnFailure: true, includeErrorInReport: true });
  });
});
