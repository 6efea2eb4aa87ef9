// An application in an empty folder, with the package installed as its users get it.
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launch } from 'puppeteer-core';
import { preview } from 'vite';
import { fromRoot } from '../../scripts/alias.js';
import { launchOptions } from '../../scripts/browser.js';

/** A Vite server that a test starts sets `NODE_ENV`, and later builds would obey it. */
const environment = () => ({ ...process.env, NODE_ENV: undefined });

export const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, env: environment(), encoding: 'utf8', stdio: 'pipe' });

export function tryRun(cwd, command, ...args) {
  const { status, stdout, stderr } = spawnSync(command, args, {
    cwd,
    env: environment(),
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  });
  return { status, output: stdout + stderr, stdout };
}

const folders = [];
const servers = [];
let browser;
after(async () => {
  await (await browser)?.close();
  await Promise.all(servers.map((server) => server.close()));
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

/** Packs what has been built, and gives the file's path. */
export function pack() {
  const folder = emptyFolder();
  run(fromRoot(''), 'npm', 'pack', '--ignore-scripts', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

/** The version that the project has, as npm takes it. */
export const pinned = (name) =>
  `${name}@${JSON.parse(readFileSync(fromRoot(`node_modules/${name}/package.json`), 'utf8')).version}`;

export function install(folder, specs) {
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', ...specs);
}

/** `tools` are installed beside it, at the versions that the project has. */
export function installApp(packageSpec, tools, pages) {
  const folder = sampleFolder();
  const write = (name, text) => writeFileSync(join(folder, name), text);
  install(folder, [packageSpec, ...tools.map(pinned)]);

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

export function writeTsconfig(folder, include, types) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: 'es2022',
    module: 'preserve',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    jsx: 'react-jsx',
    types: ['vite/client', ...types],
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }));
}

export const LOOPBACK = { host: '127.0.0.1' };

export async function serveFolder(root, outDir) {
  const server = await preview({
    root,
    configFile: false,
    logLevel: 'silent',
    build: { outDir },
    preview: LOOPBACK,
  });
  servers.push(server);
  return server.resolvedUrls.local[0];
}

/** `complaints` are its uncaught errors, and the errors and warnings in its console. */
export async function openPage(url) {
  browser ??= launchOptions().then(launch);
  const page = await (await browser).newPage();
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(String(error)));
  page.on(
    'console',
    (message) => ['error', 'warn'].includes(message.type()) && complaints.push(message.text()),
  );
  await page.goto(url);
  return { page, requests, complaints };
}

export async function clickPaste(page) {
  await page.locator('>>> [command=cmdPaste]').click();
  await page.waitForFunction('document.title === "cmdPaste"', { timeout: 5000 });
}
