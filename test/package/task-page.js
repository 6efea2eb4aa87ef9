// Drives a page with a ribbon and a list of tasks as its user would.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { openPage } from './consumer.js';

const TIMEOUT = 15000;

/** Waits for `read` to give `expected`, and otherwise fails with what it gave last. */
async function eventually(read, expected) {
  const deadline = Date.now() + TIMEOUT;
  let actual;
  do actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
  assert.deepEqual(actual, expected);
}

/** The page is closed when the test ends, and must have logged no error or warning. */
export async function openTasks(test, url) {
  const { page, requests, complaints } = await openPage(url);
  test.after(async () => {
    await page.close();
    // Lit says that it is in development mode, which the frameworks must be in to give their warnings.
    assert.deepEqual(
      complaints.filter((text) => !text.startsWith('Lit is in dev mode')),
      [],
    );
  });
  page.setDefaultTimeout(TIMEOUT);
  await page.setViewport({ width: 1400, height: 600 });
  const byRole = (role, name) => `::-p-aria([role="${role}"]${name ? `[name="${name}"]` : ''})`;
  const find = (role, name) => page.waitForSelector(byRole(role, name));
  const click = (role, name) => page.locator(byRole(role, name)).click();

  return {
    page,
    requests,
    find,
    click,
    has: async (role, name) => Boolean(await page.$(byRole(role, name))),
    async type(role, name, text) {
      await (await find(role, name)).click({ count: 3 });
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
    async choose(name, option) {
      await click('combobox', name);
      await click('option', option);
    },
    /** Waits until a control has these fields in the accessibility tree, such as `{ pressed: true }`. */
    shows: (role, name, fields) =>
      eventually(async () => {
        const node = await page.accessibility.snapshot({
          root: await find(role, name),
          interestingOnly: false,
        });
        return Object.fromEntries(Object.keys(fields).map((key) => [key, node?.[key]]));
      }, fields),
    lists: (lines, selector = 'li') =>
      eventually(() => page.$$eval(selector, (items) => items.map((item) => item.textContent)), lines),
  };
}
