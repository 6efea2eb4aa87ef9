// Runs axe on every story of the built Storybook, as it is and with each of its popups open.
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { fromRoot } from './alias.js';
import { launchOptions } from './browser.js';

const folder = fromRoot('storybook-static');
/** @type {{ entries: Record<string, { id: string, type: string }> }} */
const { entries } = JSON.parse(readFileSync(`${folder}/index.json`, 'utf8'));
const stories = Object.values(entries).filter(({ type }) => type === 'story');
const checker = buildSync({
  entryPoints: [fromRoot('scripts/corpus/popups.ts')],
  bundle: true,
  globalName: 'checker',
  write: false,
}).outputFiles[0]?.text;

const server = await preview({
  configFile: false,
  logLevel: 'error',
  build: { outDir: folder },
  preview: { host: '127.0.0.1' },
});
const browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1200, height: 900 } });
const page = await browser.newPage();
let failed = 0;
for (const { id } of stories) {
  try {
    // The add-on's own run of axe would collide with this one.
    await page.goto(`${server.resolvedUrls?.local[0]}iframe.html?id=${id}&globals=a11y.manual:!true`);
    await page.waitForSelector('>>> [part=tab-row]', { visible: true });
    await page.evaluate(`${checker}; checker.auditWithPopups(document.querySelector('ui-ribbon'))`);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${id}: ${/** @type {Error} */ (error).message}`);
  }
}
await browser.close();
await server.close();
console.log(`stories: ${stories.length - failed} passed, ${failed} failed`);
process.exitCode = failed || stories.length === 0 ? 1 : 0;
