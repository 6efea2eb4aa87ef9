// The designer, started on a file in an empty folder.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach } from 'node:test';
import axe from 'axe-core';
import { fromRoot } from '../../scripts/alias.js';
import { designerOn, startDesigner } from '../../scripts/designer-page.js';
import { emptyFolder, openPage, tryRun } from './consumer.js';

export const cleanups = [];
afterEach(() => Promise.all(cleanups.splice(0).map((cleanup) => cleanup())));

export async function design(content, args = ['ribbon.xml']) {
  const folder = emptyFolder();
  const file = join(folder, 'ribbon.xml');
  if (content !== undefined) writeFileSync(file, content);
  const { url, stop } = await startDesigner(folder, args);
  const { page } = await openPage(url);
  const faults = [];
  page.on('pageerror', (error) => faults.push(error));
  cleanups.push(
    stop,
    () => page.close(),
    () => assert.deepEqual(faults, []),
  );
  await page.setViewport({ width: 1500, height: 1000 });
  const designer = designerOn(page);
  await designer.ready();
  return { ...designer, folder, file, url, text: () => readFileSync(file, 'utf8') };
}

export const check = (folder) =>
  tryRun(folder, 'node', fromRoot('dist/cli.js'), 'check', 'ribbon.xml').output;
export const inPreview = (command) => `.stage ui-ribbon >>> [command=${command}]`;

export async function axeViolations(page) {
  await page.evaluate(axe.source);
  return page.evaluate(async () =>
    (await globalThis.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`),
  );
}
