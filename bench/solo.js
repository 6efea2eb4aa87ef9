import { readFileSync } from 'node:fs';
import { standaloneKB } from './bundle.js';
import { median } from './page/median.js';
import { openProbe } from './probe.js';

const LEAK_ROUNDS = 200;
/** Templates, style sheets and compiled code are made once and kept, so they come before the baseline. */
const WARM_ROUNDS = 200;

/** Timed as in the race: main-thread CPU in a fresh page, through the painted frame until the page is quiet. */
async function measureAdding(browser, site, runs) {
  const url = await site.addPage('add-control', 'page/add-control.js', 'window.bench = main;');
  const [mounts, additions] = [[], []];
  for (let run = 0; run < runs; run++) {
    const probe = await openProbe(browser, url);
    mounts.push(await probe.cost('mount'));
    additions.push(await probe.cost('addControl'));
    if (!(await probe.call('isAdded'))) throw new Error('The added button is not on screen.');
    await probe.close();
  }
  return { mount: median(mounts), addControl: median(additions) };
}

/** Runs the measurements of page/solo.js, each in a page of its own. */
export async function measureSolo(browser, site, markupFile, runs) {
  const url = await site.addPage('solo', 'page/solo.js', 'window.bench = main;');
  const figures = { standalone: standaloneKB(), ...(await measureAdding(browser, site, runs)) };
  const markup = markupFile ? [readFileSync(markupFile, 'utf8')] : [];
  for (const call of [['parsing', ...markup], ['parsingGrowth'], ['invalidating'], ['openingGalleries']]) {
    const probe = await openProbe(browser, url);
    Object.assign(figures, await probe.call(...call));
    await probe.close();
  }

  const probe = await openProbe(browser, url);
  await probe.call('mountAndDestroy', WARM_ROUNDS);
  const before = await probe.memory();
  await probe.call('mountAndDestroy', LEAK_ROUNDS);
  const after = await probe.memory();
  await probe.close();
  return { ...figures, before, after };
}
