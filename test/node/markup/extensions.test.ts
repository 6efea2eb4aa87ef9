import { readFileSync } from 'node:fs';
import { commandsOf, commandTypes } from 'ui-ribbon/authoring';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import { describe, expect, it } from 'vitest';
import { applicationMenu, buttons, markup } from '../../support/markup.js';
import { loaded } from '../../support/model.js';

const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');
const XML = fixture('extensions.xml');
const STORED = JSON.parse(fixture('definition-v1-extensions.json'));

const faults = (source: string) =>
  parseMarkup(source).diagnostics.filter(({ severity }) => severity !== 'info');
const inMenu = (items: string) => ({ controls: `<DropDownButton #Menu>${items}</DropDownButton>` });
const ribbonOf = (...controls) => ({
  tabs: [{ name: 'home', label: 'Home', groups: [{ name: 'main', label: 'Main', controls }] }],
});

/** Each fault as its severity, its message and the text at which it points. */
const reported = (source: string) =>
  faults(source).map(({ severity, message, line, column }) => [
    severity,
    message,
    /^\S*?(?=[\s/>])/.exec(source.split('\n')[line - 1].slice(column - 1))[0],
  ]);

describe('markup with text boxes, rows, sizes and places', () => {
  it('is read into its stored form, without a remark', () => {
    expect(parseMarkup(XML)).toStrictEqual({ definition: STORED, diagnostics: [] });
  });

  it('is written as it was read', () => {
    expect(parseMarkup(serializeMarkup(STORED))).toStrictEqual({ definition: STORED, diagnostics: [] });
  });

  it('is read under any prefix', () => {
    const prefixed = XML.replace(/\bweb(?=[:=])/g, 'x');
    expect(prefixed).toContain('<x:TextBox');
    expect(parseMarkup(prefixed).definition).toStrictEqual(STORED);
  });

  for (const [form, source] of Object.entries({ XML, 'a stored definition': STORED })) {
    it(`opens as ${form}, with its radio groups and its text box on the toolbar`, async () => {
      const { model, errors, get, set } = await loaded(source);
      for (const name of ['left', 'all', 'right']) set(name, 'BooleanValue', true);
      expect(['left', 'right', 'all'].map((name) => get(name, 'BooleanValue'))).toEqual([false, true, true]);
      expect([model.quickAccess.commands.peek().map(({ name }) => name), errors]).toEqual([['title'], []]);
    });
  }

  it('gives its text boxes the type text, and its rows and separators no command', () => {
    const commands = commandsOf(STORED);
    expect(commands.map(({ name }) => name)).toEqual(STORED.commands.map(({ name }) => name));
    expect(commands.filter(({ type }) => type === 'text').map(({ name }) => name)).toEqual([
      'title',
      'words',
      'author',
    ]);
  });

  it('takes a separator in the application menu, and a text box in a mini toolbar', () => {
    const ribbon = applicationMenu('<MenuGroup><Button #New/><web:Separator/><Button #Exit/></MenuGroup>');
    const views =
      '<ContextPopup><ContextPopup.MiniToolbars><MiniToolbar Name="mini"><MenuGroup><web:TextBox #Find/></MenuGroup></MiniToolbar></ContextPopup.MiniToolbars></ContextPopup>';
    const source = markup({ ribbon, views });
    const { definition } = parseMarkup(source);
    expect(faults(source)).toEqual([]);
    expect(parseMarkup(serializeMarkup(definition)).definition).toStrictEqual(definition);
  });

  it('lets a group without a template step through the sizes of its controls', () => {
    const steps = ['Medium', 'Small'].map((size) => `<Scale Group="Main" Size="${size}"/>`).join('');
    const groups = `<Tab.ScalingPolicy><ScalingPolicy>${steps}</ScalingPolicy></Tab.ScalingPolicy><Group #Main><Button #A web:Size="Large"/></Group>`;
    expect(parseMarkup(markup({ groups })).diagnostics).toEqual([]);
  });
});

