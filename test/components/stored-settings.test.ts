import { expect } from '@open-wc/testing';
import { UIFramework } from 'ui-ribbon';
import { markup } from '../support/markup.js';
import { button, byRole, click, doubleClick, item, painted, press, stage, until } from '../support/page.js';
import { addToToolbar, copies, quickAccess } from '../support/quick-access.js';
import { mount } from '../support/ribbon.js';

const KEY = 'ribbon-under-test';
const RIBBON = { controls: '<Button #Cut/><Button #Copy/>', ribbon: quickAccess('<Button #Save/>') };
const page = `<ui-ribbon storage-key="${KEY}"></ui-ribbon>`;
const stored = (key = KEY) => JSON.parse(localStorage.getItem(key));
const withToolbar = (...items: string[]) => JSON.stringify({ version: 1, quickAccessToolbar: { items } });

async function openDialog() {
  await click(button('Customize Quick Access Toolbar'));
  await click(item('More commands...'));
}

describe('a ribbon with a storage-key', () => {
  afterEach(() => localStorage.clear());

  it('catches up with what was stored while it was off the page', async () => {
    const { ribbon, container } = await mount(RIBBON, { page });
    ribbon.remove();
    localStorage.setItem(KEY, withToolbar('Save', 'Cut'));
    container.append(ribbon);
    await painted();
    await press('Control+F1');
    expect([copies(), stored().quickAccessToolbar.items, stored().minimized]).to.deep.equal([
      ['Save', 'Cut'],
      ['Save', 'Cut'],
      true,
    ]);
  });

  it('stores nothing for OK in an untouched dialog', async () => {
    await mount(RIBBON, { page });
    await openDialog();
    localStorage.setItem(KEY, withToolbar('Cut'));
    await click(button('OK'));
    expect(localStorage.getItem(KEY)).to.equal(withToolbar('Cut'));
  });

  it("adds a dialog's changes to those that another window made while it was open", async () => {
    const { container } = await mount(RIBBON, { page: `${page}<iframe></iframe>` });
    await openDialog();
    await doubleClick(byRole('option', 'Copy'));
    container.querySelector('iframe').contentWindow.localStorage.setItem(KEY, withToolbar('Cut'));
    await until(() => copies().includes('Cut'));
    await click(button('OK'));
    expect([copies(), stored().quickAccessToolbar.items]).to.deep.equal([
      ['Cut', 'Copy'],
      ['Cut', 'Copy'],
    ]);
  });

  it('starts from the defaults under a new key, also after a change of framework', async () => {
    localStorage.setItem(KEY, JSON.stringify({ ...JSON.parse(withToolbar('Cut')), layout: 'simplified' }));
    const ribbon = stage(page).querySelector('ui-ribbon');
    await ribbon.updateComplete;
    new UIFramework().initialize(ribbon, {});
    await ribbon.framework.loadUI(markup(RIBBON));
    expect([copies(), ribbon.layout]).to.deep.equal([['Cut'], 'simplified']);
    ribbon.storageKey = 'another';
    await painted();
    expect(ribbon.layout).to.equal('classic');
    await addToToolbar(button('Copy'));
    expect(
      [stored(), stored('another')].map(({ quickAccessToolbar }) => quickAccessToolbar.items),
    ).to.deep.equal([['Cut'], ['Save', 'Copy']]);
  });

  it('stores what the application loads while the view is created', async () => {
    localStorage.setItem(KEY, withToolbar('Copy'));
    const ribbon = stage(page).querySelector('ui-ribbon');
    const onViewChanged = (view, verb) => verb === 'create' && view.loadSettings(withToolbar('Cut'));
    new UIFramework().initialize(ribbon, { onViewChanged });
    await ribbon.framework.loadUI(markup(RIBBON));
    expect([copies(), stored().quickAccessToolbar.items]).to.deep.equal([['Cut'], ['Cut']]);
  });

  it('keeps its attributes wherever the user has not chosen otherwise', async () => {
    localStorage.setItem(KEY, withToolbar('Cut'));
    const { ribbon } = await mount(RIBBON, { page: page.replace('>', ' layout="simplified">') });
    await press('Control+F1');
    expect([ribbon.layout, stored().layout]).to.deep.equal(['simplified', undefined]);
  });
});
