import { expect } from '@open-wc/testing';
import { UIFramework } from 'ui-ribbon';
import { elements } from '../support/elements.js';
import { markup } from '../support/markup.js';
import { box, painted, stage, until } from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { useTouch } from '../support/touch.js';

const MARKUP = markup({ controls: '<Button #A/>', ribbon: quickAccess('<Button #A/>') });

/** Markup that arrives when the test says so. */
function slowMarkup(text = MARKUP) {
  const { promise, resolve } = Promise.withResolvers();
  const blob = Object.assign(new Blob([text]), {
    slice: () => ({ arrayBuffer: () => promise.then(() => new Blob([text]).arrayBuffer()) }),
  });
  return { blob, arrive: resolve };
}

describe('a ribbon whose markup is on its way', () => {
  for (const attributes of ['', 'layout="simplified"', 'minimized', 'style="--ui-ribbon-row-height: 30px"']) {
    it(`is as high as it will be, with ${attributes || 'no attributes'}`, async () => {
      const ribbon = stage(`<ui-ribbon ${attributes}></ui-ribbon>`).firstChild;
      const { blob, arrive } = slowMarkup();
      const loading = ribbon.framework.loadUI(blob);
      await painted();
      const reserved = box(ribbon).height;
      arrive();
      await loading;
      await painted();
      expect(reserved).to.equal(box(ribbon).height).and.be.above(60);
    });
  }

  it('takes the height that the page gives', async () => {
    const ribbon = stage('<ui-ribbon style="--ui-ribbon-reserved-height: 99px"></ui-ribbon>').firstChild;
    ribbon.markup = slowMarkup().blob;
    await painted();
    expect(box(ribbon).height).to.equal(99);
  });

  it('gives the room back when the load fails, or the framework is destroyed', async () => {
    const ribbon = stage('<ui-ribbon></ui-ribbon>').firstChild;
    await ribbon.framework.loadUI('<Broken').catch(() => {});
    await painted();
    expect(box(ribbon).height).to.equal(0);
    void ribbon.framework.loadUI(slowMarkup().blob);
    await until(() => box(ribbon).height > 0);
    ribbon.framework.destroy();
    await painted();
    expect(box(ribbon).height).to.equal(0);
  });

  it('still tells the application its first height', async () => {
    const verbs = [];
    const framework = new UIFramework();
    framework.initialize(stage('<ui-ribbon></ui-ribbon>').firstChild, {
      onViewChanged: (_view, verb) => verbs.push(verb),
    });
    const { blob, arrive } = slowMarkup();
    void framework.loadUI(blob);
    await painted();
    arrive();
    await until(() => verbs.length === 2);
    expect(verbs).to.deep.equal(['create', 'size']);
  });
});

describe('placeholder.css', () => {
  const HOME = '<tab#home><group#main><button#cut/></group></tab>';

  /** The room that the ribbon takes before the library has loaded, and once it is drawn. */
  async function heightsOf(attributes: string, children: string) {
    const frame = stage('<iframe width="900" height="400"></iframe>').firstChild;
    frame.srcdoc = `<!doctype html><link rel="stylesheet" href="/src/placeholder.css"><body style="margin: 0"><ui-ribbon ${attributes}>${children}</ui-ribbon><main></main>`;
    await new Promise((resolve) => (frame.onload = resolve));
    const page = frame.contentDocument;
    const ribbon = page.querySelector('ui-ribbon');
    const taken = () => box(page.querySelector('main')).top;
    const before = { height: taken(), text: page.body.innerText.trim() };
    page.head.append(Object.assign(page.createElement('script'), { type: 'module', src: '/src/index.ts' }));
    await new Promise((resolve) => ribbon.addEventListener('ribbon-load', resolve));
    return [before, { height: taken(), text: '' }];
  }

  const cases = {
    markup: ['', `<script type="application/xml">${MARKUP}</script>`],
    'elements, and content for a slot': ['', `${elements(HOME)}<b slot="end">Share</b>`],
    'a toolbar, in the simplified layout': [
      'layout="simplified"',
      elements(`<quick-access><button#save/></quick-access>${HOME}`),
    ],
    'contextual tabs, minimised': [
      'minimized',
      elements(`${HOME}<contextual-tabs#table><tab#design></tab></contextual-tabs>`),
    ],
  };
  for (const [name, [attributes, children]] of Object.entries(cases)) {
    it(`keeps just the height free, and shows no text, for ${name}`, async () => {
      const [before, after] = await heightsOf(attributes, children);
      expect(before).to.deep.equal(after);
    });
  }

  it('allows for the larger targets of a touch screen', async () => {
    await useTouch();
    const [before, after] = await heightsOf(...cases.markup);
    expect(before).to.deep.equal(after);
  });

  it('keeps the height of a ribbon that the application has yet to load', async () => {
    const page = stage('<link rel="stylesheet" href="/src/placeholder.css"><ui-ribbon></ui-ribbon>');
    const ribbon = page.lastChild;
    const reserved = await until(() => box(ribbon).height);
    await ribbon.framework.loadUI(MARKUP);
    await painted();
    expect(box(ribbon).height).to.equal(reserved);
  });
});
