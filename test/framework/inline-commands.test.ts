import { expect } from '@open-wc/testing';
import { watchMutations } from '../support/drawn.js';
import { svg } from '../support/markup.js';
import { allByRole, button, byRole, click, item, names, painted, press } from '../support/page.js';
import { addToToolbar, copies } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const ribbonOf = (...controls) => ({
  tabs: [{ name: 'home', label: 'Start', groups: [{ name: 'clip', label: 'Clipboard', controls }] }],
});
const CUT = { type: 'button', name: 'cut', label: 'Cut' };
const buttonsShown = () => names('button', byRole('tabpanel'));

async function show(definition) {
  const mounted = await mount({});
  await mounted.framework.loadUI(definition);
  await painted();
  return mounted;
}

describe('a command that is declared where it is used', () => {
  it('labels its tab, group or control, and is heard and set by its name', async () => {
    const { ran, set } = await show(ribbonOf({ ...CUT, icon: svg('red') }));
    expect([names('tab'), names('group', byRole('tabpanel'))]).to.deep.equal([['Start'], ['Clipboard']]);
    expect(button('Cut').querySelector('.image')).not.to.equal(null);
    await set('cut', 'Label', 'Snip');
    await click(button('Snip'));
    expect(ran).to.deep.equal(['cut']);
  });

  it('has its shortcut and keytip', async () => {
    const definition = ribbonOf({ ...CUT, shortcut: 'Alt+Shift+Y', keytip: 'X' });
    definition.tabs[0].keytip = 'S';
    const { ran, editor } = await show(definition);
    editor.focus();
    await press('Alt+Shift+Y', 'Alt', 's', 'x');
    expect(ran).to.deep.equal(['cut', 'cut']);
  });

  it('serves every control of that name, wherever it is spelt out', async () => {
    const menu = { type: 'dropDownButton', label: 'More', items: [CUT] };
    await show({
      ...ribbonOf({ type: 'button', name: 'cut' }, menu),
      quickAccessToolbar: { defaults: [{ type: 'button', command: 'cut' }] },
    });
    expect([buttonsShown(), copies()]).to.deep.equal([['Cut', 'More'], ['cut']]);
  });

  it('yields to a declaration in commands', async () => {
    await show({ ...ribbonOf(CUT), commands: [{ name: 'cut', label: 'Declared' }] });
    expect(buttonsShown()).to.deep.equal(['Declared']);
  });

  it('is the button half of a split button', async () => {
    const { ran } = await show(
      ribbonOf({ type: 'splitButton', name: 'paste', label: 'Paste', items: [CUT] }),
    );
    const [half, arrow] = allByRole('button', byRole('tabpanel'));
    await click(half);
    await click(arrow);
    await click(item('Cut'));
    expect(ran).to.deep.equal(['paste', 'cut']);
  });

  it('stays on the toolbar, and keeps its value, when a load moves it', async () => {
    const bold = { type: 'toggleButton', name: 'bold', label: 'Bold' };
    const { framework } = await show(ribbonOf(bold));
    await click(button('Bold'));
    await addToToolbar(button('Bold'));
    await framework.loadUI(ribbonOf(CUT, { ...bold, label: 'Strong' }));
    await painted();
    expect([copies(), button('Strong', byRole('tabpanel')).ariaPressed]).to.deep.equal([['bold'], 'true']);
  });

  it("leaves the application's definition as it was", async () => {
    const definition = ribbonOf({ ...CUT }, { type: 'splitButton', label: 'Paste', items: [] });
    const before = structuredClone(definition);
    const { framework } = await show(definition);
    expect([definition, framework.definition]).to.deep.equal([before, before]);
  });

  it("leaves a slot's name its meaning", async () => {
    const { ribbon } = await show(ribbonOf({ type: 'slot', name: 'own', label: 'Own' }));
    ribbon.insertAdjacentHTML('beforeend', '<button slot="own">Mine</button>');
    await painted();
    expect(names('button', ribbon)).to.include('Mine');
  });

  it('is refused, with its place, for a label that is no text', async () => {
    const { framework } = await mount({});
    const error = await framework.loadUI(ribbonOf({ ...CUT, label: 5 })).catch((thrown) => thrown);
    expect(error.message).to.contain('tabs[0].groups[0].controls[0].label must be a string');
  });
});

describe('a command that is declared without a name', () => {
  const unnamed = (label: string) => ({ type: 'button', label });

  it('is told apart from those in the other half of its split button', async () => {
    await show(ribbonOf({ type: 'splitButton', buttonItem: unnamed('Paste'), items: [unnamed('Special')] }));
    await click(allByRole('button', byRole('tabpanel'))[1]);
    expect(names('menuitem')).to.deep.equal(['Special']);
  });

  it('is told apart from those in another group of the same name', async () => {
    const groups = ['One', 'Two'].map((label) => ({ name: 'tools', controls: [unnamed(label)] }));
    await show({ tabs: [{ label: 'Start', groups }] });
    expect(buttonsShown()).to.deep.equal(['One', 'Two']);
  });

  it('is told apart from those of a contribution', async () => {
    const { framework } = await show(ribbonOf(unnamed('One')));
    await framework.contribute(ribbonOf(unnamed('Two')));
    await painted();
    expect(buttonsShown()).to.deep.equal(['One', 'Two']);
  });

  it('keeps its node and its value through an equal load', async () => {
    const definition = ribbonOf({ type: 'toggleButton', label: 'Bold' }, unnamed('Cut'));
    const { framework, ribbon } = await show(definition);
    await click(button('Bold'));
    const mutations = watchMutations(ribbon);
    await framework.loadUI(structuredClone(definition));
    await painted();
    expect([mutations(), button('Bold').ariaPressed]).to.deep.equal([[], 'true']);
  });
});
