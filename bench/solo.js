import { readFileSync } from 'node:fs';
import { standaloneKB } from './bundle.js';
import { openProbe } from './probe.js';

const LEAK_ROUNDS = 200;
/** Templates, style sheets and compiled code are made once and kept, so they come before the baseline. */
const WARM_ROUNDS = 200;

/** Runs the measurements of page/solo.js, each in a page of its own. */
export async function measureSolo(browser, site, markupFile) {
  const url = await site.addPage('solo', 'page/solo.js', 'window.bench = main;');
  const figures = { standalone: standaloneKB() };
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
