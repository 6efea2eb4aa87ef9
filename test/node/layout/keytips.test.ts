import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { assignKeytips, quickAccessKeytip } from '../../../src/layout/keytips.js';

const assign = (...wanted: string[]) =>
  assignKeytips(
    wanted.map((keytip) => ({ keytip: keytip.replace('*', ''), isGroup: keytip.includes('*') })),
  ).join(' ');

describe('assigning keytips', () => {
  it('gives Y to a command without one, and numbers those that clash, in order', () => {
    expect(assign('c', '')).toBe('C Y');
    expect(assign('F', '', 'F', '')).toBe('F1 Y1 F2 Y2');
    expect(assign('A', 'AB', 'A1')).toBe('A2 AB A1');
    expect(assign(...Array(10).fill(''))).toMatch(/^Y01 Y02 .* Y10$/);
  });

  it("keeps a group's only if it begins with Z", () => {
    expect(assign('*ZC', '*P', '*')).toBe('ZC Z1 Z2');
  });

  it('counts the Quick Access Toolbar up to 9, down from 09, then in letters', () => {
    expect([0, 8, 9, 17, 18, 19].map(quickAccessKeytip)).toStrictEqual(['1', '9', '09', '01', '0A', '0B']);
  });

  it('never lets one equal or begin another', () => {
    const wish = fc.record({
      keytip: fc.string({ unit: fc.constantFrom(...'AYZ012'), maxLength: 3 }),
      isGroup: fc.boolean(),
    });
    fc.assert(
      fc.property(fc.array(wish, { maxLength: 40, size: 'max' }), (wishes) => {
        const keytips = assignKeytips(wishes);
        return keytips.every(
          (one, at) => one && keytips.every((other, place) => at === place || !other.startsWith(one)),
        );
      }),
      { seed: 18, numRuns: 400 },
    );
  });
});
