import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import { describe, expect, it } from 'vitest';
import { buttons, markup, NAMESPACES } from '../../support/markup.js';

const fixture = (name: string) => readFileSync(new URL(`../../fixtures/${name}`, import.meta.url), 'utf8');
const command = (content: string) =>
  parseMarkup(markup({ commands: { Home: content } })).definition.commands[0];
const faults = (source) => parseMarkup(source).diagnostics.filter(({ severity }) => severity !== 'info');
const codes = (parts) => faults(markup(parts)).map(({ code }) => code);

/** The text at which a diagnostic points. */
const pointedAt = (text: string, { line, column }) => text.split(/\r?\n/)[line - 1].slice(column - 1);

describe('parseMarkup', () => {
  it('reads all 81 elements into the stored form of version 1', () => {
    const text = fixture('every-element.xml');
    expect(new Set(text.match(/<[A-Z][\w.]*/g)).size).toBe(81);
    expect(faults(text)).toStrictEqual([]);
    expect(parseMarkup(text).definition).toStrictEqual(JSON.parse(fixture('definition-v1.json')));
  });

  it('reads a string in each of its five forms', () => {
    const inElement = (content: string) => `<Command.LabelTitle>${content}</Command.LabelTitle>`;
    const forms = [
      'Cut',
      '<String>Cut\n</String>',
      '<String Content="Cut"/>',
      '<String><String.Content>Cut</String.Content></String>',
    ];
    for (const form of ['LabelTitle="Cut"', ...forms.map(inElement)])
      expect(command(form).label, form).toBe('Cut');
    expect(command(inElement('ignored<String>Cut</String>')).label).toBe('Cut');
  });

  it('reads an image in each of its three forms', () => {
    const forms = [
      '<Image>a.bmp</Image>',
      '<Image Source="a.bmp"/>',
      '<Image><Image.Source>a.bmp</Image.Source></Image>',
    ];
    for (const form of forms) {
      expect(command(`<Command.SmallImages>${form}</Command.SmallImages>`).smallImages).toStrictEqual([
        { source: 'a.bmp' },
      ]);
    }
  });

  it('takes ids from 2 to 59999, in decimal or hexadecimal', () => {
    expect(['2', '59999', '0xEA5F', '0X00ff'].map((id) => command(`Id="${id}"`).id)).toStrictEqual([
      2, 59999, 59999, 255,
    ]);
    for (const id of ['1', '60000', '02', '-5', '0xEA60'])
      expect(codes({ commands: { Home: `Id="${id}"` } }), id).toStrictEqual(['SC1053']);
  });

  it('takes a prefixed namespace, and comments before the declaration', () => {
    const plain = markup({ controls: buttons(1) });
    const prefixed = plain.replace(/<(\/?)(?=[A-Z])/g, '<$1r:').replace('xmlns=', 'xmlns:r=');
    const { definition } = parseMarkup(`\n<!-- licence -->\n<?xml version="1.0"?>${prefixed}`);
    expect(definition).toStrictEqual(parseMarkup(plain).definition);
  });

  describe('given bytes', () => {
    const text = markup({ commands: { Home: 'LabelTitle="Größe"' } });
    const labelIn = (bytes: number[]) => parseMarkup(new Uint8Array(bytes)).definition?.commands[0].label;
    const units = (source: string) => [...source].map((character) => character.charCodeAt(0));

    it('decodes by byte order mark', () => {
      expect(labelIn([0xef, 0xbb, 0xbf, ...new TextEncoder().encode(text)])).toBe('Größe');
      expect(labelIn([0xff, 0xfe, ...units(text).flatMap((unit) => [unit, 0])])).toBe('Größe');
      expect(labelIn([0xfe, 0xff, ...units(text).flatMap((unit) => [0, unit])])).toBe('Größe');
    });

    it('decodes by declaration', () => {
      expect(labelIn(units(`<?xml version="1.0" encoding="windows-1252"?>${text}`))).toBe('Größe');
    });

    it('names the place and the cure for an undeclared code page', () => {
      const [fault] = faults(new Uint8Array(units(text)));
      expect(fault.message).toMatch(/not valid UTF-8.*encoding="windows-1252"/);
      expect(pointedAt(text, fault)).toMatch(/^öße/);
    });
  });

  describe('refuses', () => {
    const cases = {
      'empty text': [' ', /empty/, ''],
      'a tag closed out of order': [
        `<Application ${NAMESPACES}>\r\n<A>\r\n  </B>`,
        /<\/B> where <\/A> was expected/,
        '</B>',
      ],
      'a tag left open': [`<Application ${NAMESPACES}>\n  <A>`, /<A> is never closed/, '<A>'],
      'a bare ampersand': [`<Application ${NAMESPACES}>\n<A b="&Cut"/></Application>`, /&amp;/, '&Cut'],
      'a declared entity': [
        `<!DOCTYPE a [<!ENTITY e "x">]>\n<Application ${NAMESPACES}>&e;</Application>`,
        /entities/,
        '&e;',
      ],
      'a root without the namespace': ['\n<Application/>', /xmlns=.*no namespace/, '<Application'],
      'markup without a ribbon': [`<Application ${NAMESPACES}/>`, /no <Ribbon>/, '<Application'],
      'Office markup': ['<customUI xmlns="urn:office"/>', /Office customUI.*not read yet/, '<customUI'],
      'an HTML page': ['<!DOCTYPE html><p>Not found', /HTML page/, '<!DOCTYPE'],
      'nesting beyond 64 levels': [`${'<a>'.repeat(64)}<b>`, /64 levels/, '<b>'],
    };
    for (const [name, [text, message, place]] of Object.entries(cases)) {
      it(`${name}, saying what and where`, () => {
        const { definition, diagnostics } = parseMarkup(text);
        expect(definition).toBeUndefined();
        expect(diagnostics[0].message).toMatch(message);
        expect(pointedAt(text, diagnostics[0]).slice(0, place.length)).toBe(place);
      });
    }
  });

  it('reports what the schema forbids at its line and column, and keeps the rest', () => {
    const text = markup({
      controls: '\n  <Buton #A/>\n  <Button #B\n   Colour="red"/>\n <Tab/><ComboBox #C IsEditable="no"/>',
    });
    const places = faults(text).map((fault) => pointedAt(text, fault).match(/^<?\w+/)[0]);
    expect(places).toStrictEqual(['<Buton', 'Colour', '<Tab', 'IsEditable']);
    expect(parseMarkup(text).definition.tabs[0].groups[0].controls).toStrictEqual([
      { type: 'button', command: 'B' },
      { type: 'comboBox', command: 'C' },
    ]);
  });

  describe("gives the Windows compiler's code for", () => {
    const policy = (content: string) => ({
      groups: `<Tab.ScalingPolicy><ScalingPolicy>${content}</ScalingPolicy></Tab.ScalingPolicy><Group #G SizeDefinition="TwoButtons">${buttons(2)}</Group>`,
    });
    const cases = {
      'a shared id': ['SC1044', { commands: { Home: 'Id="5"', Main: 'Id="5"' } }],
      'a shared symbol': ['SC1043', { commands: { Home: 'Symbol="S"', Main: 'Symbol="S"' } }],
      'a property given twice': ['SC1040', { commands: { Home: '<Command.Name>Other</Command.Name>' } }],
      'an undeclared command': ['SC2001', { controls: '<Button CommandName="nowhere"/>' }],
      'one command on unlike controls': ['SC1039', { controls: '<Button #A/><Spinner #A/>' }],
      'modes on a control of a group': ['SC1037', { controls: '<Button #A ApplicationModes="1"/>' }],
      'a split button with nothing to run': ['SC1065', { controls: '<SplitButton #A/>' }],
      'an unknown template': ['SC1010', { groups: '<Group #G SizeDefinition="Nope"/>' }],
      'too few controls': [
        'SC1027',
        { groups: `<Group #G SizeDefinition="TwoButtons">${buttons(1)}</Group>` },
      ],
      'too many controls': [
        'SC1032',
        { groups: `<Group #G SizeDefinition="TwoButtons">${buttons(3)}</Group>` },
      ],
      'the wrong kind of control': [
        'SC1045',
        { groups: '<Group #G SizeDefinition="OneButton"><Spinner #S/></Group>' },
      ],
      'a control in the wrong place': [
        'SC1046',
        {
          groups: `<Group #G SizeDefinition="ThreeButtonsAndOneCheckBox"><CheckBox #C/>${buttons(3)}</Group>`,
        },
      ],
      'a template without its special control': [
        'SC1025',
        { groups: `<Group #G SizeDefinition="OneInRibbonGallery">${buttons(1)}</Group>` },
      ],
      'a second font control': [
        'SC1033',
        { groups: '<Group #G SizeDefinition="OneFontControl"><FontControl #A/><FontControl #B/></Group>' },
      ],
      'a row that is too short': [
        'SC1031',
        { groups: '<Group #G SizeDefinition="ButtonGroupsAndInputs"><ControlGroup/><ControlGroup/></Group>' },
      ],
      'a template that names a control it lacks': [
        'SC1012',
        {
          groups:
            '<Group #G><SizeDefinition><ControlNameMap><ControlNameDefinition Name="a"/></ControlNameMap><GroupSizeDefinition Size="Large"><ControlSizeDefinition ControlName="b"/></GroupSizeDefinition></SizeDefinition><Button #A/></Group>',
        },
      ],
      'a step for an unknown group': ['SC1024', policy('<Scale Group="X" Size="Popup"/>')],
      'a step to a size that the template lacks': ['SC1022', policy('<Scale Group="G" Size="Small"/>')],
      'steps that grow': [
        'SC1023',
        policy('<Scale Group="G" Size="Popup"/><Scale Group="G" Size="Medium"/>'),
      ],
      'fonts of one command that disagree': [
        'SC1069',
        { controls: '<FontControl #F/><FontControl #F MinimumFontSize="4"/>' },
      ],
      'a shared resource id': [
        'SC2006',
        {
          commands: {
            Home: '<Command.SmallImages><Image Id="9">a</Image><Image Id="9">b</Image></Command.SmallImages>',
          },
        },
      ],
      'a control that grows as its group shrinks': [
        'SC1000',
        {
          controls:
            '<SizeDefinition><GroupSizeDefinition><ControlSizeDefinition/></GroupSizeDefinition><GroupSizeDefinition Size="Small"><ControlSizeDefinition ImageSize="Large"/></GroupSizeDefinition></SizeDefinition><Button #A/>',
        },
      ],
      'a font attribute against its type': [
        'SC1035',
        { controls: '<FontControl #F IsHighlightButtonVisible="true"/>' },
      ],
    };
    for (const [name, [code, parts]] of Object.entries(cases))
      it(name, () => expect(codes(parts)).toStrictEqual([code]));
  });

  it('survives any damage to a file, and what it reads survives writing', () => {
    const text = fixture('every-element.xml');
    const lines = text.split('\n');
    const line = fc.nat(lines.length - 1);
    const damage = fc.oneof(
      fc
        .tuple(fc.nat(text.length), fc.nat(12), fc.string({ maxLength: 4 }))
        .map(([at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut)),
      fc.tuple(line, line).map(([from, to]) => lines.toSpliced(to, 0, lines[from]).join('\n')),
      line.map((at) => lines.toSpliced(at, 1).join('\n')),
    );
    fc.assert(
      fc.property(damage, (damaged) => {
        const { definition, diagnostics } = parseMarkup(damaged);
        expect(diagnostics.map(({ code }) => code)).not.toContain('SC1100');
        if (definition) expect(parseMarkup(serializeMarkup(definition)).definition).toStrictEqual(definition);
        else expect(diagnostics[0].severity).toBe('error');
      }),
      { seed: 2009, numRuns: 600 },
    );
  });
});

describe('serializeMarkup', () => {
  it('keeps any text as text', () => {
    const label = '<b> & "quoted"\n\tline 😀 ';
    expect(
      parseMarkup(serializeMarkup({ commands: [{ name: 'a', label }] })).definition.commands[0].label,
    ).toBe(label);
  });

  it('spells out the shorthands of a hand-written definition', () => {
    const text = serializeMarkup({
      commands: [{ name: 'a', smallImages: 'a.png' }],
      applicationMenu: { items: [{ type: 'button', command: 'a' }] },
    });
    expect(faults(text)).toStrictEqual([]);
    expect(text).toMatch(/<Image Source="a.png"\/>[^]*<MenuGroup>\s*<Button CommandName="a"\/>/);
  });

  it('refuses what markup cannot hold, rather than drop it', () => {
    expect(() => serializeMarkup({ commands: [{ name: 'not a name' }] })).toThrow(
      /Name of <Command>.*"not a name"/,
    );
    expect(() => serializeMarkup({ applicationMenu: { items: [{ type: 'spinner' }] } })).toThrow(
      /spinner in <MenuGroup>/,
    );
  });
});
