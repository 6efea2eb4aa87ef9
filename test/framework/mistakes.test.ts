import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { ALL_COMMANDS, UIFramework } from 'ui-ribbon';
import { itemsNamed } from '../support/items.js';
import { markup } from '../support/markup.js';
import {
  afterTest,
  allByRole,
  box,
  button,
  byRole,
  catchErrors,
  click,
  deepAll,
  hover,
  names,
  painted,
  shown,
  stage,
  tab,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const emptyRibbon = () => stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');

function catchConsole() {
  const { error } = console;
  const lines: string[] = [];
  console.error = (...parts) => lines.push(parts.join(' '));
  afterTest(() => (console.error = error));
  return lines;
}

function catchRejections() {
  const reasons = [];
  const listener = ({ reason }) => reasons.push(String(reason));
  addEventListener('unhandledrejection', listener);
  afterTest(() => removeEventListener('unhandledrejection', listener));
  return reasons;
}

describe('a definition with any field changed to anything', () => {
  const pathsIn = (value, path = []) =>
    typeof value === 'object'
      ? Object.keys(value).flatMap((key) => [[...path, key], ...pathsIn(value[key], [...path, key])])
      : [];
  const JUNK = [
    undefined,
    null,
    true,
    -1,
    0,
    2.5,
    1e9,
    NaN,
    '',
    'x',
    '2); color: red',
    [],
    [null],
    [{}],
    {},
    () => {},
  ];

  it('gives the new ribbon, or diagnostics and the old one', async function () {
    this.timeout(90_000);
    const stored = await (await fetch('/test/fixtures/definition-v1.json')).json();
    const [uncaught, rejected] = [catchErrors(), catchRejections()];
    const { framework, ribbon, errors } = await mount({});
    ribbon.addEventListener('ribbon-load', (event) => event.preventDefault());
    const mutation = fc.tuple(
      fc.constantFrom(...pathsIn(stored)),
      fc.oneof(fc.constantFrom(...JUNK), fc.constantFrom('spinner', 'inRibbonGallery', 'menuGroup', 'popup')),
    );
    const outcomes = new Set();

    const property = fc.asyncProperty(
      fc.array(mutation, { minLength: 1, maxLength: 2 }),
      async (mutations) => {
        const definition = structuredClone(stored);
        for (const [path, junk] of mutations) {
          const owner = path.slice(0, -1).reduce((part, key) => part?.[key], definition);
          if (owner && typeof owner === 'object' && !JUNK.includes(owner)) owner[path.at(-1)] = junk;
        }
        await framework.loadUI({ tabs: [{ command: 'Old' }] });
        const error = await framework.loadUI(definition, { resolveImage: () => '' }).catch((error) => error);
        outcomes.add(error ? 'refused' : 'shown');
        if (error) {
          expect(error.diagnostics[0].message).to.match(/^\w+[[. ]/);
          expect([names('tab'), errors.splice(0)]).to.deep.equal([['Old'], [error]]);
        } else {
          expect(framework.definition).to.equal(definition);
          expect(names('tab')).not.to.include('Old');
          for (const header of allByRole('tab')) (header.click(), await ribbon.updateComplete);
          await painted();
          for (const opener of shown('[aria-haspopup]')) opener.click();
        }
        expect([uncaught, rejected, errors]).to.deep.equal([[], [], []]);
      },
    );
    await fc.assert(property, { seed: 15, numRuns: 120 });
    expect([...outcomes]).to.have.members(['refused', 'shown']);
  });
});

describe('the page goes on painting', () => {
  const GALLERY = { controls: '<InRibbonGallery #G/>', tabs: '<Tab #View/>' };
  const refill = (items) => items.reset(itemsNamed('One', 'Two'));

  it('while updateProperty refills a gallery and invalidates everything', async () => {
    const { framework, answers, asked } = await mount(GALLERY);
    answers.G = {
      ItemsSource: (items) => (refill(items), framework.invalidateUICommand(ALL_COMMANDS, 'allProperties')),
    };
    framework.invalidateUICommand('G', 'allProperties');
    await painted();
    expect(names('option')).to.deep.equal(['One', 'Two']);
    expect(asked.filter((question) => question === 'G.ItemsSource')).to.have.length.below(6);
    framework.destroy();
  });

  it('while it does so a moment after answering', async () => {
    const { framework, answers } = await mount(GALLERY);
    answers.G = {
      async ItemsSource(items) {
        await null;
        refill(items);
        framework.invalidateUICommand(ALL_COMMANDS, 'allProperties');
      },
    };
    framework.invalidateUICommand('G', 'allProperties');
    await painted();
    await painted();
    expect(names('option')).to.deep.equal(['One', 'Two']);
    answers.G = {};
  });

  it('while a listener answers each change of tab with another', async () => {
    const { ribbon, framework } = await mount(GALLERY);
    let changes = 0;
    const flip = () => (ribbon.selectedTab = ++changes % 2 ? 'Home' : 'View');
    ribbon.addEventListener('ribbon-tab-change', flip);
    ribbon.selectedTab = 'View';
    expect(framework.getView(0).getHeight()).to.be.above(0);
    await painted();
    expect(changes).to.be.above(1);
    ribbon.removeEventListener('ribbon-tab-change', flip);
  });
});

describe('destroy', () => {
  const SOURCE = markup({
    controls: '<Button #Cut/><DropDownGallery #G/><DropDownButton #Menu><Button #Inner/></DropDownButton>',
    tabs: '<Tab #View><Group #Scale><Button #Zoom/></Group></Tab>',
  });
  const moments = [
    'create',
    'size',
    'destroy',
    'created Home',
    'created Cut',
    'created Zoom',
    'asked Main',
    'asked Cut',
    'asked Inner',
    'released Cut',
    'execute',
    'preview',
    'cancelPreview',
    'menuOpened',
    'tabActivated',
    'ribbon-tab-change',
    'resolveString',
  ];
  for (const moment of moments) {
    it(`may be called at "${moment}", and a load may follow`, async () => {
      const [ribbon, uncaught, rejected, logged] = [
        emptyRibbon(),
        catchErrors(),
        catchRejections(),
        catchConsole(),
      ];
      const framework = new UIFramework();
      const story = [];
      let isArmed = true;
      const reach = (what: string) => {
        story.push(what);
        if (what !== moment || !isArmed) return;
        isArmed = false;
        framework.destroy();
      };
      framework.initialize(ribbon, {
        onViewChanged: (_view, verb) => reach(verb),
        onDestroyUICommand: ({ name }) => reach(`released ${name}`),
        onCreateUICommand: ({ name }) => (
          reach(`created ${name}`),
          {
            execute: (_command, verb) => reach(verb),
            updateProperty: (_command, key) => (
              reach(`asked ${name}`),
              key === 'ItemsSource' ? itemsNamed('One') : undefined
            ),
          }
        ),
      });
      framework.setEventLogger({ onUIEvent: ({ eventType }) => reach(eventType) });
      ribbon.addEventListener('ribbon-tab-change', ({ type }) => reach(type));

      await framework.loadUI(SOURCE, { resolveString: () => reach('resolveString') });
      const steps = [
        painted,
        () => click(button('G')),
        () => hover(byRole('option')),
        () => click(button('Cut')),
        () => click(tab('View')),
        () => framework.destroy(),
      ];
      for (const step of steps) if (isArmed) await step();
      await painted();

      const count = (start: string) => story.filter((what) => what.startsWith(start)).length;
      expect([isArmed, framework.definition, box(ribbon).height]).to.deep.equal([false, undefined, 0]);
      expect([count('destroy'), count('released')]).to.deep.equal([1, count('created')]);
      expect(story.slice(story.indexOf('destroy')).join()).not.to.match(/create|asked|execute,/);
      await framework.loadUI(SOURCE);
      expect([names('tab'), uncaught, rejected, logged]).to.deep.equal([['Home', 'View'], [], [], []]);
    });
  }
});

describe('ribbon-error', () => {
  it('names the command whose handler failed, and so does the console', async () => {
    const [ribbon, logged] = [emptyRibbon(), catchConsole()];
    const commands = [];
    ribbon.addEventListener('ribbon-error', ({ detail }) => commands.push(detail.command.name));
    await ribbon.framework.loadUI(markup({ controls: '<Button #Cut/>' }));
    ribbon.framework.setCommandHandler('Cut', { execute: () => Promise.reject(new Error('No')) });
    await click(button('Cut'));
    expect([commands, logged.length]).to.deep.equal([['Cut'], 1]);
    expect(logged[0]).to.match(/Cut.*No/);
  });
});

describe('errors in markup', () => {
  const FAULTY = markup({ controls: '<Buton #Cut/><Button #Copy/>' });

  it('are logged once, with their place, and remarks are not', async () => {
    const [{ framework }, logged] = [emptyRibbon(), catchConsole()];
    for (const source of [markup({}), FAULTY, FAULTY]) await framework.loadUI(source);
    expect(logged).to.have.length(1);
    expect(logged[0]).to.match(/3:\d+ SC1053 <Buton>.*Did you mean "Button"/);
  });

  it('are not logged if ribbon-load is cancelled', async () => {
    const [ribbon, logged] = [emptyRibbon(), catchConsole()];
    ribbon.addEventListener('ribbon-load', (event) => event.preventDefault());
    await ribbon.framework.loadUI(FAULTY);
    expect([logged, names('button', byRole('tabpanel'))]).to.deep.equal([[], ['Copy']]);
  });
});

describe('a part with no command, or one known by id alone,', () => {
  it('never shows or speaks the name that the ribbon gives it', async () => {
    const ribbon = emptyRibbon();
    const controls = [
      { type: 'button', command: 'Cut' },
      { type: 'button', command: 77 },
      { type: 'dropDownButton', items: [{ type: 'toggleButton' }] },
      { type: 'spinner' },
      { type: 'inRibbonGallery' },
    ];
    await ribbon.framework.loadUI({ tabs: [{ groups: [{ controls }] }] });
    const perceived = () =>
      deepAll('*', ribbon)
        .flatMap(({ ariaLabel, innerText }) => [ariaLabel, innerText])
        .join();
    await click(shown('[aria-haspopup=menu]')[0]);
    expect(perceived()).not.to.match(/Internal/);
    await expect(ribbon).to.be.accessible();

    ribbon.style.width = '80px';
    await until(() => shown('[size=popup]').length);
    expect(perceived()).not.to.match(/Internal/);
    expect([names('tab'), names('button', byRole('tabpanel'))]).to.deep.equal([['Untitled'], ['Cut']]);
  });
});
