// Runs axe on every story of the built Storybook, and the code that its docs page shows in a blank page.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { fromRoot } from '../alias.js';
import { launchOptions } from '../browser.js';
import { blankProject } from './blank-page.js';
import { TOOLS } from './tools.js';

const LANGUAGES = ['HTML', 'React', 'XML'];
const [only = ''] = process.argv.slice(2);

const folder = fromRoot('storybook-static');
/** @type {{ entries: Record<string, { id: string, type: string, tags: string[] }> }} */
const { entries } = JSON.parse(readFileSync(`${folder}/index.json`, 'utf8'));
const stories = Object.values(entries).filter(
  ({ id, type, tags }) => type === 'story' && !tags.includes('manual') && id.includes(only),
);
const checker = buildSync({
  entryPoints: [fromRoot('scripts/stories/page.ts')],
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
const project = await blankProject();
const browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1200, height: 900 } });
const page = await browser.newPage();
/** @type {string[]} */
const complaints = [];
page.on('pageerror', (error) => complaints.push(String(error)));
page.on('console', (message) => {
  const isFavicon = message.location().url?.endsWith('/favicon.ico');
  if (message.type() === 'error' && !isFavicon) complaints.push(message.text());
});

/** The add-on's own run of axe would collide with this one. @param {string} id @param {string} viewMode */
const urlOf = (id, viewMode) =>
  `${server.resolvedUrls?.local[0]}iframe.html?id=${id}&viewMode=${viewMode}&globals=a11y.manual:!true`;

/**
 * Calls a function of page.ts on the first ribbon at an address.
 * @param {string} url
 * @param {string} name
 */
async function inspect(url, name) {
  await page.goto(url);
  await page.waitForSelector('>>> [role=tab]');
  return page.evaluate(`${checker}; checker.${name}(document.querySelector('ui-ribbon'))`);
}

/**
 * The code under a story on its docs page, in each language.
 * @param {string} id
 */
async function shownCode(id) {
  await page.goto(urlOf(id.replace(/--.*/, '--docs'), 'docs'));
  const tabs = `[data-story="${id}"] .code-tabs`;
  const shown = new Map();
  for (const language of LANGUAGES) {
    await page.locator(`${tabs} button::-p-text(${language})`).click();
    const code = await page.waitForSelector(`${tabs}[data-language=${language}] pre.prismjs`);
    shown.set(language, await code?.evaluate(({ textContent }) => textContent));
  }
  return shown;
}

/** @param {{ id: string, tags: string[] }} story */
async function checkStory({ id, tags }) {
  await inspect(urlOf(id, 'story'), 'auditWithPopups');
  if (tags.includes('autodocs')) {
    const wanted = await inspect(urlOf(id, 'story'), 'controlsOf');
    for (const [language, code] of await shownCode(id)) {
      const found = await inspect(project.paste(language, code), 'controlsOf');
      assert.deepEqual({ [language]: found }, { [language]: wanted });
    }
  }
  assert.deepEqual(complaints, []);
  await TOOLS[id]?.(page);
  // The playground was given mistakes.
  complaints.length = 0;
}

let failed = 0;
for (const story of stories) {
  try {
    await checkStory(story);
  } catch (error) {
    failed++;
    console.log(`FAIL  ${story.id}: ${/** @type {Error} */ (error).message}`, ...complaints.splice(0));
  }
}
await browser.close();
await Promise.all([server.close(), project.close()]);
console.log(`stories: ${stories.length - failed} passed, ${failed} failed`);
process.exitCode = failed || stories.length === 0 ? 1 : 0;
