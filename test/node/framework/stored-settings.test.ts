import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { StoredSettings } from '../../../src/framework/stored-settings.js';
import { loaded } from '../../support/model.js';

const NAMES = ['Save', 'Cut', 'Copy', 'Undo'];
const ribbonWith = (...defaults: string[]) => ({
  tabs: [
    {
      command: 'Home',
      groups: [{ command: 'Main', controls: NAMES.map((command) => ({ type: 'button', command })) }],
    },
    { command: 'View' },
  ],
  quickAccessToolbar: {
    command: 'Toolbar',
    defaults: defaults.map((command) => ({ type: 'button', command })),
  },
});

function newStorage() {
  const texts = new Map();
  return { texts, getItem: (key) => texts.get(key) ?? null, setItem: (key, text) => texts.set(key, text) };
}

/** A ribbon that hears nothing of other windows, and so is as stale as can be. */
async function windowOn(storage, definition = ribbonWith('Save'), application = {}) {
  const { model } = await loaded(definition, application);
  const stored = new StoredSettings(model, () => storage);
  const sync = (key = 'key') => stored.sync(key);
  sync();
  return {
    sync,
    settings: model.settings,
    model,
    toolbar: () => model.quickAccess.commands.peek().map(({ name }) => name),
    toggle: (name) => (model.quickAccess.toggle(model.find(name)), sync()),
    minimize: () => (model.settings.toggleMinimized(), sync()),
    customize(change) {
      const before = model.settings.current;
      model.settings.applyUserChanges(before, { ...before, ...change });
      sync();
    },
  };
}

describe('stored settings', () => {
  it("take a stale window's change on top of another's", async () => {
    const storage = newStorage();
    const [stale, other] = [await windowOn(storage), await windowOn(storage)];
    other.toggle('Cut');
    other.toggle('Save');
    stale.minimize();
    other.toggle('Copy');
    stale.toggle('Undo');
    const next = await windowOn(storage);
    expect([next.toolbar(), stale.toolbar(), next.settings.minimized.peek()]).toEqual([
      ['Cut', 'Copy', 'Undo'],
      ['Cut', 'Copy', 'Undo'],
      true,
    ]);
  });

  it("merge two windows' changes to tabs", async () => {
    const storage = newStorage();
    const [one, two] = [await windowOn(storage), await windowOn(storage)];
    const home = { name: 'Home', groups: [{ name: 'Main' }] };
    one.customize({
      tabs: [
        { name: 'View', groups: [] },
        { ...home, label: 'Start' },
      ],
    });
    two.customize({
      tabs: [
        { ...home, groups: [{ name: 'Main', hidden: true }] },
        { name: 'View', groups: [] },
      ],
    });
    expect((await windowOn(storage)).settings.current.tabs).toEqual([
      { name: 'View', groups: [] },
      { name: 'Home', label: 'Start', groups: [{ name: 'Main', hidden: true }] },
    ]);
  });

  it("hold only what the user changed, so a later version's defaults show", async () => {
    const storage = newStorage();
    const addCopy = (_command, key, items) =>
      void (key === 'ItemsSource' && items.add({ commandId: 'Copy' }));
    const first = await windowOn(storage, ribbonWith('Save'), {
      onCreateUICommand: () => ({ updateProperty: addCopy }),
    });
    first.model.find('Toolbar').get('ItemsSource');
    first.minimize();
    expect(first.toolbar()).toEqual(['Save', 'Copy']);
    expect(JSON.parse(storage.texts.get('key'))).toEqual({
      version: 1,
      minimized: true,
      quickAccessToolbar: {},
    });
    expect((await windowOn(storage, ribbonWith('Save', 'Undo'))).toolbar()).toEqual(['Save', 'Undo']);
  });

  it('stay with their key', async () => {
    const storage = newStorage();
    const ribbon = await windowOn(storage);
    ribbon.toggle('Cut');
    ribbon.minimize();
    ribbon.sync('another');
    expect([ribbon.toolbar(), ribbon.settings.minimized.peek(), [...storage.texts.keys()]]).toEqual([
      ['Save'],
      false,
      ['key'],
    ]);
    ribbon.sync('key');
    expect([ribbon.toolbar(), ribbon.settings.minimized.peek()]).toEqual([['Save', 'Cut'], true]);
  });

  it('keep the fields of a later release', async () => {
    const storage = newStorage();
    storage.setItem('key', '{"version":1,"later":1,"quickAccessToolbar":{"labels":true}}');
    (await windowOn(storage)).toggle('Cut');
    expect(JSON.parse(storage.texts.get('key'))).toMatchObject({
      later: 1,
      quickAccessToolbar: { labels: true },
    });
  });

  it('get a change that did not fit with the next one that does', async () => {
    const storage = newStorage();
    const { setItem } = storage;
    const ribbon = await windowOn(storage);
    storage.setItem = () => JSON.parse('full');
    ribbon.toggle('Cut');
    storage.setItem = setItem;
    ribbon.minimize();
    expect((await windowOn(storage)).toolbar()).toEqual(['Save', 'Cut']);
  });

  it('end with each command as the last window to touch it wanted', () => {
    const steps = fc.array(fc.tuple(fc.nat(2), fc.constantFrom(...NAMES, 'minimize')), { maxLength: 20 });
    const property = fc.asyncProperty(steps, async (actions) => {
      const storage = newStorage();
      const windows = [await windowOn(storage), await windowOn(storage), await windowOn(storage)];
      const wanted = new Set(['Save']);
      for (const [at, name] of actions) {
        if (name === 'minimize') {
          windows[at].minimize();
          continue;
        }
        wanted[windows[at].toolbar().includes(name) ? 'delete' : 'add'](name);
        windows[at].toggle(name);
      }
      for (const each of [...windows, await windowOn(storage)]) {
        each.sync();
        expect(new Set(each.toolbar())).toEqual(wanted);
      }
    });
    return fc.assert(property, { seed: 15, numRuns: 200 });
  });
});
