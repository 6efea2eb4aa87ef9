import { expect } from '@open-wc/testing';
import { ALL_COMMANDS } from 'ui-ribbon';
import { button, click, isDisabled, item, names, painted, tab } from '../support/page.js';
import { mount } from '../support/ribbon.js';

const TWO_TABS = {
  controls:
    '<Button #Cut/><ToggleButton #Bold/><DropDownButton #More><Button #First/><Button #Second/></DropDownButton>',
  tabs: '<Tab #View><Group #Zoom><Button #ZoomIn/></Group></Tab>',
};
const about = (asked: string[], command: string) =>
  asked.filter((question) => question.startsWith(`${command}.`));

describe('updateProperty', () => {
  it('is asked nothing about a tab that was never shown', async () => {
    const { framework, asked, created } = await mount(TWO_TABS);
    framework.invalidateUICommand(ALL_COMMANDS, 'allProperties');
    framework.invalidateUICommand('ZoomIn');
    framework.flushPendingInvalidations();
    expect([...asked, ...created].filter((entry) => entry.startsWith('Zoom'))).to.deep.equal([]);

    await click(tab('View'));
    expect(about(asked, 'ZoomIn')).to.include.members(['ZoomIn.Enabled', 'ZoomIn.Label']);
  });

  it('is asked about a menu item when the menu opens', async () => {
    const { asked } = await mount(TWO_TABS, { answers: { Second: { Enabled: false } } });
    expect(about(asked, 'Second')).to.deep.equal([]);
    await click(button('More'));
    expect(isDisabled(item('Second'))).to.be.true;
  });

  it('is asked once for each property, however often a task invalidates it', async () => {
    const { framework, asked } = await mount(TWO_TABS);
    asked.length = 0;
    for (let round = 0; round < 20; round++) {
      framework.invalidateUICommand('Bold');
      framework.invalidateUICommand(ALL_COMMANDS, 'state');
      await Promise.resolve();
    }
    expect(asked).to.deep.equal([]);
    await painted();
    expect(about(asked, 'Bold')).to.have.members(['Bold.Enabled', 'Bold.Visible', 'Bold.BooleanValue']);
  });

  it('waits while a tab is out of view, and catches up when it returns', async () => {
    const { framework, asked, answers } = await mount(TWO_TABS);
    await click(tab('View'));
    asked.length = 0;
    answers.Cut = { Enabled: false };
    framework.invalidateUICommand('Cut');
    await painted();
    expect(asked).to.deep.equal([]);
    await click(tab('Home'));
    expect(isDisabled(button('Cut'))).to.be.true;
  });

  it('is asked for what the markup leaves out, and for the rest only after invalidation', async () => {
    const answers = { Cut: { Label: 'Snip' }, Bold: { Label: 'Heavy' } };
    const { framework } = await mount({ ...TWO_TABS, commands: { Bold: '' } }, { answers });
    expect(names('button')).to.include.members(['Cut', 'Heavy']);
    framework.invalidateUICommand('Cut', 'property', 'Label');
    await painted();
    expect(names('button')).to.include('Snip');
  });

  it('gets the current value, and changes nothing by answering undefined', async () => {
    const seen = [];
    const { framework, set } = await mount(TWO_TABS, {
      answers: { Cut: { Enabled: (current) => void seen.push(current) } },
    });
    await set('Cut', 'Enabled', false);
    framework.invalidateUICommand('Cut', 'state');
    framework.flushPendingInvalidations();
    expect(seen).to.deep.equal([true, false]);
    expect(framework.getUICommandProperty('Cut', 'Enabled')).to.be.false;
  });

  it('may call the framework, even about the property in question', async () => {
    const { framework, answers, errors } = await mount(TWO_TABS);
    answers.Cut = {
      Enabled() {
        framework.setUICommandProperty('Cut', 'Label', 'Snip');
        framework.flushPendingInvalidations();
        return !framework.getUICommandProperty('Cut', 'Enabled');
      },
    };
    framework.invalidateUICommand('Cut');
    await painted();
    expect(isDisabled(button('Snip'))).to.be.true;
    expect(errors).to.deep.equal([]);
  });

  it('has a wrong answer reported, with its command and key', async () => {
    const { errors } = await mount(TWO_TABS, { answers: { Cut: { Enabled: 'yes' } } });
    expect(errors.map(String)).to.deep.equal([
      'TypeError: Command "Cut": Enabled must be true or false, not "yes".',
    ]);
    expect(isDisabled(button('Cut'))).to.be.false;
  });
});

describe('commands', () => {
  it('are known by id, name, symbol or object', async () => {
    let received;
    const { framework } = await mount(
      { controls: '<Button #Cut/>', commands: { Cut: 'LabelTitle="Cut" Id="77" Symbol="ID_CUT"' } },
      { onExecute: (command) => (received = command) },
    );
    await click(button('Cut'));
    expect(received).to.deep.equal({ id: 77, name: 'Cut', type: 'action' });
    for (const ref of [77, 'Cut', 'ID_CUT', received])
      expect(framework.getUICommandProperty(ref, 'Label')).to.equal('Cut');
  });

  it('are numbered from 2, passing over explicit ids', async () => {
    const { framework } = await mount({
      controls: '<Button #A/><Button #B/>',
      commands: { B: 'LabelTitle="B" Id="3"' },
    });
    const labels = [2, 3, 4, 5].map((id) => framework.getUICommandProperty(id, 'Label'));
    expect(labels).to.deep.equal(['Home', 'B', 'Main', 'A']);
  });

  it('may be named like the members of Object', async () => {
    const { ran } = await mount({ controls: '<Button #__proto__/><Button #constructor/>' });
    await click(button('__proto__'));
    await click(button('constructor'));
    expect(ran).to.deep.equal(['__proto__', 'constructor']);
  });

  it('throw on misuse, naming the command and key', async () => {
    const { framework } = await mount(TWO_TABS);
    expect(() => framework.setUICommandProperty('Nope', 'Enabled', true)).to.throw(/"Nope".*Enabled/);
    expect(() => framework.getUICommandProperty('Cut', 'Colour')).to.throw(/"Cut".*"Colour"/);
    expect(() => framework.setUICommandProperty('Cut', 'Label', 3)).to.throw(/"Cut".*Label must be a string/);
    expect(() => framework.invalidateUICommand('Cut', 'property')).to.throw(/"Cut".*needs a key/);
    expect(() => framework.invalidateUICommand('Cut', 'all')).to.throw(/"Cut".*"all"/);
  });

  it('take a handler of their own ahead of the application, until it is removed', async () => {
    const { framework, ran } = await mount(TWO_TABS);
    const own = [];
    const remove = framework.setCommandHandler('Bold', {
      execute: (_command, _verb, _key, value) => own.push(value),
      updateProperty: (_command, key) => (key === 'BooleanValue' ? true : undefined),
    });
    await painted();
    await click(button('Bold'));
    remove();
    await click(button('Bold'));
    expect([own, ran]).to.deep.equal([[false], ['Bold']]);
  });

  it('go on working after a handler throws or rejects', async () => {
    const onExecute = ({ name }) => {
      if (name === 'Cut') throw new Error('thrown');
      return Promise.reject(new Error('rejected'));
    };
    const { ran, errors } = await mount(TWO_TABS, { onExecute });
    for (const name of ['Cut', 'Bold', 'Cut']) await click(button(name));
    expect(ran).to.have.length(3);
    expect(errors.map(({ message }) => message)).to.deep.equal(['thrown', 'rejected', 'thrown']);
  });
});
