// The built designer, served by the command as a user would start it, for the tests and the corpus check.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fromRoot } from './alias.js';

const PATIENCE = 10_000;

/**
 * @param {string} cwd
 * @param {string[]} args
 */
export async function startDesigner(cwd, args, cli = fromRoot('dist/cli.js')) {
  const child = spawn(process.execPath, [cli, 'design', ...args, '--port', '0'], {
    cwd,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const [output] = await once(child.stdout, 'data');
  return { url: /http\S+/.exec(output)?.[0] ?? '', stop: () => child.kill() };
}

/**
 * What a user does in it.
 * @param {import('puppeteer-core').Page} page
 */
export function designerOn(page) {
  page.setDefaultTimeout(PATIENCE);
  /** @type {(name: string, role: string) => import('puppeteer-core').Locator<Element>} */
  const named = (name, role) => page.locator(`::-p-aria([name=${JSON.stringify(name)}][role="${role}"])`);

  /** @param {string} keys such as `Control+z` */
  async function chord(keys) {
    const all = /** @type {import('puppeteer-core').KeyInput[]} */ (keys.split('+'));
    for (const key of all) await page.keyboard.down(key);
    for (const key of all.reverse()) await page.keyboard.up(key);
  }

  /** @type {(selector: string, pattern: RegExp) => Promise<unknown>} */
  const waitFor = (selector, pattern) =>
    page.waitForFunction(`${pattern}.test(document.querySelector(${JSON.stringify(selector)})?.textContent)`);

  /** @param {string} command */
  const tool = (command) =>
    page.locator(`#toolbar >>> [command=${command}] >>> button:not([aria-disabled])`).click();

  /** @param {string} name */
  const press = (name) => named(name, 'button').click();

  return {
    page,
    named,
    chord,
    waitFor,
    tool,
    press,
    ready: () => page.waitForSelector('#toolbar >>> [command=save]', { visible: true }),
    /** @type {(selector: string, text: string) => Promise<void>} */
    async fill(selector, text) {
      await page.locator(selector).click();
      await chord('Control+a');
      await page.keyboard.press('Backspace');
      await page.keyboard.type(text);
      await page.keyboard.press('Tab');
    },
    /** @param {string} kind */
    async add(kind) {
      await press('Add');
      await press(kind);
    },
    /** @param {string} text */
    async appendToXml(text) {
      await page.focus('.cm-content');
      await chord('Control+End');
      await page.keyboard.sendCharacter(text);
    },
    async save() {
      await page.$eval('#status', (status) => (status.textContent = ''));
      await tool('save');
      await waitFor('#status', /^Saved/);
    },
    /** @type {(act: () => Promise<void>, paths: string[]) => Promise<void>} */
    async choose(act, paths) {
      const [chooser] = await Promise.all([page.waitForFileChooser(), act()]);
      await chooser.accept(paths);
    },
  };
}
