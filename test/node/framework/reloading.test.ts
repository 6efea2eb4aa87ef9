import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { reconcile } from '../../../src/definition/reconcile.js';
import { validateDefinition } from '../../../src/definition/validate.js';
import { anyRibbon } from '../../support/any-ribbon.js';
import { definitionOf, loaded } from '../../support/model.js';

const copyOf = (source) => validateDefinition(source).definition;
const button = (command?) => ({ type: 'button', command });

describe('reconciling', () => {
  it('makes any definition equal to any other, and then finds nothing to change', () => {
    const property = fc.property(anyRibbon, anyRibbon, (first, second) => {
      const current = copyOf(first);
      reconcile(current, copyOf(second));
      expect(current).toStrictEqual(copyOf(second));
      expect(reconcile(current, copyOf(second)).size).toBe(0);
    });
    fc.assert(property, { seed: 16, numRuns: 300 });
  });

  it('reports a changed part and those around it, outermost first', () => {
    const current = copyOf(definitionOf(button('Cut'), { type: 'comboBox', command: 'Zoom' }));
    const changed = reconcile(
      current,
      copyOf(definitionOf(button('Cut'), { type: 'comboBox', command: 'Zoom', isEditable: false })),
    );
    const [tab] = current.tabs;
    expect([...changed]).toEqual([current, tab, tab.groups[0], tab.groups[0].controls[1]]);
  });
});

describe('a second load', () => {
  const idsIn = ({ model }) =>
    model.definition.tabs[0].groups[0].controls.map((use) => model.commandOf(use).command.id);

  it('keeps automatic ids, of named and unnamed controls, and gives out none that was in use', async () => {
    const ribbon = await loaded(definitionOf(button('Cut'), button(), button('Copy')));
    const [cut, unnamed, copy] = idsIn(ribbon);
    await ribbon.framework.loadUI(definitionOf(button('New'), button('Copy'), button()));
    const [added, ...kept] = idsIn(ribbon);
    expect(kept).toEqual([copy, unnamed]);
    expect([cut, ...kept]).not.toContain(added);
  });

  it('lets an explicit id go before an automatic one', async () => {
    const ribbon = await loaded(definitionOf(button('Cut')));
    const [id] = idsIn(ribbon);
    await ribbon.framework.loadUI({
      commands: [{ name: 'New', id }],
      ...definitionOf(button('Cut'), button('New')),
    });
    expect(idsIn(ribbon).map((each) => each === id)).toEqual([false, true]);
  });
});
