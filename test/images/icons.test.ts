import { expect } from '@open-wc/testing';
import { registerIconLibrary } from 'ui-ribbon';
import { declare, inGroup } from '../support/elements.js';
import { svg } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  byRole,
  click,
  deepAll,
  item,
  painted,
  shown,
  stage,
  textOf,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';
import { screenshot, shareOf } from '../support/screenshots.js';

const drawing = (content: string, attributes = '') => `<svg viewBox="0 0 8 8" ${attributes}>${content}</svg>`;
const SQUARE = '<rect width="8" height="8" fill="red"/>';
const CIRCLE = drawing('<circle cx="4" cy="4" r="4"/>');
const GRADIENT = (color: string) =>
  drawing(
    `<linearGradient id="a"><stop stop-color="${color}"/></linearGradient><rect width="8" height="8" fill="url(#a)"/>`,
  );

const iconOf = (name: string) => button(name).querySelector('.image');
const shapeOf = (element: Element) => element.querySelector('rect, circle');
const fillOf = (element: Element) => getComputedStyle(shapeOf(element)).fill;

/** A ribbon with a button for each of these fields, labelled A, B and so on. */
async function withButtons(...buttons: object[]) {
  const ribbon = stage('<ui-ribbon style="--ui-ribbon-text: rgb(9, 8, 7)"></ui-ribbon>').firstChild;
  const errors = [];
  ribbon.addEventListener(
    'ribbon-error',
    (event) => (event.preventDefault(), errors.push(event.detail.error.message)),
  );
  const controls = buttons.map((fields, at) => ({
    type: 'button',
    name: 'ABC'[at],
    label: 'ABC'[at],
    ...fields,
  }));
  const definition = { tabs: [{ groups: [{ controls }] }] };
  await ribbon.framework.loadUI(definition);
  await painted();
  return { framework: ribbon.framework, definition, errors };
}

function catchWarnings() {
  const { warn } = console;
  const lines = [];
  console.warn = (line) => lines.push(line);
  afterTest(() => (console.warn = warn));
  return lines;
}

describe('an SVG icon', () => {
  it('is tinted, from text, a data URL or a file', async () => {
    await withButtons({ icon: drawing(SQUARE) }, { icon: svg('red') }, { icon: '/test/images/square.svg' });
    await until(() => iconOf('C').localName === 'svg');
    for (const name of 'ABC') expect(getComputedStyle(iconOf(name).firstChild).fill).to.equal('rgb(9, 8, 7)');
  });

  it('keeps its colours if asked, apart from currentColor', async () => {
    await withButtons({ icon: drawing(`${SQUARE}<circle r="1" fill="currentColor"/>`), keepColors: true });
    const fills = [...iconOf('A').children].map((shape) => getComputedStyle(shape).fill);
    expect(fills).to.deep.equal(['rgb(255, 0, 0)', 'rgb(9, 8, 7)']);
  });

  it('shares no id with another, or with its own twin', async () => {
    const { framework } = await withButtons({ type: 'inRibbonGallery', itemWidth: 32, itemHeight: 32 });
    const items = ['red', 'blue', 'red'].map((color) => ({
      label: color,
      icon: GRADIENT(color),
      keepColors: true,
    }));
    framework.setUICommandProperty('A', 'ItemsSource', items);
    await until(() => shown('.icon').length === 3);
    const ids = deepAll('linearGradient').map(({ id }) => id);
    expect(new Set(ids).size).to.equal(ids.length);
    const pixelsOf = await screenshot();
    expect(shown('.icon').map((icon) => shareOf([255, 0, 0], pixelsOf(icon)) > 0.9)).to.deep.equal([
      true,
      false,
      true,
    ]);
  });

  const OUTSIDE = `${location.origin}/test/images/square.svg?outside`;
  for (const [what, icon] of Object.entries({
    'a script': drawing(`<script>top.hasRun = true</script>${SQUARE}`),
    'a handler': drawing(SQUARE, 'onload="top.hasRun = true"'),
    'an animation': drawing(`<set attributeName="x" onbegin="top.hasRun = true"/>${SQUARE}`),
    'a style sheet': drawing(`<style>@import "${OUTSIDE}"; button { display: none }</style>${SQUARE}`),
    'an outside image': drawing(`<image href="${OUTSIDE}"/>${SQUARE}`),
    'an outside shape': drawing(`<use href="${OUTSIDE}#a"/>${SQUARE}`),
    'an outside paint': drawing(`<rect width="1" height="1" fill="url(${OUTSIDE}#a)"/>${SQUARE}`),
    HTML: drawing(
      `<foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="${OUTSIDE}"/></foreignObject>${SQUARE}`,
    ),
  })) {
    it(`with ${what} is shown as an image, and runs and fetches nothing`, async () => {
      performance.clearResourceTimings();
      await withButtons({ icon }, { icon, keepColors: true });
      await iconOf('B').decode();
      // Any request of theirs was made before this one.
      await (await fetch('/test/images/square.svg?last')).text();
      const requests = () =>
        performance.getEntriesByType('resource').flatMap(({ name }) => name.split('square.svg?')[1] ?? []);
      await until(() => requests().length > 0);
      expect(getComputedStyle(iconOf('A')).maskImage).to.include('data:image/svg+xml');
      expect(window.hasRun).to.equal(undefined);
      expect(requests()).to.deep.equal(['last']);
    });
  }

  it('gives way to the label when it is malformed', async () => {
    const warnings = catchWarnings();
    await withButtons({ icon: '<svg><path></svg>', size: 'small' });
    await until(() => textOf(button('A')) === 'A');
    expect(warnings).to.have.length(1);
  });

  it('breaks no strict content security policy, nor Trusted Types', async () => {
    // In Firefox, 'self' matches nothing in a srcdoc frame.
    const policy = `default-src ${location.origin}; require-trusted-types-for 'script'; trusted-types lit-html`;
    const frame = stage('<iframe width="900"></iframe>').firstChild;
    frame.srcdoc = `<meta http-equiv="Content-Security-Policy" content="${policy}"><ui-ribbon></ui-ribbon><script type="module" src="/src/index.ts"></script>`;
    const { framework } = await until(() => frame.contentDocument?.querySelector('ui-ribbon:defined'));
    const violations = [];
    frame.contentDocument.addEventListener('securitypolicyviolation', (event) =>
      violations.push(event.violatedDirective),
    );
    const icons = [
      drawing('<rect width="8" height="8" style="fill: red"/>'),
      svg('red'),
      '/test/images/square.svg',
      '',
    ];
    await framework.loadUI({
      tabs: [{ groups: [{ controls: icons.map((icon, at) => ({ type: 'button', name: `c${at}`, icon })) }] }],
    });
    const node = frame.contentDocument.createElement('b');
    node.style.color = 'red';
    framework.setUICommandProperty('c3', 'Icon', node);
    await until(() => deepAll('svg.icon, .icon b', frame.contentDocument.body).length === 4);
    await painted();
    expect(violations).to.deep.equal([]);
  });
});

