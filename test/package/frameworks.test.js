// One small application, written in each framework, built from the packed package.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/alias.js';
import {
  emptyFolder,
  install,
  openPage,
  pinned,
  pack,
  serveFolder,
  tryRun,
  writeTsconfig,
} from './consumer.js';
import { openTasks } from './task-page.js';

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom'];
const OTHERS = [
  'vue',
  'vue-tsc',
  '@vitejs/plugin-vue',
  'svelte',
  'svelte-check',
  '@sveltejs/vite-plugin-svelte',
];

/** Builds in development mode, in which the frameworks warn, and adds React's page as a server renders it. */
async function buildApp(specs, config) {
  const folder = emptyFolder();
  cpSync(fromRoot('test/package/frameworks'), folder, { recursive: true });
  install(folder, [...specs, pinned('vite'), pinned('typescript')]);
  const node = (...args) => {
    const env = { ...process.env, NODE_ENV: 'development' };
    const { status, stdout, stderr } = spawnSync('node', args, { cwd: folder, env, encoding: 'utf8' });
    assert.deepEqual({ status, stderr }, { status: 0, stderr: '' });
    return stdout.trim();
  };
  const vite = ['node_modules/vite/bin/vite.js', 'build', '--logLevel', 'error', '--minify', 'false'];
  node(...vite, '--config', config);
  node(...vite, '--config', 'react/vite.config.js', '--ssr', 'react/server.tsx', '--outDir', 'server');
  const shell = readFileSync(join(folder, 'dist/react/index.html'), 'utf8');
  const rendered = shell.replace('<div id="root">', (start) => start + node('server/server.js'));
  writeFileSync(join(folder, 'dist/react/rendered.html'), rendered);
  writeFileSync(join(folder, 'dist/react/inert.html'), rendered.replace(/<script.*?<\/script>/, ''));
  return { folder, url: await serveFolder(folder, 'dist') };
}

const apps = {};
before(async () => {
  const tarball = pack();
  apps.current = await buildApp([tarball, ...[...REACT, ...OTHERS].map(pinned)], 'vite.config.js');
  apps.react18 = await buildApp([tarball, ...REACT.map((name) => `${name}@18.3`)], 'react/vite.config.js');
});

const PAGES = {
  'plain HTML': ['current', 'html/index.html'],
  Vue: ['current', 'vue/index.html'],
  Svelte: ['current', 'svelte/index.html'],
  'React 19': ['current', 'react/index.html'],
  'React 19, hydrated': ['current', 'react/rendered.html'],
  'React 18': ['react18', 'react/index.html'],
  'React 18, hydrated': ['react18', 'react/rendered.html'],
};

for (const [title, [app, path]] of Object.entries(PAGES)) {
  describe(`the application in ${title}`, () => {
    async function open(test) {
      const user = await openTasks(test, apps[app].url + path);
      // A page from a server is drawn before it has been hydrated.
      await user.page.waitForSelector('body[data-ready]');
      return user;
    }

    it('reads what the user enters, keeps a choice through a reordering, and sets the controls', async (test) => {
      const user = await open(test);
      await user.shows('button', 'Clear', { disabled: true });
      await user.type('textbox', 'Title', 'Write');
      await user.choose('Owner', 'Mei');
      await user.type('spinbutton', 'Hours', '3');
      await user.click('button', 'Urgent');
      await user.click('button', 'Reverse people');
      await user.shows('combobox', 'Owner', { value: 'Mei' });
      await user.click('button', 'Add');
      await user.lists(['Write, mei, 3.0 h, urgent']);

      await user.shows('textbox', 'Title', { value: undefined });
      await user.shows('combobox', 'Owner', { value: 'Amara' });
      await user.shows('spinbutton', 'Hours', { value: 1 });
      await user.shows('button', 'Urgent', { pressed: false });
      await user.click('button', 'Clear');
      await user.lists([]);

      await user.click('combobox', 'Owner');
      await user.shows('option', undefined, { name: 'Mei' });
    });

    it('fetches a tab when it is wanted', async (test) => {
      const user = await open(test);
      assert.ok(!user.requests.some((url) => /reports/i.test(url)));
      await user.click('button', 'Load reports');
      await user.click('tab', 'Reports');
      await user.click('button', 'Print');
      await user.page.waitForFunction('document.title === "Printed"');
    });

    // React 18 writes attributes whether or not it hydrates, while React 19 sets properties unless it does.
    if (title.startsWith('React') && title !== 'React 18') testComponents(open);
  });
}

