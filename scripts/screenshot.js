// Makes the README's picture from the editor example.
import { launch } from 'puppeteer-core';
import { createServer } from 'vite';
import { launchOptions } from './browser.js';

const server = await (await createServer({ logLevel: 'error' })).listen();
const browser = await launch({
  ...(await launchOptions()),
  defaultViewport: { width: 1200, height: 480, deviceScaleFactor: 1.5 },
});
const page = await browser.newPage();
await page.goto(server.resolvedUrls?.local[0] ?? '');
await page.waitForSelector('>>> [role=tabpanel]', { visible: true });
await page.waitForNetworkIdle();
await page.screenshot({ path: 'docs/editor.png' });
await browser.close();
await server.close();
