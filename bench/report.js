import { SIZE_BUDGETS } from './budgets.js';

const table = (rows) =>
  [rows[0], rows[0].map(() => '---'), ...rows.slice(1)].map((row) => `| ${row.join(' | ')} |`).join('\n');

const judged = (text, value, target) => (value <= target ? text : `${text} **missed**`);

const overFloor = (key) => (own, floor) => [own[key] / floor[key], `${own[key].toFixed(1)} ms`];

const RACE_ROWS = [
  ['Mount', 5, overFloor('mount')],
  ['First switch to a tab', 2.5, overFloor('firstSwitch')],
  ['Switch back', 1.4, overFloor('switchBack')],
  ['Disable every command', 2, overFloor('disable')],
  ['Resize step, mean', 1.5, overFloor('resize')],
  ['Mount, large over usual', 1.5, (own) => [own.largeMount / own.mount, `${own.largeMount.toFixed(1)} ms`]],
  ['Heap after mount, MB above plain HTML', 2, (own, floor) => [own.heap - floor.heap]],
  ['Gzipped kB fetched before the first paint', SIZE_BUDGETS.firstPaint, (own) => [own.fetched]],
];

/** `results` has each contestant's medians by name. */
export function raceTable(results) {
  const names = Object.keys(results);
  const rows = RACE_ROWS.map(([label, target, read]) => [
    label,
    target,
    ...names.map((name) => {
      const [value, detail] = read(results[name], results.floor);
      const text = value.toFixed(value < 10 ? 2 : 1) + (detail ? ` (${detail})` : '');
      return name.startsWith('ui-ribbon') ? judged(text, value, target) : text;
    }),
  ]);
  return table([['', 'Target', ...names], ...rows]);
}

const COLD_ROWS = [
  ['Script files', 6, 'scripts', 0],
  ['Of those, fetched after the markup came', 0, 'lateScripts', 0],
  ['Layout shift', 0.02, 'shift', 3],
  ['Drawn after, ms', undefined, 'drawnAt', 0],
];

/** `results` has each page's medians by name. */
export function coldStartTable(results) {
  const rows = COLD_ROWS.map(([label, target, key, digits]) => [
    label,
    target ?? '',
    ...Object.values(results).map((page) => judged(page[key].toFixed(digits), page[key], target ?? Infinity)),
  ]);
  return table([['Cold start', 'Target', ...Object.keys(results)], ...rows]);
}

export function soloTable(figures) {
  const { parse, domParser, mount, addControl, elements, shortGallery, longGallery, before, after } = figures;
  const ms = (...times) => ` (${times.map((time) => time.toFixed(2)).join(' and ')} ms)`;
  const row = (label, target, value, digits, detail = '') => [
    label,
    target,
    judged(value.toFixed(digits) + detail, value, target),
  ];
  return table([
    ['', 'Target', 'ui-ribbon'],
    row('`dist/standalone.js`, gzipped kB', SIZE_BUDGETS.standalone, figures.standalone, 1),
    row('Parsing, over `DOMParser`', 2, parse / domParser, 2, ms(parse, domParser)),
    row('Parsing ten times the markup', 12, figures.parseGrowth, 1),
    row('Invalidating all with no change, ms', 1, figures.invalidate, 2),
    row('DOM mutations from that', 0, figures.mutations, 0),
    row('Add one control, over mount', 0.2, addControl / mount, 2, ms(addControl, mount)),
    row('Mount as elements, over a definition', 1.3, elements / mount, 2, ms(elements, mount)),
    row('Opening 10,000 items, over 100', 1.5, longGallery / shortGallery, 2, ms(longGallery, shortGallery)),
    row('Heap left by 200 mounts, MB', 0.1, after.heap - before.heap, 3),
    row('Nodes left', 0, after.nodes - before.nodes, 0),
    row('Listeners left', 0, after.listeners - before.listeners, 0),
  ]);
}
