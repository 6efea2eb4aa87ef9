import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { GROUP_SIZES } from '../../../src/definition/sizes.js';
import { chooseForms } from '../../../src/layout/choose-forms.js';
import { chooseOverflow } from '../../../src/layout/choose-overflow.js';
import { planClassic, planSimplified } from '../../../src/layout/scaling.js';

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
  it('starts from the ideal sizes, and fits wherever any of its layouts would', () => {
    always(({ plan, layouts }) => {
      expect(layouts[0].forms).toStrictEqual(plan.start.map((start) => ({ size: start, shed: 0 })));
      const narrowest = layouts.at(-1).total;
      return layouts.every(({ available, total }) => total <= Math.max(available, narrowest));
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

  it('makes no group wider, or larger in size, as the width falls, until one collapses', () => {
    const rank = (form) => GROUP_SIZES.indexOf(form.size);
    always(({ layouts }) =>
      layouts
        .slice(
          1,
          layouts.findIndex(({ forms }) => forms.some(({ size }) => size === 'popup')),
        )
        .every(({ forms, each }, at) =>
          forms.every(
            (form, group) =>
              each[group] <= layouts[at].each[group] && rank(form) >= rank(layouts[at].forms[group]),
          ),
        ),
    );
  });
});

describe('room that a collapse leaves over', () => {
  const choose = (widths: number[][], available: number, steps = []) => {
    const groups = widths.map((_own, at) => ({
      sizes: ['large', 'medium', 'small'],
      isNamedBy: (scale) => scale.group === at,
    }));
    const widthOf = (group, size) => [widths[group][GROUP_SIZES.indexOf(size)]];
    return chooseForms(planClassic(groups, { steps }), widthOf, available)
      .forms.map(({ size }) => size[0])
      .join('');
  };
  const NARROW = [120, 100, 80, 50];
  const WIDE = [600, 600, 600, 50];

  it('goes to the groups that had collapsed or shrunk before', () => {
    expect(choose([WIDE, NARROW, NARROW], 700)).toBe('lpp');
    expect(choose([WIDE, NARROW, NARROW], 699)).toBe('pll');
    expect(choose([WIDE, NARROW, NARROW], 215)).toBe('pss');
  });

  it('lets a declared collapse stand unless it leaves a third of the row blank', () => {
    const steps = [{ group: 0, size: 'popup' }];
    expect(choose([NARROW, NARROW], 239, steps)).toBe('pl');
    expect(choose([[600, 400, 200, 50], NARROW], 700, steps)).toBe('ml');
  });
});

describe('the overflow of the single line', () => {
  const group = (...items: number[][]) => ({
    width: items.reduce((sum, [width]) => sum + width, 10),
    items: items.map(([width, priority = 0]) => ({ width, priority })),
  });

  it('takes the last first, and the lowest priority before that, whatever its group', () => {
    expect(chooseOverflow([group([30], [30]), group([30], [30])], 110)).toStrictEqual([[], [1]]);
    expect(chooseOverflow([group([30], [30]), group([30], [30, 1])], 80)).toStrictEqual([[1], [0]]);
  });

  it('leaves the room of a wide item to narrower ones', () => {
    expect(chooseOverflow([group([30], [200], [30])], 100)).toStrictEqual([[1]]);
  });
});
