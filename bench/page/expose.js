// Runs in the page, outside the contestant's bundle.
import { painted, walk } from './dom.js';
import { makeSpec } from './spec.js';

export function expose(contestant, tabs) {
  const spec = makeSpec(tabs);
  const input = contestant.prepare?.(spec) ?? spec;
  const inOneFrame = (action) => async (argument) => {
    // Always start at the same point of a frame.
    await painted();
    await action(argument);
    await painted();
  };
  window.bench = {
    painted,
    mount: inOneFrame(() => contestant.mount(document.querySelector('main'), input)),
    selectTab: inOneFrame((at) => contestant.selectTab(at)),
    setAllEnabled: inOneFrame((on) => contestant.setAllEnabled(on)),
    /** How many of a tab's icons are on screen. */
    iconCount(tab) {
      const shown = [...walk(document.body)].filter(
        (node) => node.localName === 'path' && node.checkVisibility(),
      );
      const outlines = shown.map((path) => path.getAttribute('d'));
      const controls = spec.tabs[tab].groups.flatMap((group) => group.controls);
      return controls.filter(({ icon }) => outlines.some((outline) => icon.svg.includes(`"${outline}"`)))
        .length;
    },
    /** Whether the first button of a tab is on screen, and whether it is disabled. */
    state(tab) {
      const { label } = spec.tabs[tab].groups[0].controls[0];
      for (const node of walk(document.body)) {
        if (node.nodeType !== Node.TEXT_NODE || node.data.replace(/\s+/g, ' ').trim() !== label) continue;
        const element = node.parentElement ?? node.parentNode.host;
        if (!element.checkVisibility({ visibilityProperty: true })) continue;
        return element.closest('[disabled], [aria-disabled=true]') ? 'disabled' : 'enabled';
      }
      return 'hidden';
    },
  };
}
