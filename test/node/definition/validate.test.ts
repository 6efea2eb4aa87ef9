import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { validateDefinition as validate } from '../../../src/definition/validate.js';
import { parseMarkup } from '../../../src/markup/index.js';
import { definitionOf } from '../../support/model.js';

const validateDefinition = (source) => {
  const { definition, diagnostics } = validate(source);
  return { definition, diagnostics };
};
const CONTROL = 'tabs[0].groups[0].controls[0]';
const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');

describe('a definition is refused, with the path of the fault,', () => {
  const menu = { type: 'dropDownButton', items: [] };
  menu.items.push(menu, menu);
  const faults = {
    'commands[1].label': { commands: [{}, { label: null }] },
    'commands[0].keytip': { commands: [{ keytip: 5 }] },
    'commands[0].label.text': { commands: [{ label: { text: {} } }] },
    'commands[0].icon': { commands: [{ icon: { default: 'cut.svg' } }] },
    'commands[0].smallImages[0]': { commands: [{ smallImages: ['cut.png'] }] },
    commands: { commands: { cut: {} } },
    'tabs[1]': { tabs: [{}, false] },
    'tabs[0]': { tabs: [Promise.resolve({})] },
    'tabs[0].modes': { tabs: [{ modes: 1 }] },
    [`${CONTROL}.columns`]: definitionOf({ type: 'dropDownColorPicker', columns: '2); background:url(/x' }),
    [`${CONTROL}.itemWidth`]: definitionOf({ type: 'inRibbonGallery', itemWidth: '1px; color: red' }),
    [`${CONTROL}.type`]: definitionOf({ command: 'Cut' }),
    [`${CONTROL}.items[0].type`]: definitionOf({ type: 'splitButton', items: [{ type: 'controlGroup' }] }),
    'sizeDefinitions[0].sizes[0].items[0].type': {
      sizeDefinitions: [{ name: 'Own', sizes: [{ items: [{ type: 'button' }] }] }],
    },
  };
  for (const [path, source] of Object.entries(faults)) {
    it(`for a wrong ${path}`, () => {
      const { definition, diagnostics } = validateDefinition(source);
      expect(definition).toBeUndefined();
      expect(diagnostics).toMatchObject([{ severity: 'error', code: 'UR1004', path }]);
      expect(diagnostics[0].message).toContain(path);
    });
  }

  it('if it holds itself', () => {
    expect(validateDefinition(definitionOf(menu)).diagnostics[0].message).toMatch(/items\[0\].*holds itself/);
  });

  it('if a getter throws', () => {
    const command = Object.defineProperty({}, 'label', { get: () => JSON.parse('{') });
    expect(validateDefinition({ commands: [command] }).diagnostics[0].path).toMatch(/^commands\[0\]/);
  });

  it('behind any number of lesser faults', () => {
    const commands = [...Array(500).fill({ shortcut: 'Hyper+X' }), { label: null }];
    expect(validateDefinition({ commands }).diagnostics[0].path).toBe('commands[500].label');
  });
});

describe('what is not a definition', () => {
  const sources = [
    [{ default: { tabs: [] } }, /"default"/],
    [Promise.resolve({ tabs: [] }), /Await it/],
    [new Response('<Application/>'), /no field of a definition/],
    [{ tab: [] }, /no field of a definition/],
    [() => ({}), /not a function/],
    [undefined, /not undefined/],
  ];
  for (const [source, remedy] of sources) {
    it(`is refused with ${remedy}`, () => {
      const { definition, diagnostics } = validateDefinition(source);
      expect([definition, diagnostics[0].message]).toEqual([undefined, expect.stringMatching(remedy)]);
    });
  }
});

describe('a sound definition', () => {
  const unchanged = {
    'that is empty': {},
    'with names and ids that the Windows compiler would refuse': {
      commands: [{ name: 'file.save-as', id: 70_000, label: { text: 'Save', id: 1 }, largeImages: 'a.png' }],
    },
    'with controls where markup allows none': {
      applicationMenu: {
        items: [
          { type: 'checkBox', modes: [1] },
          { type: 'menuGroup', items: [] },
        ],
      },
      contextMenus: [{ name: 'a menu', items: [{ type: 'comboBox', isEditable: false }] }],
    },
    'with numbers beyond the limits of markup': definitionOf({
      type: 'inRibbonGallery',
      itemWidth: 20.5,
      maxRows: Infinity,
    }),
  };
  for (const [name, definition] of Object.entries(unchanged))
    it(`${name} is taken as it is`, () =>
      expect(validateDefinition(definition)).toEqual({ definition, diagnostics: [] }));

  it('that was stored, or read from markup, loses nothing', () => {
    const sources = [
      JSON.parse(fixture('definition-v1.json')),
      parseMarkup(fixture('every-element.xml')).definition,
    ];
    for (const { version, ...definition } of sources)
      expect(validateDefinition({ version, ...definition })).toEqual({ definition, diagnostics: [] });
  });

  it('may have null for what is absent, numbers as text, and fields of its own', () => {
    const source = {
      applicationMenu: null,
      commands: [{ icon: null, owner: globalThis }],
      ...definitionOf({
        type: 'dropDownColorPicker',
        columns: '3',
        chipSize: 'Large',
        isNoColorButtonVisible: 0,
      }),
    };
    expect(validateDefinition(source)).toEqual({
      definition: {
        commands: [{}],
        ...definitionOf({
          type: 'dropDownColorPicker',
          columns: 3,
          chipSize: 'large',
          isNoColorButtonVisible: false,
        }),
      },
      diagnostics: [],
    });
  });

  it('loses only an option that is wrong, and says which', () => {
    const { definition, diagnostics } = validateDefinition(
      definitionOf({ type: 'fontControl', fontType: 'rich' }),
    );
    expect(definition).toEqual(definitionOf({ type: 'fontControl' }));
    expect(diagnostics).toMatchObject([{ code: 'UR1008', path: `${CONTROL}.fontType` }]);
    expect(diagnostics[0].message).toContain('fontOnly, fontWithColor, richFont');
  });
});
