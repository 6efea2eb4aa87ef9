import { describe, expect, it } from 'vitest';
import { definitionOf, labelled, loaded, nextTask, unloaded } from '../../support/model.js';

const RIBBON = {
  commands: [{ name: 'Bold', label: 'Bold' }],
  ...definitionOf(
    { type: 'toggleButton', command: 'Bold' },
    { type: 'comboBox', command: 'Zoom' },
    { type: 'fontControl', command: 'Font' },
  ),
};
const answering = (answers) => ({
  updateProperty: (_command, key, current) =>
    typeof answers[key] === 'function' ? answers[key](current) : answers[key],
});
const reported = (errors) => errors.map(({ error, command }) => `${command?.name}: ${error.message}`);

describe('a handler that is not one', () => {
  it('is refused where it is given', async () => {
    const { framework } = await loaded(RIBBON);
    expect(() => framework.setCommandHandler('Bold', () => {})).toThrow(
      /"Bold" must be an object.*not a function/,
    );
    expect(() => framework.setCommandHandler('Bold', { execute: 'bold' })).toThrow(
      /execute to be a function/,
    );
    expect(() => framework.setEventLogger(console.log)).toThrow(/onUIEvent/);
    expect(() => framework.initialize({}, () => {})).toThrow(/onCreateUICommand/);
  });

  it('is reported when onCreateUICommand gives it', async () => {
    const handlers = { Bold: () => {}, Zoom: Promise.resolve({}) };
    const { get, errors } = await loaded(RIBBON, { onCreateUICommand: ({ name }) => handlers[name] });
    expect([get('Bold', 'Enabled'), get('Zoom', 'Enabled')]).toEqual([true, true]);
    expect(reported(errors).join()).toMatch(/^Bold: .*not a function\.,Zoom: .*not a promise\.$/);
  });
});

describe('an async updateProperty', () => {
  it('has its rejection and its late answer reported, and may answer nothing', async () => {
    const { framework, get, errors } = await loaded(RIBBON);
    const answers = {
      Enabled: () => Promise.reject(new Error('No')),
      Visible: async () => false,
      Keytip: async () => {},
    };
    framework.setCommandHandler('Bold', answering(answers));
    expect(Object.keys(answers).map((key) => get('Bold', key))).toEqual([true, true, '']);
    await nextTask();
    expect(reported(errors)).toEqual(['Bold: No', expect.stringMatching(/^Bold: .*Visible with a promise/)]);
  });
});

describe('a resolver that gives no string', () => {
  it('is reported, and the markup stays in charge', async () => {
    const { framework, get, errors } = unloaded();
    await framework.loadUI(RIBBON, { resolveString: async () => 'Fett' });
    expect([get('Bold', 'Label'), errors[0].error.message]).toEqual([
      'Bold',
      expect.stringMatching(/not a promise/),
    ]);
  });
});

describe('a handler that replaces another', () => {
  it('is asked afresh, though not for what the markup supplies', async () => {
    const first = answering({ Enabled: false, BooleanValue: true });
    const { framework, get } = await loaded(RIBBON, { onCreateUICommand: () => first });
    const state = () => ['Enabled', 'BooleanValue', 'Label'].map((key) => get('Bold', key));
    expect(state()).toEqual([false, true, 'Bold']);
    const second = answering({ Enabled: true, BooleanValue: false, Label: 'Heavy' });
    const remove = framework.setCommandHandler('Bold', second);
    expect(state()).toEqual([true, false, 'Bold']);
    remove();
    expect(state()).toEqual([false, true, 'Bold']);
    framework.initialize({}, { onCreateUICommand: () => second });
    expect(state()).toEqual([true, false, 'Bold']);
  });
});

describe('returning the current value', () => {
  it("keeps a combo box's text or item, whichever it shows", async () => {
    const echo = { updateProperty: (_command, _key, current) => current };
    const { framework, get, set } = await loaded(RIBBON, { onCreateUICommand: () => echo });
    const afterAsking = () => (
      framework.invalidateUICommand('Zoom', 'allProperties'),
      get('Zoom', 'StringValue')
    );
    set('Zoom', 'ItemsSource', labelled('50', '100'));
    set('Zoom', 'StringValue', '75');
    set('Zoom', 'SelectedItem', 1);
    expect(afterAsking()).toBe('100');
    set('Zoom', 'StringValue', '80');
    framework.invalidateUICommand('Zoom', 'property', 'SelectedItem');
    expect([get('Zoom', 'StringValue'), afterAsking()]).toEqual(['80', '80']);
  });
});

describe('a font', () => {
  const answers = [
    ['a colour alone', { foregroundColor: '#ff0000' }, 'rgb'],
    [
      'a colour written into the current value',
      (font) => Object.assign(font, { foregroundColor: '#ff0000' }),
      'rgb',
    ],
    ['a colour with its type', { foregroundColor: '#ff0000', foregroundColorType: 'automatic' }, 'automatic'],
    [
      'a colour and its type written into the current value',
      (font) => Object.assign(font, { foregroundColorType: 'automatic', foregroundColor: '#ff0000' }),
      'automatic',
    ],
  ];
  for (const [name, FontProperties, type] of answers) {
    it(`answered with ${name} is ${type}`, async () => {
      const { get } = await loaded(RIBBON, { onCreateUICommand: () => answering({ FontProperties }) });
      expect(get('Font', 'FontProperties')).toMatchObject({
        foregroundColor: '#ff0000',
        foregroundColorType: type,
        backgroundColorType: 'noColor',
      });
    });
  }

  it('set in parts before loading reads back whole, and the same after', async () => {
    const { framework, get, set } = unloaded();
    set('Font', 'FontProperties', { family: 'Arial' });
    set('Font', 'FontProperties', { backgroundColor: '#00ff00' });
    const before = get('Font', 'FontProperties');
    expect(before).toMatchObject({ family: 'Arial', bold: 'notSet', backgroundColorType: 'rgb' });
    await framework.loadUI(RIBBON);
    expect(get('Font', 'FontProperties')).toEqual(before);
  });
});
