// Loads a folder of real markup files in a browser and compares them with its expected.json.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../browser.js';
import { serveCorpus } from './server.js';

const [folder, only = ''] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:corpus -- FOLDER [PART-OF-A-PATH]');
  process.exit(2);
}

/** @type {Record<string, { tabs: number, contextualTabs: number }>} */
const expected = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
const server = await serveCorpus(folder);
const browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1920, height: 1080 } });
const page = await browser.newPage();
/** @type {unknown[]} */
const exceptions = [];
page.on('pageerror', (error) => exceptions.push(error));
await page.goto(server.url);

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
  const { summary, definition, rewritten, tabs, menus, layouts } = await check();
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
console.log(`corpus: ${files.length - failed} passed, ${failed} failed`);
process.exitCode = failed || files.length === 0 ? 1 : 0;
