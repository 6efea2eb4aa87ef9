// Uses the pages of Storybook that are tools rather than examples.
import assert from 'node:assert/strict';

/* global getComputedStyle -- in functions that run in the page */

/** @typedef {import('puppeteer-core').Page} Page */

/** @param {Page} page @param {string} list @param {string} text */
const listed = (page, list, text) => page.waitForSelector(`ol[aria-label=${list}] li::-p-text(${text})`);

/** @param {Page} page @param {string} text */
async function replaceSource(page, text) {
  await page.click('.cm-content');
  await page.keyboard.down('Control');
  await page.keyboard.press('a');
  await page.keyboard.up('Control');
  await page.keyboard.sendCharacter(text);
}

/** @type {Record<string, (page: Page) => Promise<void>>} By the id of the story. */
export const TOOLS = {
  async 'playground--playground'(page) {
    await page.locator('>>> button[aria-label=Bullets]').click();
    await listed(page, 'Events', 'Bullets true');
    await replaceSource(page, '<ui-ribbon><ribbon-tab label="Mine" size="huge"></ribbon-tab></ui-ribbon>');
    await listed(page, 'Problems', 'needs size to be one of');
    await page.waitForSelector('>>> [role=tab][aria-label=Mine]', { visible: true });

    await page.click('label:last-child [type=radio]');
    await page.locator('>>> button[aria-label=Cut]').click();
    await listed(page, 'Events', 'ribbon-execute cut');
    await replaceSource(page, '<Application>');
    await listed(page, 'Problems', 'not well formed');
    assert.ok(await page.$('>>> button[aria-label=Cut]'), 'The last good ribbon is gone.');
  },

  async 'look-theming--theming'(page) {
    await page.type('#--ui-ribbon-card-background', 'rgb(1, 2, 3)');
    await page.waitForSelector('pre::-p-text(--ui-ribbon-card-background: rgb)');
    const color = await page.$eval('>>> [part=card]', (card) => getComputedStyle(card).backgroundColor);
    assert.equal(color, 'rgb(1, 2, 3)');
  },

  async 'look-templates--templates'(page) {
    const sizes = await page.$$eval('ui-ribbon >>> ui-ribbon-group', (groups) =>
      groups.map((group) => group.getAttribute('size')),
    );
    const others = Array.from({ length: 26 }, () => ['large', 'medium', 'small']);
    assert.deepEqual(sizes, ['large', ...others.flat()]);
  },
};
