import { describe, expect, it } from 'vitest';
import { UICollection } from '../../../src/framework/collection.js';
import { definitionOf, labelled, labelsOf, loaded, nextTask, unloaded } from '../../support/model.js';

const COMBOS = definitionOf({ type: 'comboBox', command: 'A' }, { type: 'comboBox', command: 'B' });

describe('a collection that two controls show', () => {
  const sources = {
    "the application's": () => new UICollection(labelled('One')),
    "the first control's own": ({ get, set }) => (
      set('A', 'ItemsSource', labelled('One')),
      get('A', 'ItemsSource')
    ),
  };
  for (const [name, make] of Object.entries(sources)) {
    it(`is left whole when one is given an array, if it is ${name}`, async () => {
      const { get, set } = await loaded(COMBOS);
      const shared = make({ get, set });
      for (const command of ['A', 'B']) set(command, 'ItemsSource', shared);
      set('A', 'ItemsSource', []);
      shared.add({ label: 'Two' });
      expect([get('A', 'ItemsSource'), get('B', 'ItemsSource')].map(labelsOf)).toEqual([[], ['One', 'Two']]);
    });
  }
});

describe("a control's own collection", () => {
  it('is refilled by an array, also if it was read before loading', async () => {
    const { framework, get, set } = unloaded();
    const items = get('A', 'ItemsSource');
    await framework.loadUI(COMBOS);
    set('A', 'ItemsSource', labelled('One'));
    expect(labelsOf(items)).toEqual(['One']);
  });

  it('tells every listener of a change, even if one throws', () => {
    const items = new UICollection();
    const heard = [];
    items.onChanged(() => JSON.parse('{'));
    items.onChanged(({ action }) => heard.push(action));
    expect(() => items.add({})).toThrow(SyntaxError);
    expect(heard).toEqual(['insert']);
  });
});

describe('a wrong item', () => {
  it('is refused by place and field, however it comes, and changes nothing', async () => {
    const { get, set } = await loaded(COMBOS);
    const items = new UICollection(labelled('One'));
    set('A', 'ItemsSource', items);
    expect(() => set('A', 'ItemsSource', [{}, { label: 8 }])).toThrow(
      /"A": ItemsSource\[1\].label must be a string, not 8/,
    );
    expect(() => set('A', 'ItemsSource', new UICollection(['One']))).toThrow(
      /ItemsSource\[0\] must be an object/,
    );
    expect(() => set('A', 'Categories', [{ label: {} }])).toThrow(/Categories\[0\].label/);
    expect(() => items.add({ image: 3 })).toThrow(/ItemsSource\[1\].image/);
    expect(() => items.replace(0, { render: 'One' })).toThrow(/ItemsSource\[0\].render must be a function/);
    expect(() => items.reset([null])).toThrow(/ItemsSource\[0\]/);
    expect(() => get('B', 'ItemsSource').insert(0, { label: 8 })).toThrow(/"B"/);
    expect(labelsOf(get('A', 'ItemsSource'))).toEqual(['One']);
  });
});

describe('the chosen item', () => {
  async function withTwoChosen() {
    const parts = await loaded(COMBOS);
    parts.set('A', 'ItemsSource', labelled('One', 'Two', 'Three'));
    parts.set('A', 'SelectedItem', 1);
    await nextTask();
    const choice = () => [parts.get('A', 'SelectedItem'), parts.get('A', 'StringValue')];
    return { ...parts, choice, items: parts.get('A', 'ItemsSource') };
  }
  const changes = {
    'an insertion above it': [({ items }) => items.insert(0, { label: 'Zero' }), 2, 'Two'],
    'an insertion in its place': [({ items }) => items.insert(1, { label: 'Half' }), 2, 'Two'],
    'an insertion below it': [({ items }) => items.add({ label: 'Four' }), 1, 'Two'],
    'a removal above it': [({ items }) => items.removeAt(0), 0, 'Two'],
    'its own removal': [({ items }) => items.removeAt(1), -1, ''],
    'a new order': [
      ({ items }) => items.reset([...items].toSorted((a, b) => a.label.localeCompare(b.label))),
      2,
      'Two',
    ],
    'a new array': [({ set }) => set('A', 'ItemsSource', labelled('Zero', 'One', 'Two')), 2, 'Two'],
    'a new collection': [({ set }) => set('A', 'ItemsSource', new UICollection(labelled('Two'))), 0, 'Two'],
    'a translation': [({ set }) => set('A', 'ItemsSource', labelled('Eins', 'Zwei')), 1, 'Zwei'],
  };
  for (const [name, [change, ...choice]] of Object.entries(changes)) {
    it(`is ${choice[1] || 'none'} after ${name}`, async () => {
      const parts = await withTwoChosen();
      change(parts);
      expect(parts.choice()).toEqual(choice);
    });
  }

  it('may be set before its items, which come at once or one by one', async () => {
    const { get, set, choice } = await withTwoChosen();
    set('A', 'SelectedItem', 0);
    set('A', 'ItemsSource', labelled('Zero', 'One'));
    set('B', 'SelectedItem', 1);
    for (const item of labelled('One', 'Two', 'Three')) get('B', 'ItemsSource').add(item);
    expect([choice(), get('B', 'StringValue')]).toEqual([[0, 'Zero'], 'Two']);
  });

  it('is the answered index when a handler changes the items too', async () => {
    const { framework, get } = await withTwoChosen();
    framework.setCommandHandler('A', {
      updateProperty: (_command, key, items) =>
        key === 'ItemsSource' ? items.insert(0, { label: 'Zero' }) : key === 'SelectedItem' ? 2 : undefined,
    });
    framework.invalidateUICommand('A', 'allProperties');
    expect([get('A', 'SelectedItem'), get('A', 'StringValue')]).toEqual([2, 'Two']);
  });
});

describe('a command gallery', () => {
  const GALLERY = definitionOf({ type: 'dropDownGallery', command: 'G', galleryType: 'commands' });

  it('makes a command of an item whose id is not in the markup, and keeps it through a load', async () => {
    const { framework, model, get, set } = await loaded(GALLERY);
    get('G', 'ItemsSource').add({ commandId: 2000, commandType: 'boolean' });
    set(2000, 'Label', 'Dashed');
    await framework.loadUI({ ...GALLERY, commands: [{ name: 'New' }] });
    expect([get(2000, 'Label'), model.find(2000).command]).toMatchObject([
      'Dashed',
      { id: 2000, type: 'boolean' },
    ]);
  });

  it('does so for items that were set before loading', async () => {
    const { framework, get, set, errors } = unloaded();
    set('G', 'ItemsSource', [{ commandId: 2000, commandType: 'action' }]);
    set(2000, 'Label', 'Dashed');
    await framework.loadUI(GALLERY);
    expect([get(2000, 'Label'), errors]).toEqual(['Dashed', []]);
  });
});
