import { parseMarkup } from 'ui-ribbon/markup';
import { describe, expect, it } from 'vitest';
import { markup } from '../../support/markup.js';

describe('markup near the limits', () => {
  it('keeps errors before warnings, and warnings before remarks', () => {
    const undeclared = `<Group>${'<Button CommandName="absent"/>'.repeat(4000)}</Group>`;
    const { diagnostics } = parseMarkup(
      markup({ groups: `${'<Group/>'.repeat(6000)}${undeclared}<Group SizeDefinition="None"/>` }),
    );
    const count = (wanted: string) => diagnostics.filter(({ severity }) => severity === wanted).length;
    expect(['error', 'warning', 'info'].map(count)).toStrictEqual([1, 4000, 999]);
  });

  it('is read with 250,000 elements, and refused with one more', () => {
    const spare = 250_000 - markup({}).match(/<\w/g).length;
    const withElements = (count: number) =>
      parseMarkup(markup({ controls: `<a>${'<a/>'.repeat(count - 1)}</a>` }));
    expect(withElements(spare).definition).toBeInstanceOf(Object);
    const { definition, diagnostics } = withElements(spare + 1);
    expect([definition, diagnostics.map(({ code }) => code)]).toStrictEqual([undefined, ['UR1001']]);
  });

  it('is not quoted at full length in a message', () => {
    const [{ message }] = parseMarkup(
      markup({ groups: `<Group SizeDefinition="${'x'.repeat(9000)}"/>` }),
    ).diagnostics;
    expect(message).toMatch(/^A group cannot use the template "x{1,400}…x{1,400}": there is none/);
  });

  it('has every reference and line end of a long text resolved', () => {
    for (let shift = 0; shift < 12; shift++) {
      const start = '-'.repeat(shift);
      const label = `LabelTitle="${start}${'&#x41;&lt;\r\n'.repeat(12_000)}"`;
      const [command] = parseMarkup(markup({ commands: { Home: label } })).definition.commands;
      expect(command.label === start + 'A< '.repeat(12_000)).toBe(true);
    }
  });
});
