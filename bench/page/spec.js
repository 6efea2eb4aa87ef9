const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const KINDS = { Big: 'large', Cut: 'small', Add: 'small', Pin: 'toggle', Pick: 'dropdown', Run: 'split' };

/** `tabs` x 6 groups x 6 controls. Every label is unique, so the runner can check what is on screen. */
export function makeSpec(tabs) {
  return {
    iconClass: 'ico', // a plain coloured square, styled by the page
    tabs: times(tabs, (t) => ({
      id: `t${t}`,
      label: `Tab ${t}`,
      groups: times(6, (g) => ({
        id: `t${t}g${g}`,
        label: `Group ${t}.${g}`,
        controls: Object.entries(KINDS).map(([name, kind], c) => ({
          id: `t${t}g${g}c${c}`,
          kind,
          label: `${name} ${t}.${g}`,
          items: kind === 'dropdown' || kind === 'split' ? times(8, (i) => `Item ${i}`) : undefined,
        })),
      })),
    })),
  };
}
