import { expect, oneEvent } from '@open-wc/testing';
import { registerLocale, UICollection, UIFramework } from 'ui-ribbon';
import { itemsNamed } from '../support/items.js';
import { applicationMenu, markup, svg } from '../support/markup.js';
import {
  allByRole,
  button,
  click,
  deepAll,
  devtools,
  hover,
  names,
  painted,
  press,
  rightClick,
  shown,
  stage,
  textOf,
  until,
} from '../support/page.js';
import { quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const RIBBON = {
  controls:
    '<Button #Cut/><DropDownColorPicker #Fill/><DropDownGallery #Shapes/><FontControl #Font FontType="RichFont"/>',
  ribbon:
    applicationMenu('<ApplicationMenu.RecentItems><RecentItems/></ApplicationMenu.RecentItems>') +
    quickAccess('<Button #Cut/>'),
};

/** A page of its own, at the top left, in which nothing is defined yet. */
async function inFrame(content: string) {
  const frame = stage('<iframe style="border: 0; width: 1000px; height: 700px"></iframe>').querySelector(
    'iframe',
  );
  frame.srcdoc = `<!doctype html>${content}`;
  await oneEvent(frame, 'load');
  const { contentWindow: window, contentDocument: document } = frame;
  const find = (role: string, name: string) =>
    until(() =>
      allByRole(role, document.body).find((each) => (each.ariaLabel ?? each.textContent.trim()) === name),
    );
  return { window, document, find };
}

describe('in a page with a strict content security policy', () => {
  it('XML loads and popups open with no violation', async () => {
    const policy = `style-src 'self'; require-trusted-types-for 'script'; trusted-types lit-html`;
    const { document, find } = await inFrame(
      `<meta http-equiv="Content-Security-Policy" content="${policy}"><ui-ribbon></ui-ribbon><script type="module" src="/src/index.ts"></script>`,
    );
    const violations = [];
    document.addEventListener('securitypolicyviolation', (event) =>
      violations.push(`${event.violatedDirective} ${event.sample}`),
    );
    const { framework } = document.querySelector('ui-ribbon');
    await framework.loadUI(markup(RIBBON));
    framework.setUICommandProperty('Shapes', 'ItemsSource', itemsNamed('One'));
    await click(await find('button', 'Shapes'));
    await click(await find('option', 'One'));
    await click(await find('button', 'More options for Fill'));
    expect([
      getComputedStyle((await find('menuitemradio', 'Yellow')).firstElementChild).backgroundColor,
      violations,
    ]).to.deep.equal(['rgb(255, 255, 0)', []]);
  });
});

describe('with two copies of the library', () => {
  it('the second neither throws nor brings classes that the elements cannot use', async () => {
    const second = await import('/__second-copy.js');
    const ribbon = stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
    const framework = new second.UIFramework();
    framework.initialize(ribbon, {});
    await framework.loadUI(markup(RIBBON));
    framework.setUICommandProperty('Shapes', 'ItemsSource', new second.UICollection(itemsNamed('One')));
    await click(button('Shapes'));
    expect(names('option')).to.deep.equal(['One']);
  });
});

describe('before the element is defined', () => {
  it('properties and listeners can be set, and they apply on upgrade', async () => {
    const { document, find } = await inFrame('<ui-ribbon></ui-ribbon>');
    const ribbon = document.querySelector('ui-ribbon');
    const heard = [];
    Object.assign(ribbon, {
      markup: markup({ ...RIBBON, tabs: '<Tab #View/>' }),
      selectedTab: 'View',
      layout: 'simplified',
    });
    ribbon.addEventListener('ribbon-load', () => heard.push('load'));
    document.head.append(
      Object.assign(document.createElement('script'), { type: 'module', src: '/src/index.ts' }),
    );
    expect([(await find('tab', 'View')).ariaSelected, ribbon.getAttribute('layout'), heard]).to.deep.equal([
      'true',
      'simplified',
      ['load'],
    ]);
  });

  it('a framework can finish loading, which is announced once it has an element', async () => {
    const framework = new UIFramework();
    await framework.loadUI(markup(RIBBON));
    const ribbon = stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
    ribbon.framework = framework;
    await oneEvent(ribbon, 'ribbon-load');
    expect(names('tab')).to.deep.equal(['Home']);
  });
});

describe('a ribbon that is moved or removed', () => {
  it('works after removal before its first render, and after a move, running each command once', async () => {
    const page = stage('<div></div><div></div>');
    const ribbon = Object.assign(document.createElement('ui-ribbon'), {
      markup: markup({ controls: '<Button #Cut/>', commands: { Cut: 'web:Shortcut="F7"' } }),
    });
    let runs = 0;
    ribbon.addEventListener('ribbon-execute', () => runs++);
    page.append(ribbon);
    ribbon.remove();
    await oneEvent(ribbon, 'ribbon-load');
    for (const place of page.children) {
      place.append(ribbon);
      await painted();
      await click(button('Cut'));
      await press('F7');
    }
    expect(runs).to.equal(4);
  });

  it('opens no menu for a right click whose code arrives after its removal', async () => {
    const { ribbon, errors } = await mount({ controls: '<Button #Cut/>' });
    button('Cut').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, composed: true }));
    ribbon.remove();
    await painted();
    expect(errors).to.deep.equal([]);
  });

  it('leaves no listener on the page, and can be collected, even with a popup open and a shared collection', async () => {
    const listeners = async () => {
      const found = [];
      for (const expression of ['window', 'document', 'document.fonts']) {
        const { result } = await devtools('Runtime.evaluate', { expression });
        found.push(
          ...(await devtools('DOMDebugger.getEventListeners', { objectId: result.objectId })).listeners.map(
            ({ type }) => `${expression} ${type}`,
          ),
        );
      }
      return found.sort();
    };
    const before = await listeners();
    const shared = new UICollection(itemsNamed('One'));
    const use = async (page: HTMLElement) => {
      const ribbon = page.appendChild(document.createElement('ui-ribbon'));
      await ribbon.framework.loadUI(markup(RIBBON));
      ribbon.framework.setUICommandProperty('Shapes', 'ItemsSource', shared);
      await press('F10', 'Escape');
      await click(button('Shapes'));
      await hover(allByRole('option')[0]);
      const parts = [ribbon, ...deepAll('ui-ribbon-tab, ui-ribbon-gallery', ribbon)].map(
        (part) => new WeakRef(part),
      );
      ribbon.remove();
      return parts;
    };
    const parts = await use(stage(''));
    await click([700, 700]);
    expect(await listeners()).to.deep.equal(before);
    await until(
      async () => (await devtools('HeapProfiler.collectGarbage'), parts.every((part) => !part.deref())),
    );
    expect(shared.getCount()).to.equal(1);
  });
});

