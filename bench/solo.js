import { readFileSync } from 'node:fs';
import { standaloneKB } from './bundle.js';
import { median } from './page/median.js';
import { openProbe } from './probe.js';

const LEAK_ROUNDS = 200;
/** Templates, style sheets and compiled code are made once and kept, so they come before the baseline. */
const WARM_ROUNDS = 200;

/** Timed as in the race: main-thread CPU in a fresh page, through the painted frame until the page is quiet. */
async function measureLoads(browser, site, runs) {
  const definitionUrl = await site.addPage('add-control', 'page/add-control.js', 'window.bench = main;');
  const elementsUrl = await site.addPage('elements', 'page/elements.js', 'window.bench = main;');
  const [mounts, additions, elementMounts] = [[], [], []];
  for (let run = 0; run < runs; run++) {
    const withDefinition = await openProbe(browser, definitionUrl);
    mounts.push(await withDefinition.cost('mount'));
    additions.push(await withDefinition.cost('addControl'));
    if (!(await withDefinition.call('isAdded'))) throw new Error('The added button is not on screen.');
    await withDefinition.close();

    const withElements = await openProbe(browser, elementsUrl);
    elementMounts.push(await withElements.cost('mount'));
    if (!(await withElements.call('isMounted'))) throw new Error('The elements drew no ribbon.');
    await withElements.close();
  }
  return { mount: median(mounts), addControl: median(additions), elements: median(elementMounts) };
}

/** Runs the measurements of page/solo.js, each in a page of its own. */
export async function measureSolo(browser, site, markupFile, runs) {
  const url = await site.addPage('solo', 'page/solo.js', 'window.bench = main;');
  const figures = { standalone: standaloneKB(), ...(await measureLoads(browser, site, runs)) };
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