describe('the Icon property', () => {
  it('goes before the markup, and an empty string takes the icon away', async () => {
    const { set, framework } = await mount({ controls: '<Button #A/>' });
    expect(framework.getUICommandProperty('A', 'Icon')).to.equal(svg('black'));
    await set('A', 'Icon', CIRCLE);
    expect(shapeOf(button('A')).localName).to.equal('circle');
    await set('A', 'Icon', '');
    expect(iconOf('A')).to.equal(null);
  });

  it('gives way to an image that the application sets', async () => {
    const { set } = await mount({ controls: '<Button #A/>' });
    await set('A', 'LargeImage', svg('red'));
    expect(iconOf('A').src).to.equal(svg('red'));
  });

  it('is asked of a handler only where the markup has no image', async () => {
    const { asked } = await mount(
      { controls: '<Button #A/><Button #B/>', commands: { B: 'LabelTitle="B"' } },
      { answers: { B: { Icon: CIRCLE } } },
    );
    expect(shapeOf(button('B')).localName).to.equal('circle');
    expect(asked).to.include('B.Icon').and.not.include('A.Icon');
  });

  it('refuses what is no icon', async () => {
    const { framework } = await withButtons({});
    expect(() => framework.setUICommandProperty('A', 'Icon', 7)).to.throw(
      '"A": Icon must be a URL, SVG text',
    );
  });
});

describe('an icon library', () => {
  it('is asked once for each name and size', async () => {
    const asked = [];
    registerIconLibrary('sized', (...question) => (asked.push(question), CIRCLE));
    await withButtons({ icon: 'sized:a:b', size: 'large' }, { icon: 'sized:a:b' }, { icon: 'sized:a:b' });
    expect(asked).to.have.deep.members([
      ['a:b', 32],
      ['a:b', 16],
    ]);
    expect(shown('circle').length).to.equal(3);
  });

  it('may answer later, and the icon’s place is kept', async () => {
    const { promise, resolve } = Promise.withResolvers();
    registerIconLibrary('slow', () => promise);
    await withButtons({ icon: 'slow:a', size: 'medium' });
    const { width } = box(button('A'));
    resolve(svg('red'));
    await until(() => shapeOf(button('A')));
    expect(box(button('A')).width).to.equal(width);
  });

  it('may be registered after the ribbon is drawn, and replaced', async () => {
    await withButtons({ icon: 'late:a' });
    for (const [source, shape] of [
      [CIRCLE, 'circle'],
      [drawing(SQUARE), 'rect'],
    ]) {
      registerIconLibrary('late', () => source);
      await painted();
      expect(shapeOf(button('A')).localName).to.equal(shape);
    }
  });

  it('is named once in the console if it never comes', async () => {
    const warnings = catchWarnings();
    await withButtons({ icon: 'absent:a' }, { icon: 'absent:b' });
    await until(() => !iconOf('A') && !iconOf('B'));
    expect(warnings.filter((line) => line.includes("registerIconLibrary('absent'"))).to.have.length(1);
  });

  it('has its failures reported, and is asked again after the next load', async () => {
    let answers = {
      throws: () => null.x,
      rejects: () => Promise.reject(new Error('Offline')),
      lacks: () => undefined,
    };
    registerIconLibrary('shaky', (name) => answers?.[name]() ?? (answers ? undefined : CIRCLE));
    const { errors, framework, definition } = await withButtons(
      ...Object.keys(answers).map((name) => ({ icon: `shaky:${name}` })),
    );
    expect(errors.map((message) => /"(.*?)"/.exec(message)[1])).to.have.members([
      'shaky:throws',
      'shaky:rejects',
      'shaky:lacks',
    ]);
    expect(shown('.image')).to.deep.equal([]);
    answers = undefined;
    await framework.loadUI(definition);
    await until(() => shown('circle').length === 3);
  });

  it('goes before resolveImage, which is still asked about other names', async () => {
    registerIconLibrary('known', () => CIRCLE);
    const { framework, definition } = await withButtons({ icon: 'known:a' }, { icon: 'own:a' });
    await framework.loadUI(definition, { resolveImage: () => svg('red') });
    await painted();
    expect([...'AB'].map((name) => shapeOf(button(name)).localName)).to.deep.equal(['circle', 'rect']);
  });

  it('needs a name and a function', () => {
    expect(() => registerIconLibrary('https', () => '')).to.throw('It cannot be "https"');
    expect(() => registerIconLibrary('mine', {})).to.throw('"mine" needs a function');
  });
});

