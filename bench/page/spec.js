const icons = await (await fetch('/page/icons.json')).json();

const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

const KINDS = { Big: 'large', Cut: 'small', Add: 'small', Pin: 'toggle', Pick: 'dropdown', Run: 'split' };

/**
 * `tabs` x 6 groups x 6 controls. Every label is unique, so the runner can check what is on screen. Every control has
 * an icon of its own, as `{ url, svg }`; only the large ribbon's later tabs repeat any.
 */
export function makeSpec(tabs) {
  const taken = { small: 0, large: 0 };
  const nextIcon = (size) => icons[size][taken[size]++ % icons[size].length];
  return {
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
          icon: nextIcon(kind === 'large' ? 'large' : 'small'),
          items: kind === 'dropdown' || kind === 'split' ? times(8, (i) => `Item ${i}`) : undefined,
        })),
      })),
    })),
  };
}