function testComponents(open) {
  async function openDetails(test) {
    const user = await open(test);
    await user.click('tab', 'Details');
    return user;
  }

  it('puts back what the application refuses, with radio siblings and twins', async (test) => {
    const user = await openDetails(test);
    await user.click('button', 'Locked');
    await user.type('textbox', 'Fixed', 'other');
    await user.choose('Zoom', 'Half');
    await user.click('button', 'Right');
    await user.click('button', 'Centre');
    await user.click('checkbox', 'Twin');
    await user.lists(['locked true', 'fixed other', 'zoom 50', 'not centred', 'twin']);
    await user.shows('button', 'Locked', { pressed: false });
    await user.shows('textbox', 'Fixed', { value: 'same' });
    await user.shows('combobox', 'Zoom', { value: 'Whole' });
    await user.shows('button', 'Right', { pressed: true });
    await user.shows('button', 'Centre', { pressed: false });
    await user.shows('checkbox', 'Twin', { checked: false });
  });

  it('leaves a state that has only a default to the user, and gives the element as the ref', async (test) => {
    const user = await openDetails(test);
    await user.shows('checkbox', 'Ruler', { checked: true });
    await user.shows('textbox', 'Note', { value: 'first' });
    await user.click('checkbox', 'Ruler');
    await user.type('textbox', 'Note', 'second');
    await user.click('button', 'Read note');
    await user.lists(['note second']);
    await user.shows('checkbox', 'Ruler', { checked: false });
  });

  it('tells a group, but not a split button, of a click in its menu', async (test) => {
    const user = await openDetails(test);
    await user.click('button', 'Paste');
    await user.click('button', 'More options for Paste');
    await user.click('menuitem', 'Text only');
    await user.lists(['paste', 'group heard Paste', 'opened', 'text only', 'group heard Text only']);
  });

  it('shows the live children of a slot and of an item', async (test) => {
    const user = await openDetails(test);
    await user.click('button', 'Count 0');
    await user.find('button', 'Count 1');
    await user.click('button', 'Style');
    const item = await user.find('option', 'Quote');
    assert.match(await item.evaluate(({ innerText }) => innerText), /Sample 1/);
  });

  it('draws an element as an icon, and follows its renders', async (test) => {
    const user = await openDetails(test);
    const face = await user.find('button', 'Counter');
    await face.waitForSelector('b::-p-text(0)');
    await user.click('button', 'Count 0');
    await face.waitForSelector('b::-p-text(1)');
  });

  it('passes on true, false and objects', async (test) => {
    const user = await openDetails(test);
    await user.shows('combobox', 'Font family', { value: 'Georgia' });
    assert.equal(await user.has('button', 'Unseen'), false);
    await user.click('button', 'More options for Fill');
    await user.find('menuitem', 'More colors...');
    assert.equal(await user.has('menuitemradio', 'Automatic'), false);
  });

  it('changes nothing in the DOM on a render that changes nothing', async (test) => {
    const user = await openDetails(test);
    await user.shows('combobox', 'Font family', { value: 'Georgia' });
    await user.page.locator('::-p-aria(Render again)').hover();
    await user.page.waitForNetworkIdle({ idleTime: 0 });
    const changes = await user.page.evaluateHandle(recordMutations);
    await user.click('button', 'Render again');
    await user.page.waitForSelector('[data-renders="1"]');
    assert.deepEqual(await changes.evaluate((take) => take()), []);
  });
}

/* global document, MutationObserver, requestAnimationFrame -- `recordMutations` runs in the page */

/** Watches the ribbon and every shadow root in it. Resolves to a function that gives the changes since. */
async function recordMutations() {
  const twoFrames = () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
  const changes = [];
  const observer = new MutationObserver((records) =>
    changes.push(
      ...records.map(({ target, type, attributeName }) => `${target.nodeName} ${attributeName ?? type}`),
    ),
  );
  function observe(root) {
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
    for (const { shadowRoot } of [root, ...root.querySelectorAll('*')]) if (shadowRoot) observe(shadowRoot);
  }
  await twoFrames();
  observe(document.querySelector('ui-ribbon'));
  return () => twoFrames().then(() => changes);
}

describe('a page that React rendered on a server', () => {
  it('shows none of the ribbon as text before its scripts run', async () => {
    const { page } = await openPage(`${apps.current.url}react/inert.html`);
    assert.ok(await page.$('ribbon-check-box[label=Ruler][checked]'));
    assert.equal(await page.$eval('body', ({ innerText }) => innerText.trim()), 'Render again');
  });
});

describe('the types for templates', () => {
  /** The checker must fault the lines of `file` that are marked as wrong, and nothing else in its folders. */
  function assertFaults({ folder }, { include, types, file }, ...command) {
    writeTsconfig(folder, include, [types]);
    const { output } = tryRun(folder, 'npx', ...command);
    const faults = [...output.matchAll(/^(\S+)\((\d+),\d+\): error|(?:ERROR|WARNING) "(.+?)" (\d+):/gm)].map(
      (match) => match.slice(1).filter(Boolean).join(':'),
    );
    const marked = readFileSync(join(folder, file), 'utf8')
      .split('\n')
      .flatMap((line, at) => (/(\/\/|<!--) wrong/.test(line) ? [`${file}:${at + 1}`] : []));
    assert.deepEqual([...new Set(faults)], marked, output);
  }
  const react = { include: ['react', 'html'], types: 'ui-ribbon/jsx', file: 'react/mistakes.tsx' };

  it('let tsc tell wrong from right in the JSX of React 19', () => assertFaults(apps.current, react, 'tsc'));

  it('let tsc tell wrong from right in the JSX of React 18', () => assertFaults(apps.react18, react, 'tsc'));

  it('let vue-tsc tell wrong from right', () =>
    assertFaults(
      apps.current,
      { include: ['vue'], types: 'ui-ribbon/vue', file: 'vue/Mistakes.vue' },
      'vue-tsc',
    ));

  it('let svelte-check tell wrong from right', () => {
    const svelte = { include: ['svelte'], types: 'ui-ribbon/svelte', file: 'svelte/Mistakes.svelte' };
    assertFaults(apps.current, svelte, 'svelte-check', '--output', 'machine');
  });

  it("come with VS Code's custom data, which has each attribute's values and comment", () => {
    const file = join(apps.current.folder, 'node_modules/ui-ribbon/dist/html-custom-data.json');
    const { tags } = JSON.parse(readFileSync(file, 'utf8'));
    const attribute = (tag, name) =>
      tags.find((each) => each.name === tag).attributes.find((each) => each.name === name);
    assert.deepEqual(
      attribute('ribbon-button', 'size')
        .values.map(({ name }) => name)
        .sort(),
      ['large', 'medium', 'small'],
    );
    assert.match(attribute('ui-ribbon', 'storage-key').description.value, /localStorage/);
    assert.equal(attribute('ribbon-check-box', 'checked').valueSet, 'v');
    assert.equal(attribute('ribbon-combo-box', 'items'), undefined);
  });
});
