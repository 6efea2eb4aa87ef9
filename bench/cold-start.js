// A first visit over a slow link, to an application that Vite has built.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundle, fromBench } from './bundle.js';
import { median } from './page/median.js';

const LATENCY = 150;
const VIEWPORT = { width: 1280, height: 720 };
const EDITOR_MARKUP = fromBench('../examples/editor/ribbon.xml');
const FLUENT_ICONS = fromBench('../node_modules/@fluentui/svg-icons/icons');

const ELEMENTS = `<ribbon-quick-access><ribbon-button name="save" label="Save"></ribbon-button></ribbon-quick-access>
  <ribbon-tab label="Home"><ribbon-group label="View">
    <ribbon-button label="Zoom" size="large"></ribbon-button><ribbon-check-box label="Ruler"></ribbon-check-box>
  </ribbon-group></ribbon-tab>`;

const SHEET = '<link rel="stylesheet" href="placeholder.css">';
const ARTICLE = `<article>${'<p>The page goes on under the ribbon, and fills the window. '.repeat(60)}</article>`;

/** What is in the head and at the top of the body, for each way of putting a ribbon in a page. */
const PAGES = {
  // The application draws its whole page at once, as a client-side framework does.
  client: ['', `<template><ui-ribbon src="markup/ribbon.xml"></ui-ribbon>${ARTICLE}</template>`],
  server: [SHEET, `<ui-ribbon src="markup/ribbon.xml"></ui-ribbon>${ARTICLE}`],
  elements: [SHEET, `<ui-ribbon>${ELEMENTS}</ui-ribbon>${ARTICLE}`],
};

function addMarkup(site, file = EDITOR_MARKUP) {
  const markup = readFileSync(file);
  site.addFile('/cold/markup/ribbon.xml', markup);
  const add = (folder, name) =>
    site.addFile(encodeURI(`/cold/markup/${name}`), readFileSync(join(folder, name)));
  for (const name of readdirSync(dirname(file), { recursive: true }))
    if (statSync(join(dirname(file), name)).isFile() && name !== 'ribbon.xml') add(dirname(file), name);
  for (const [name] of String(markup).matchAll(/\w+\.svg/g))
    if (existsSync(join(FLUENT_ICONS, name))) add(FLUENT_ICONS, name);
}

async function addPages(site) {
  const output = await bundle('page/cold-start.js');
  for (const { fileName, code } of output) site.addFile(`/cold/${fileName}`, code);
  site.addFile('/cold/placeholder.css', readFileSync(fromBench('../dist/placeholder.css')));
  // As in the HTML that Vite writes.
  const preloads = output[0].imports.map((name) => `<link rel="modulepreload" href="${name}">`).join('');
  return Object.entries(PAGES).map(([name, [head, body]]) => [
    name,
    site.addFile(
      `/cold/${name}.html`,
      `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">${head}
      <script type="module" src="main.js"></script>${preloads}<body style="margin: 0">${body}`,
    ),
  ]);
}

async function visit(browser, url) {
  const context = await browser.newContext({ viewport: VIEWPORT });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  await devtools.send('Network.enable');
  await devtools.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: LATENCY,
    downloadThroughput: -1,
    uploadThroughput: -1,
  });
  await page.goto(url, { waitUntil: 'networkidle' });
  const figures = await page.evaluate('coldStart()');
  await context.close();
  return figures;
}

/** For each page, the medians of `{ scripts, lateScripts, shift, drawnAt }`. */
export async function measureColdStart(browser, site, markupFile, runs) {
  addMarkup(site, markupFile);
  const results = {};
  for (const [name, url] of await addPages(site)) {
    const visits = [];
    for (let run = 0; run < runs; run++) visits.push(await visit(browser, url));
    results[name] = Object.fromEntries(
      Object.keys(visits[0]).map((key) => [key, median(visits.map((figures) => figures[key]))]),
    );
  }
  return results;
}