describe('a mistake in an extension', () => {
  const ERRORS = {
    'a size that does not exist': [
      { controls: '<Button #A web:Size="Lage"/>' },
      'web:Size must be one of Large, Medium, Small, not "Lage". Did you mean "Large"?',
      'web:Size="Lage"',
    ],
    'a priority that is no whole number': [
      { groups: '<Group #Main web:Priority="1.5"/>' },
      'web:Priority must be a whole number, not "1.5".',
      'web:Priority="1.5"',
    ],
    'a KeepColors that is neither true nor false': [
      { commands: { Home: 'web:KeepColors="yes"' } },
      'web:KeepColors must be true or false, not "yes".',
      'web:KeepColors="yes"',
    ],
    'a sibling that is no name': [
      { controls: '<Button #A web:Before="1st"/>' },
      'web:Before must be a name, or an id from 2 to 59999, not "1st".',
      'web:Before="1st"',
    ],
    'a radio group on a button': [
      { controls: '<Button #A web:RadioGroup="align"/>' },
      '<Button> has no attribute web:RadioGroup here.',
      'web:RadioGroup="align"',
    ],
    'an attribute without its prefix': [
      { controls: '<Button #A Size="Large"/>' },
      '<Button> has no attribute Size here. Did you mean "web:Size"?',
      'Size="Large"',
    ],
    'an element without its prefix': [
      { controls: '<TextBox #A/>' },
      '<TextBox> is not a ribbon element that can stand in <Group>. Did you mean "web:TextBox"?',
      '<TextBox',
    ],
    "a template's row among the controls": [
      { controls: `<Row>${buttons(2)}</Row>` },
      '<Row> is not allowed in <Group>. Did you mean "web:Row"?',
      '<Row',
    ],
    'a row in a menu': [
      inMenu('<web:Row/>'),
      expect.stringContaining('<web:Row> is not allowed in <DropDownButton>.'),
      '<web:Row',
    ],
    'a separator in a row': [
      { controls: '<web:Row><web:Separator/></web:Row>' },
      expect.stringContaining('<web:Separator> is not allowed in <web:Row>.'),
      '<web:Separator',
    ],
    "a text box with a button's command": [
      { controls: '<Button #A/><web:TextBox #A/>' },
      '"A" cannot serve both a Button and a TextBox.',
      'CommandName="A"',
    ],
  };

  for (const [mistake, [parts, message, place]] of Object.entries(ERRORS)) {
    it(`is an error with its cause and place, for ${mistake}`, () => {
      expect(reported(markup(parts))).toEqual([['error', message, place]]);
    });
  }

  it('leaves out the wrong value, and keeps the control', () => {
    const { definition } = parseMarkup(markup({ controls: '<Button #A web:Size="Huge" web:Priority="1"/>' }));
    expect(definition.tabs[0].groups[0].controls).toStrictEqual([
      { type: 'button', command: 'A', priority: 1 },
    ]);
  });

  it('cannot be written, and the error names it', () => {
    expect(() => serializeMarkup(ribbonOf({ type: 'button', name: 'a', size: 'huge' }))).toThrow(
      'web:Size of <Button> must be one of Large, Medium, Small, not "Huge".',
    );
  });
});

describe('commands that are declared where they are used', () => {
  const CUT = { type: 'button', name: 'cut', label: 'Cut', keepColors: true };
  const rewritten = (definition) => {
    const text = serializeMarkup(definition);
    expect(faults(text)).toEqual([]);
    return parseMarkup(text).definition;
  };

  it('are written among the commands, and the definition stays as it was', () => {
    const definition = ribbonOf({ ...CUT });
    const { commands, tabs } = rewritten(definition);
    expect(commands.at(-1)).toStrictEqual({ name: 'cut', label: 'Cut', keepColors: true });
    expect(tabs[0].groups[0].controls).toStrictEqual([{ type: 'button', command: 'cut' }]);
    expect(definition).toStrictEqual(ribbonOf(CUT));
  });

  it('are written once, if commands has them too', () => {
    const { commands } = rewritten({ ...ribbonOf(CUT), commands: [{ name: 'cut', label: 'Declared' }] });
    expect(commands.filter(({ name }) => name === 'cut')).toStrictEqual([{ name: 'cut', label: 'Declared' }]);
  });

  it('are given a name that is free, if they have none', () => {
    const earlier = rewritten(ribbonOf({ type: 'button', label: 'First' }));
    earlier.tabs[0].groups[0].controls.push({ type: 'button', label: 'Second' });
    const { commands, tabs } = rewritten(earlier);
    const labelOf = ({ command }) => commands.find(({ name }) => name === command).label;
    expect(tabs[0].groups[0].controls.map(labelOf)).toEqual(['First', 'Second']);
  });

  it('are in the generated types, if they have a name', () => {
    const types = commandTypes(ribbonOf(CUT, { type: 'textBox', label: 'Nameless' }));
    expect(types.match(/"\S+"(?=: true)/g)).toEqual(['"home"', '"main"', '"cut"']);
  });
});
