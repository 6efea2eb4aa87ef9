import axe from 'axe-core';
import { ensure, shown } from './dom.js';

/** Runs every rule of axe, with WCAG 2.2's, on one part of the page. */
export async function audit(scope: Element, what: string): Promise<void> {
  // Contrast is judged on the colours that a popup ends with.
  for (const popup of shown(document.body, ':popover-open'))
    for (const fade of popup.getAnimations()) fade.finish();
  const { violations } = await axe.run(scope, {
    rules: { 'target-size': { enabled: true } },
    resultTypes: ['violations'],
  });
  const faults = violations.map(
    ({ id, nodes }) => `${id} at ${nodes[0]?.html.slice(0, 160)} ${nodes[0]?.failureSummary}`,
  );
  ensure(faults.length === 0, `In ${what}, axe found: ${faults.join('\n')}`);
}
