// Loads a folder of real markup files in a browser and compares them with its expected.json.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../browser.js';
import { serveCorpus } from './server.js';

const DESKTOP = { width: 1920, height: 1080 };
const PHONE = { width: 360, height: 640 };
/** Of the rows with a collapsed group, fewer than this share may be more than a third blank. */
const MOST_WASTEFUL_ROWS = 1 / 20;

const [folder, only = ''] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:corpus -- FOLDER [PART-OF-A-PATH]');
  process.exit(2);
}

/** @type {Record<string, { tabs: number, contextualTabs: number }>} */
const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
const server = await serveCorpus(folder);
const browser = await launch({ ...(await launchOptions()), defaultViewport: DESKTOP });
const page = await browser.newPage();
const devtools = await page.createCDPSession();
/** @type {number[]} */
const blankShares = [];
/** @type {unknown[]} */
const exceptions = [];
page.on('pageerror', (error) => exceptions.push(error));
await page.goto(server.url);

/** @param {boolean} isPhone */
async function emulate(isPhone) {
  await page.setViewport(isPhone ? PHONE : DESKTOP);
  // Puppeteer's own switch for touch would load the page again.
  await devtools.send('Emulation.setTouchEmulationEnabled', { enabled: isPhone });
}

/**
 * @param {string} path
 * @param {{ tabs: number, contextualTabs: number }} wanted
 * @returns {Promise<string>} what was done
 */
async function checkFile(path, wanted) {
  const check = () =>
    /** @type {Promise<import('./page.js').Report>} */ (
      page.evaluate(`corpus.check(${JSON.stringify(path)})`)
    );
  if (path.startsWith('office/')) {
    await assert.rejects(check, /Office customUI.*not read yet/);
    return 'refused as Office customUI';
  }
  await emulate(false);
  const { summary, definition, rewritten, tabs, menus, layouts, ...report } = await check();
  blankShares.push(...report.blankShares);
  await emulate(true);
  await page.evaluate('corpus.checkOnPhone()');
  assert.deepEqual(summary, wanted);
  assert.deepEqual(rewritten, definition, 'Writing and reading it again changed the definition.');
  assert.equal(tabs, wanted.tabs + wanted.contextualTabs, 'Not every tab was shown.');
  assert.deepEqual(exceptions.splice(0), []);
  return `${tabs} tabs, ${menus} popups, ${layouts} layouts`;
}

const files = Object.entries(expected).filter(([path]) => path.includes(only));
let failed = 0;
for (const [path, wanted] of files) {
  try {
    console.log(`ok    ${path}: ${await checkFile(path, wanted)}`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${path}: ${/** @type {Error} */ (error).message}`);
  }
}
await browser.close();
server.close();
const wasteful = blankShares.filter((share) => share > 1 / 3).length;
const wastesRoom = wasteful > 0 && wasteful >= MOST_WASTEFUL_ROWS * blankShares.length;
console.log(
  `${wastesRoom ? 'FAIL' : 'ok  '}  ${wasteful} of ${blankShares.length} rows with a collapsed group are over a third blank`,
);
console.log(`corpus: ${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed || wastesRoom || files.length === 0 ? 1 : 0;
