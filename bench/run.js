// npm run bench -- [contestant ...] [--runs 7] [--markup FILE] [--shots FOLDER] [--only race|solo|cold]
// docs/performance.md has the method.
import { mkdirSync, readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { chromium } from 'playwright-core';
import { launchOptions } from '../scripts/browser.js';
import { fromBench } from './bundle.js';
import { measureColdStart } from './cold-start.js';
import { median } from './page/median.js';
import { addContestant, race } from './race.js';
import { coldStartTable, raceTable, soloTable } from './report.js';
import { startSite } from './site.js';
import { measureSolo } from './solo.js';

const text = { type: 'string' };
const { values: options, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { ...text, default: '7' }, markup: text, shots: text, only: text },
});

const contestants = readdirSync(fromBench('contestants')).flatMap(
  (file) => /^(.+)\.js$/.exec(file)?.[1] ?? [],
);
const unknown = positionals.find((name) => !contestants.includes(name));
if (unknown) throw new Error(`There is no contestant "${unknown}". There are: ${contestants.join(', ')}.`);

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

async function raceAll(browser, site) {
  const urls = {};
  for (const name of new Set([...(positionals.length ? positionals : contestants.toReversed()), 'floor'])) {
    urls[name] = await addContestant(site, name);
  }
  const samples = mapValues(urls, () => ({}));
  if (options.shots) mkdirSync(options.shots, { recursive: true });
  // Runs are interleaved, so that a busy moment hits every contestant alike.
  for (let run = 1; run <= Number(options.runs); run++) {
    console.error(`Run ${run} of ${options.runs}`);
    for (const [name, url] of Object.entries(urls)) {
      const record = (figure, value) => (samples[name][figure] ??= []).push(value);
      await race(
        browser,
        site,
        url,
        record,
        options.shots && run === 1 && join(options.shots, `${name}.png`),
      );
    }
  }
  return mapValues(samples, (figures) => mapValues(figures, median));
}

const site = await startSite();
const { executablePath, args } = await launchOptions();
const browser = await chromium.launch({
  executablePath,
  // Contestants stay on loopback.
  args: [...args, '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
});
try {
  console.log(`Chromium ${browser.version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  const runs = Number(options.runs);
  const wants = (part) => (options.only ?? part) === part;
  if (wants('race')) console.log(`${raceTable(await raceAll(browser, site))}\n`);
  if (wants('cold'))
    console.log(`${coldStartTable(await measureColdStart(browser, site, options.markup, runs))}\n`);
  if (wants('solo')) console.log(soloTable(await measureSolo(browser, site, options.markup, runs)));
} finally {
  await browser.close();
  site.close();
}