describe('text and images from outside', () => {
  it('stay text and images', async () => {
    const hostile = '<img src=x onerror="window.ran=1">';
    const escaped = hostile.replaceAll('<', '&lt;').replaceAll('"', '&quot;');
    const scripted = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" onload="top.ran=1"/>')}`;
    await mount(
      {
        controls: '<DropDownGallery #G/>',
        commands: { G: `LabelTitle="${escaped}" TooltipDescription="${escaped}" web:Icon="${scripted}"` },
      },
      {
        answers: {
          G: {
            ItemsSource: [{ label: hostile, image: scripted, categoryId: 0 }],
            Categories: [{ label: hostile }],
          },
        },
      },
    );
    await hover(button(hostile));
    expect(textOf(await until(() => shown('[role=tooltip]')[0]))).to.equal(`${hostile} ${hostile}`);
    await click(button(hostile));
    expect([names('option'), deepAll('[onerror], [onload]'), window.ran]).to.deep.equal([
      [hostile],
      [],
      undefined,
    ]);
  });
});

describe('another language', () => {
  /** Every text and name that the ribbon shows, with each of its popups open in turn. */
  async function allTexts(ribbon: Element) {
    const texts = new Set<string>();
    const collect = () => {
      for (const element of shown('*', ribbon)) {
        if (element.closest('[role=listbox]')) continue;
        for (const text of [
          element.ariaLabel,
          element.placeholder,
          element.matches('.label, .heading, .empty, .no-items, .caption') && textOf(element),
        ])
          if (text) texts.add(text);
      }
    };
    for (const opener of shown('button[aria-haspopup]', ribbon)) {
      await click(opener);
      collect();
      await press('Escape');
    }
    await rightClick(shown('[role=tab]', ribbon)[0]);
    collect();
    await press('Escape');
    return texts;
  }

  for (const lang of ['de-CH', 'es', 'fr', 'ja', 'zh-Hans', 'ar']) {
    it(`${lang} leaves no English, in the ribbon's own texts or the markup's`, async () => {
      const page = stage('<div lang="en"><ui-ribbon search></ui-ribbon></div>');
      const ribbon = page.querySelector('ui-ribbon');
      ribbon.markup = markup({ ...RIBBON, commands: { File: '' } });
      await oneEvent(ribbon, 'ribbon-load');
      const english = await allTexts(ribbon);

      page.firstElementChild.lang = lang;
      ribbon.loadOptions = { resolveString: (text) => `«${text}»` };
      await until(() => names('tab')[0] === '«Home»' && !names('button').includes('File'));
      // These are the same word in German, Spanish or French.
      const left = [...(await allTexts(ribbon))].filter(
        (text) => english.has(text) && !['Orange', 'Cyan', 'Magenta', 'Olive'].includes(text),
      );
      expect([english.size > 60, left]).to.deep.equal([true, []]);
    });
  }

  it('can be registered by the page, also after the ribbon is shown', async () => {
    await mount(RIBBON, { page: '<ui-ribbon lang="nl"></ui-ribbon>' });
    registerLocale('nl', { minimize: 'Lint minimaliseren' });
    await painted();
    expect(names('button')).to.include.members(['Lint minimaliseren', 'Customize Quick Access Toolbar']);
  });

  it('fills {Resource:key} through resolveString, and keeps the images', async () => {
    const { framework } = await mount({});
    const commands = { Cut: `LabelTitle="{Resource:cut_Label}" web:Icon="${svg('red')}"` };
    await framework.loadUI(markup({ controls: '<Button #Cut/>', commands }), {
      resolveString: (_text, { resource }) => ({ cut_Label: 'Couper' })[resource],
    });
    expect(shown('.image', button('Couper'))).to.have.length(1);
  });
});
