import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GROUP_SIZES } from '../../../src/definition/sizes.js';
import { chooseForms, planClassic, planSimplified } from '../../../src/layout/scaling.js';

const size = fc.constantFrom(...GROUP_SIZES);
/** Smaller sizes are not always narrower, just as in real ribbons. */
const widthsBySize = fc.array(
  fc
    .uniqueArray(fc.integer({ min: 20, max: 400 }), { minLength: 1, maxLength: 3 })
    .map((widths) => widths.toSorted((a, b) => b - a)),
  { minLength: 4, maxLength: 4 },
);
const tabs = fc.record({
  groups: fc.array(
    fc.record({ sizes: fc.subarray(['large', 'medium', 'small'], { minLength: 1 }), widths: widthsBySize }),
    { minLength: 1, maxLength: 7 },
  ),
  idealSizes: fc.array(fc.record({ group: fc.nat(7), size }), { maxLength: 4 }),
  steps: fc.array(fc.record({ group: fc.nat(7), size }), { maxLength: 15 }),
  isSimplified: fc.boolean(),
});

/** The layout at each width, from wider than the tab down to nothing. */
function sweep({ groups, idealSizes, steps, isSimplified }) {
  const scalable = groups.map(({ sizes }, index) => ({ sizes, isNamedBy: (scale) => scale.group === index }));
  const plan = isSimplified ? planSimplified(scalable) : planClassic(scalable, { idealSizes, steps });
  const widths = (group, at) => groups[group].widths[GROUP_SIZES.indexOf(at)];
  const layouts = Array.from({ length: 2801 }, (_, narrowed) => {
    const available = 2800 - narrowed;
    const { forms, range } = chooseForms(plan, widths, available);
    const each = forms.map((form, group) => widths(group, form.size)[form.shed]);
    return { available, forms, range, each, total: each.reduce((a, b) => a + b) };
  });
  return { plan, layouts };
}

/** A sweep is slow, and with one seed every test meets the same tabs. */
const sweeps = new Map();
function sweepOnce(tab) {
  const key = JSON.stringify(tab);
  if (!sweeps.has(key)) sweeps.set(key, sweep(tab));
  return sweeps.get(key);
}

const always = (check) =>
  fc.assert(
    fc.property(tabs, (tab) => check(sweepOnce(tab))),
    { seed: 320, numRuns: 60 },
  );

describe('scaling', () => {
  it('starts from the ideal sizes, and picks the widest of its layouts that fits', () => {
    always(({ plan, layouts }) => {
      expect(layouts[0].forms).toStrictEqual(plan.start.map((start) => ({ size: start, shed: 0 })));
      const totals = [...new Set(layouts.map(({ total }) => total))];
      return layouts.every(
        ({ available, total }) =>
          total === Math.max(Math.min(...totals), ...totals.filter((other) => other <= available)),
      );
    });
  });

  it('says between which widths a layout holds', () => {
    always(({ layouts }) =>
      layouts.slice(1).every(({ available, forms, range: [least, most] }, at) => {
        const isSame = JSON.stringify(forms) === JSON.stringify(layouts[at].forms);
        return available >= least && available < most && (isSame || available + 1 >= most);
      }),
    );
  });

  it('never makes a group wider, or larger in size, as the width falls', () => {
    const rank = (form) => GROUP_SIZES.indexOf(form.size);
    always(({ layouts }) =>
      layouts
        .slice(1)
        .every(({ forms, each }, at) =>
          forms.every(
            (form, group) =>
              each[group] <= layouts[at].each[group] && rank(form) >= rank(layouts[at].forms[group]),
          ),
        ),
    );
  });
});
