// An application in an empty folder, with the package installed as its users get it.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launch } from 'puppeteer-core';
import { fromRoot } from '../../scripts/alias.js';
import { launchOptions } from '../../scripts/browser.js';

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

export function tryRun(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26 });
  return { status, output: stdout + stderr, stdout };
}

const folders = [];
let browser;
after(async () => {
  await (await browser)?.close();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function emptyFolder() {
  folders.push(mkdtempSync(join(tmpdir(), 'ui-ribbon-')));
  return folders.at(-1);
}

export function sampleFolder() {
  const folder = emptyFolder();
  cpSync(fromRoot('test/package/app'), folder, { recursive: true });
  return folder;
}

/** `tools` are installed beside it, at the versions that the project has. */
export function installApp(packageSpec, tools, pages) {
  const folder = sampleFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  const pinned = tools.map(
    (name) =>
      `${name}@${JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version}`,
  );
  write('package.json', '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', packageSpec, ...pinned);

  for (const page of pages)
    write(
      `${page.split('.')[0]}.html`,
      `<!doctype html><link rel="icon" href="data:,"><script type="module" src="/src/${page}"></script>`,
    );
  const input = JSON.stringify(pages.map((page) => `${page.split('.')[0]}.html`));
  write(
    'vite.config.js',
    `import ribbon from 'ui-ribbon/vite'; export default { plugins: [ribbon()], build: { rolldownOptions: { input: ${input} } } };`,
  );
  return folder;
}

export async function openPage(url) {
  browser ??= launchOptions().then(launch);
  const page = await (await browser).newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(url);
  return { page, requests };
}

export async function clickPaste(page) {
  await page.locator('>>> [command=cmdPaste]').click();
  await page.waitForFunction('document.title === "cmdPaste"', { timeout: 5000 });
}
