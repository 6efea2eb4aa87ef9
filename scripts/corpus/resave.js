// Opens a copy of each real markup file in the built designer. Saving must change no byte, and an edit only its own.
// Its export as elements must load without a complaint.
/* global document */
import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launch } from 'puppeteer-core';
import { launchOptions } from '../browser.js';
import { designerOn, startDesigner } from '../designer-page.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: npm run check:resave -- FOLDER');
  process.exit(2);
}

const paths = Object.keys(JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8')));
const scratch = mkdtempSync(join(tmpdir(), 'ui-ribbon-'));
const copy = join(scratch, 'ribbon.xml');
const server = await startDesigner(scratch, [copy]);
const browser = await launch({ ...(await launchOptions()), defaultViewport: { width: 1500, height: 1000 } });

/** @param {ReturnType<typeof designerOn>} designer */
async function loadExport({ page, tool }) {
  /** @type {string[]} */
  const complaints = [];
  // The copy has no images beside it.
  page.on(
    'console',
    (message) => /<ribbon-|<ui-ribbon/.test(message.text()) && complaints.push(message.text()),
  );
  await tool('export');
  await page.$eval('#export textarea', async ({ value }) => {
    const holder = Object.assign(document.createElement('div'), { innerHTML: value });
    const loaded = new Promise((resolve) => holder.addEventListener('ribbon-load', resolve));
    document.body.append(holder);
    if (holder.querySelector('ui-ribbon > *')) await loaded;
  });
  assert.deepEqual(complaints, []);
}

/** @param {Buffer} bytes */
async function resave(bytes) {
  writeFileSync(copy, bytes);
  const context = await browser.createBrowserContext();
  const page = await context.newPage();
  const designer = designerOn(page);
  /** @type {unknown[]} */
  const exceptions = [];
  page.on('pageerror', (error) => exceptions.push(error));
  await page.goto(server.url);
  await designer.ready();
  await designer.save();
  assert.ok(readFileSync(copy).equals(bytes), 'Saving changed it.');
  await designer.appendToXml(' ');
  await designer.save();
  const edited = readFileSync(copy);
  assert.ok(
    edited.length > bytes.length && edited.subarray(0, bytes.length).equals(bytes),
    'An edit at its end changed the rest.',
  );
  if (await page.$('#views .list')) await loadExport(designer);
  assert.deepEqual(exceptions, []);
  await context.close();
}

let failed = 0;
for (const path of paths) {
  await resave(readFileSync(join(folder, path))).catch((/** @type {Error} */ error) => {
    failed++;
    console.log(`FAIL  ${path}: ${error.message}`);
  });
}
await browser.close();
server.stop();
rmSync(scratch, { recursive: true });
console.log(`designer: ${paths.length - failed} files saved unchanged, ${failed} failed`);
process.exitCode = failed || paths.length === 0 ? 1 : 0;
