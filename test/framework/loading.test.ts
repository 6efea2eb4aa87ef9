import { expect, oneEvent } from '@open-wc/testing';
import { UIFramework } from 'ui-ribbon';
import { markup, NAMESPACES } from '../support/markup.js';
import {
  box,
  button,
  byRole,
  click,
  isDisabled,
  names,
  painted,
  stage,
  tab,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const CUT = { controls: '<Button #Cut/>' };
const VIEW = '<Tab #View><Group #Zoom><ToggleButton #Ruler/></Group></Tab>';
const emptyRibbon = () => stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
const rejection = (promise: Promise<unknown>) =>
  promise.then(
    () => expect.fail('It did not reject'),
    (error) => error,
  );

describe('loadUI', () => {
  const sources = {
    text: () => `\uFEFF  ${markup(CUT)}`,
    bytes: () => new TextEncoder().encode(markup(CUT)),
    'a Blob': () => new Blob([markup(CUT)]),
    'a URL': () => URL.createObjectURL(new Blob([markup(CUT)])),
    'a definition': () => ({
      tabs: [{ command: 'Home', groups: [{ controls: [{ type: 'button', command: 'Cut' }] }] }],
    }),
  };
  for (const [name, source] of Object.entries(sources)) {
    it(`has drawn ${name} when it resolves`, async () => {
      await emptyRibbon().framework.loadUI(source());
      expect(names('button', byRole('tabpanel'))).to.deep.equal(['Cut']);
    });
  }

  it('opens a stored definition of version 1, and refuses a later one', async () => {
    const { framework } = emptyRibbon();
    const stored = await (await fetch('/test/fixtures/definition-v1.json')).json();
    await framework.loadUI(stored, { resolveImage: () => '' });
    expect(names('button')).to.include('Paste');
    expect((await rejection(framework.loadUI({ ...stored, version: 2 }))).message).to.match(/version 2/);
  });

  it('creates the view, then commands, then reports a size; destroy undoes it', async () => {
    const { framework, ribbon, verbs, created, destroyed } = await mount(CUT);
    expect(verbs).to.deep.equal(['create', 'size']);
    expect(framework.getView(0).getHeight()).to.equal(box(ribbon).height).and.be.above(100);
    expect(created).to.include('Cut').and.have.length(new Set(created).size);

    framework.destroy();
    await painted();
    expect(destroyed).to.have.members(created);
    expect(verbs.at(-1)).to.equal('destroy');
    expect([framework.definition, box(ribbon).height]).to.deep.equal([undefined, 0]);
  });

  it('keeps the selected tab, values and handlers when called again', async () => {
    const { framework, ran, created, destroyed } = await mount({ ...CUT, tabs: VIEW });
    await click(tab('View'));
    await click(button('Ruler'));
    await framework.loadUI(
      markup({ tabs: `<Tab #Extra/>${VIEW}`, commands: { Ruler: 'LabelTitle="Lineal"' } }),
    );

    expect(names('tab')).to.deep.equal(['Home', 'Extra', 'View']);
    expect(button('Lineal').ariaPressed).to.equal('true');
    await click(button('Lineal'));
    expect(ran).to.deep.equal(['Ruler', 'Ruler']);
    expect(created.filter((name) => name === 'Ruler')).to.have.length(1);
    expect(destroyed).to.deep.equal(['Cut']);
  });

  it('lets the last call win', async () => {
    const { framework } = emptyRibbon();
    const slow = framework.loadUI(new Blob([markup({ tabs: '<Tab #Slow/>' })]));
    await framework.loadUI({ tabs: [{ command: 'Quick' }] });
    await slow;
    expect(names('tab')).to.deep.equal(['Quick']);
  });

  it('says what is wrong and where, leaves the old ribbon working, and takes a good load after', async () => {
    const { framework, errors, ran, verbs } = await mount(CUT);
    const bad = {
      '': /line 1, column 1.*empty/,
      [`<Application ${NAMESPACES}>\n<Application.Views>\n</Application>`]:
        /line 3, column 1.*<\/Application.Views> was expected/,
      [`<Application ${NAMESPACES}><Ribbon/></Application>`]: /no <Ribbon> inside <Application.Views>/,
      '/test/fixtures/absent.xml': /absent\.xml.*404/,
    };
    for (const [source, message] of Object.entries(bad)) {
      const error = await rejection(framework.loadUI(source));
      expect(error.message).to.match(message);
      expect(error.diagnostics[0].severity).to.equal('error');
      expect([errors.at(-1), verbs.at(-1)]).to.deep.equal([error, 'error']);
    }
    await click(button('Cut'));
    expect(ran).to.deep.equal(['Cut']);
    await framework.loadUI(markup({ tabs: VIEW }));
    expect(names('tab')).to.include('View');
  });

  it('names the control whose type a definition gets wrong', async () => {
    const definition = { tabs: [{ groups: [{ controls: [{ type: 'Button', command: 'Cut' }] }] }] };
    expect((await rejection(emptyRibbon().framework.loadUI(definition))).message).to.match(
      /"Cut".*unknown type "Button"/,
    );
  });

  it('shows all it can of faulty markup, and hands over the diagnostics', async () => {
    const ribbon = emptyRibbon();
    ribbon.addEventListener('ribbon-load', (event) => event.preventDefault());
    ribbon.markup = markup({
      groups: '<Button #Stray/><Group #Main SizeDefinition="Nope"><Button #Cut/></Group>',
    });
    const { detail } = await oneEvent(ribbon, 'ribbon-load');
    expect(detail.diagnostics.map(({ code }) => code)).to.deep.equal(['SC1053', 'SC1010']);
    expect(names('button', byRole('tabpanel'))).to.deep.equal(['Cut']);
  });

  it('translates strings through resolveString', async () => {
    const resolveString = (text, { command, key }) =>
      command === 'Cut' && key === 'Label' ? `${text}!` : undefined;
    await emptyRibbon().framework.loadUI(markup(CUT), { resolveString });
    expect([...names('tab'), ...names('button', byRole('tabpanel'))]).to.deep.equal(['Home', 'Cut!']);
  });
});

describe('<ui-ribbon> without an application', () => {
  it('loads its src, keeps values set meanwhile, and fires ribbon-execute', async () => {
    const src = URL.createObjectURL(new Blob([markup({ controls: '<Button #Cut/><CheckBox #Ruler/>' })]));
    const page = stage(`<ui-ribbon src="${src}"></ui-ribbon>`);
    const ribbon = page.querySelector('ui-ribbon');
    ribbon.framework.setUICommandProperty('Cut', 'Enabled', false);
    expect(ribbon.framework.getUICommandProperty('Cut', 'Enabled')).to.be.false;
    await oneEvent(ribbon, 'ribbon-load');
    expect(isDisabled(button('Cut'))).to.be.true;

    const executed = oneEvent(page, 'ribbon-execute');
    await click(byRole('checkbox', 'Ruler'));
    const { command, key, value } = (await executed).detail;
    expect([command.name, key, value]).to.deep.equal(['Ruler', 'BooleanValue', true]);
  });

  it('loads a child script', async () => {
    const page = stage(`<ui-ribbon><script type="application/xml">${markup(CUT)}</script></ui-ribbon>`);
    await oneEvent(page, 'ribbon-load');
    expect(names('button')).to.include('Cut');
  });

  it('hands its own markup to a framework that comes later', async () => {
    const ribbon = emptyRibbon();
    ribbon.markup = markup(CUT);
    await oneEvent(ribbon, 'ribbon-load');
    const ran = [];
    new UIFramework().initialize(ribbon, {
      onCreateUICommand: () => ({ execute: ({ name }) => ran.push(name) }),
    });
    await oneEvent(ribbon, 'ribbon-load');
    await click(button('Cut'));
    expect(ran).to.deep.equal(['Cut']);
  });

  it('reports a value kept for a command that the markup turns out to lack', async () => {
    const ribbon = emptyRibbon();
    const errors = [];
    ribbon.addEventListener(
      'ribbon-error',
      (event) => (event.preventDefault(), errors.push(event.detail.error)),
    );
    ribbon.framework.setUICommandProperty('Cutt', 'Enabled', false);
    ribbon.markup = markup(CUT);
    await until(() => errors.length);
    expect(errors[0].message).to.match(/"Cutt".*Enabled/);
  });
});

describe('two ribbons with the same commands', () => {
  it('keep their state, strings and handlers apart', async () => {
    const page = '<ui-ribbon></ui-ribbon>';
    const controls = '<ToggleButton #Bold/>';
    const one = await mount({ controls }, { page });
    const two = await mount({ controls, commands: { Bold: 'LabelTitle="Fett"' } }, { page });
    await click(button('Bold', one.ribbon));
    await two.set('Bold', 'Enabled', false);

    expect([one.ran, two.ran]).to.deep.equal([['Bold'], []]);
    const states = [button('Bold'), button('Fett')].map((face) => [face.ariaPressed, isDisabled(face)]);
    expect(states).to.deep.equal([
      ['true', false],
      ['false', true],
    ]);
  });
});
