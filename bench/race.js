// What every contestant is put through. A contestant is a file in contestants/ that exports mount(container, input),
// selectTab(index) and setAllEnabled(on), each of which may return a promise. The input is the spec of page/spec.js,
// or what its prepare(spec) makes of that before the clock starts.
import { gzippedKB } from './bundle.js';
import { openProbe, VIEWPORT } from './probe.js';

const USUAL_TABS = 8;
const LARGE_TABS = 80;
const ICONS_ON_A_TAB = 36;
const RESIZE_STEPS = 120;

export const addContestant = (site, name) =>
  site.addPage(
    name,
    `contestants/${name}.js`,
    "import { expose } from '/page/expose.js'; expose(main, Number(location.search.slice(1)));",
  );

/** An action's cost. It counts only if the tab is then in the state that the action should bring. */
async function step(probe, method, argument, tab, expected) {
  const cost = await probe.cost(method, argument);
  const state = await probe.call('state', tab);
  if (state !== expected) throw new Error(`After ${method}, tab ${tab} is ${state}, not ${expected}.`);
  const icons = await probe.call('iconCount', tab);
  if (icons !== ICONS_ON_A_TAB) throw new Error(`After ${method}, tab ${tab} shows ${icons} of its icons.`);
  return cost;
}

/** From 1600 to 400 px and back, in steps of 20. */
async function meanResizeCost(probe) {
  const start = await probe.cpu();
  for (let at = 1; at <= RESIZE_STEPS; at++) {
    await probe.page.setViewportSize({ ...VIEWPORT, width: 400 + Math.abs(RESIZE_STEPS / 2 - at) * 20 });
    await probe.call('painted');
    await probe.call('painted');
  }
  return ((await probe.cpu()) - start) / RESIZE_STEPS;
}

/** One run. It calls `record(figure, value)` for each sample. */
export async function race(browser, site, url, record, screenshot) {
  const probe = await openProbe(browser, `${url}?${USUAL_TABS}`);
  record('mount', await step(probe, 'mount', null, 0, 'enabled'));
  record('heap', (await probe.memory()).heap);
  const own = probe.requests.filter(
    (request) => request.startsWith('http') && !/\/page\/|\/icons\/|\.html/.test(request),
  );
  record(
    'fetched',
    own.reduce((sum, request) => sum + gzippedKB(site.contentOf(request)), 0),
  );
  if (screenshot) await probe.page.screenshot({ path: screenshot });

  for (const tab of [1, 2, 3]) record('firstSwitch', await step(probe, 'selectTab', tab, tab, 'enabled'));
  for (const tab of [1, 2, 0]) record('switchBack', await step(probe, 'selectTab', tab, tab, 'enabled'));
  record('disable', await step(probe, 'setAllEnabled', false, 0, 'disabled'));
  await step(probe, 'setAllEnabled', true, 0, 'enabled');
  record('resize', await meanResizeCost(probe));
  await probe.close();

  const large = await openProbe(browser, `${url}?${LARGE_TABS}`);
  record('largeMount', await step(large, 'mount', null, 0, 'enabled'));
  await large.close();
}
