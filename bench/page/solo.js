// The measurements that only ui-ribbon has an answer to. Times are in milliseconds.
import { ALL_COMMANDS, UIFramework } from 'ui-ribbon';
import { parseMarkup, serializeMarkup } from 'ui-ribbon/markup';
import { toDefinition } from './definition.js';
import { painted, walk } from './dom.js';
import { median } from './median.js';
import { makeSpec } from './spec.js';

export { painted };

const ROUNDS = 41;

async function timeOf(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median time of each piece of work. They take turns, so that noise hits all alike. */
async function medians(works, between = painted) {
  const samples = works.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, work] of works.entries()) {
      samples[at].push(await timeOf(work));
      await between();
    }
  }
  return samples.map(median);
}

async function mount(definition, handler) {
  const ribbon = document.querySelector('main').appendChild(document.createElement('ui-ribbon'));
  const framework = new UIFramework();
  framework.initialize(ribbon, { onCreateUICommand: () => handler });
  await framework.loadUI(definition);
  await painted();
  return { ribbon, framework };
}

const find = (root, selector) => [...walk(root.shadowRoot)].find((node) => node.matches?.(selector));

function parseWhole(text) {
  const { definition, diagnostics } = parseMarkup(text);
  if (!definition) throw new Error(diagnostics[0].message);
}

const markupOf = (tabs) => serializeMarkup(toDefinition(makeSpec(tabs), 'url'));

/** Without a text, it takes the usual ribbon's own markup. */
export async function parsing(text = markupOf(8)) {
  const [ours, browsers] = await medians([
    () => parseWhole(text),
    () => new DOMParser().parseFromString(text, 'application/xml'),
  ]);
  return { parse: ours, domParser: browsers };
}

/** The short text is parsed ten times a sample. Timed singly, its median would be a parse with no garbage collection. */
export async function parsingGrowth() {
  const [short, long] = [markupOf(8), markupOf(80)];
  const [tenShort, oneLong] = await medians([
    () => Array(10).fill(short).forEach(parseWhole),
    () => parseWhole(long),
  ]);
  return { parseGrowth: oneLong / (tenShort / 10) };
}

export async function invalidating() {
  const answers = { Enabled: true, BooleanValue: false };
  const { ribbon, framework } = await mount(toDefinition(makeSpec(8)), {
    updateProperty: (_, key) => answers[key],
  });
  for (const at of [1, 2, 3, 4, 5, 6, 7, 0]) {
    ribbon.selectedTab = `t${at}`;
    await painted();
  }
  let mutations = 0;
  const observer = new MutationObserver((records) => (mutations += records.length));
  for (const { shadowRoot } of [ribbon, ...walk(ribbon.shadowRoot)]) {
    if (shadowRoot)
      observer.observe(shadowRoot, { subtree: true, childList: true, attributes: true, characterData: true });
  }
  const [invalidate] = await medians([
    () => {
      framework.invalidateUICommand(ALL_COMMANDS);
      framework.flushPendingInvalidations();
    },
  ]);
  return { invalidate, mutations };
}

export async function openingGalleries() {
  const counts = [100, 10_000];
  const controls = counts.map((count) => ({ type: 'dropDownGallery', command: `g${count}` }));
  const { ribbon, framework } = await mount({ tabs: [{ groups: [{ controls }] }] });
  for (const count of counts) {
    const items = Array.from({ length: count }, (_, at) => ({ label: `Item ${at}` }));
    framework.setUICommandProperty(`g${count}`, 'ItemsSource', items);
  }
  await painted();
  const open = (count) => async () => {
    const gallery = find(ribbon, `[command=g${count}]`);
    find(gallery, 'button').click();
    // What it left to microtasks counts, and so does layout, which asking for a size brings up to date.
    await new Promise((done) => scheduler.postTask(done, { priority: 'user-blocking' }));
    if (!find(gallery, '[role=option]').offsetHeight) throw new Error('The gallery did not open.');
  };
  const close = async () => {
    dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape' }));
    await painted();
  };
  const [short, long] = await medians(counts.map(open), close);
  return { shortGallery: short, longGallery: long };
}

export async function mountAndDestroy(rounds) {
  for (let round = 0; round < rounds; round++) {
    const { ribbon, framework } = await mount(toDefinition(makeSpec(8)), {});
    find(ribbon, '[aria-haspopup]').click();
    await painted();
    framework.destroy();
    ribbon.remove();
  }
  await painted();
}