describe('a child with slot="icon"', () => {
  const child = (markup: string) => {
    const holder = document.createElement('div');
    holder.innerHTML = `<span slot="icon" hidden>${markup}</span>`;
    return holder.firstChild;
  };

  it('is copied to each place of its command, and follows changes', async () => {
    const { $ } = await declare(
      `<quick-access><button name="cut"/></quick-access>${inGroup('<button#cut/>')}`,
    );
    const shapes = () =>
      shown('[command=cut]').map((control) => shown('rect, circle, b', control)[0]?.localName);
    const icon = $('cut').appendChild(child(CIRCLE));
    await painted();
    expect(shapes()).to.deep.equal(['circle', 'circle']);
    icon.innerHTML = '<b>X</b>';
    await painted();
    expect(shapes()).to.deep.equal(['b', 'b']);
    icon.remove();
    await painted();
    expect(shapes()).to.deep.equal(['rect', 'rect']);
  });

  it('looks as the page’s style sheets say, at the ribbon’s size, and is no part of the name', async () => {
    stage('<style>.solid { fill: currentColor; width: 90px } .warning { color: rgb(200, 0, 0) }</style>');
    const { $, ribbon } = await declare(
      inGroup('<drop-down-button#more><button#one/><button#two/></drop-down-button>'),
    );
    ribbon.style.setProperty('--ui-ribbon-text', 'rgb(9, 8, 7)');
    $('one').append(child(drawing('<circle r="4"/>', 'class="solid" style="height: 70px"')));
    $('two').append(child('<i class="warning">word</i>'));
    await click(button('More'));
    expect(fillOf(item('One'))).to.equal('rgb(9, 8, 7)');
    const { width, height } = box(item('One').querySelector('svg'));
    expect([width, height]).to.deep.equal([16, 16]);
    expect(getComputedStyle(item('Two').querySelector('i')).color).to.equal('rgb(200, 0, 0)');
  });

  it('may use a sprite of the page', async () => {
    stage('<svg hidden><symbol id="dot" viewBox="0 0 8 8"><circle cx="4" cy="4" r="4"/></symbol></svg>');
    const { $ } = await declare(inGroup('<button#cut/>'));
    $('cut').append(child('<svg><use href="#dot"/></svg>'));
    await painted();
    expect(button('Cut').querySelector('use').getBBox().width).to.be.closeTo(16, 0.1);
  });

  it('is an item’s icon, beside its label', async () => {
    const { $ } = await declare(
      inGroup('<gallery#shapes><item id="round">Round</item></gallery>'),
      'theme="dark"',
    );
    $('round').append(child(drawing('<circle r="4" fill="currentColor"/>')));
    await click(button('Shapes'));
    expect(textOf(byRole('option', 'Round'))).to.equal('Round');
    expect(fillOf(byRole('option', 'Round'))).to.equal('rgb(242, 242, 242)');
  });
});

describe('the icon of an item', () => {
  it('follows the theme', async () => {
    await declare(
      inGroup(`<gallery#shapes kind="inline"><item label="Box" icon="${svg('black')}"/></gallery>`),
      'theme="dark"',
    );
    expect(fillOf(byRole('option', 'Box'))).to.equal('rgb(242, 242, 242)');
  });

  it('is left alone where it is a field of the application’s own', async () => {
    const { framework } = await withButtons({ type: 'inRibbonGallery' });
    framework.setUICommandProperty('A', 'ItemsSource', [
      { label: 'One', icon: { id: 1 } },
      { label: 'Two', icon: 'two', image: svg('red') },
    ]);
    await painted();
    expect(shown('.image', byRole('listbox')).map(({ src }) => src)).to.deep.equal([svg('red')]);
  });
});
