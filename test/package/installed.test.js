import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { createServer } from 'vite';
import { fromRoot } from '../../scripts/alias.js';
import { designerOn, startDesigner } from '../../scripts/designer-page.js';
import {
  clickPaste,
  emptyFolder,
  installApp,
  LOOPBACK,
  openPage,
  run,
  serveFolder,
  tryRun,
  writeTsconfig,
} from './consumer.js';

const ROOT = fromRoot('');
/** Text that only the code for reading markup holds. */
const IN_THE_PARSER = 'Office customUI';
const TOOLS = [
  'vite',
  'typescript',
  'react',
  'react-dom',
  '@types/react',
  '@types/react-dom',
  '@types/node',
  'vue',
];

function checkTypes(app, files) {
  writeTsconfig(app, files, ['ui-ribbon/client']);
  const { status, output } = tryRun(app, 'npx', 'tsc');
  assert.equal(status, 0, output);
}

describe('the packed package', () => {
  let tarball, app, built;
  before(async () => {
    const folder = emptyFolder();
    run(ROOT, 'npm', 'pack', '--pack-destination', folder);
    tarball = join(folder, readdirSync(folder)[0]);
    app = installApp(tarball, TOOLS, ['xml.ts', 'plugin.ts', 'react.tsx', 'vue.ts']);
    run(app, 'npx', 'vite', 'build');
    built = await serveFolder(app, 'dist');
  });

  it('is clean for publint and attw', () => {
    for (const command of [
      ['publint', 'run', tarball, '--strict'],
      ['attw', tarball, '--profile', 'esm-only', '--exclude-entrypoints', 'client', 'placeholder.css'],
    ]) {
      const { status, output } = tryRun(ROOT, 'npx', ...command);
      assert.equal(status, 0, output);
    }
  });

  const installed = (path) => join(app, 'node_modules/ui-ribbon', path);
  const readInstalled = (path) => readFileSync(installed(path), 'utf8');

  it('has the docs, with every link between them alive', () => {
    const pages = [
      'README.md',
      'CHANGELOG.md',
      ...readdirSync(installed('docs')).map((name) => `docs/${name}`),
    ];
    const links = pages
      .filter((name) => name.endsWith('.md'))
      .flatMap((name) =>
        [...readInstalled(name).matchAll(/\]\((?!https?:)([^)#]+)/g)].map(([, target]) =>
          join(dirname(name), target),
        ),
      );
    assert.ok(links.length > 40);
    assert.deepEqual(
      links.filter((path) => !existsSync(installed(path))),
      [],
    );
  });

  it('tells its version', () => {
    assert.equal(
      run(app, 'npx', 'ui-ribbon', '--version').trim(),
      JSON.parse(readInstalled('package.json')).version,
    );
  });

  it('has only the type files that its entries need', () => {
    const exists = (name) => existsSync(installed(`dist/types/${name}.d.ts`));
    assert.deepEqual(['index', 'locales/de', 'components/search/search', 'tools/cli'].map(exists), [
      true,
      true,
      false,
      false,
    ]);
  });

  it('lets a bundler drop an unused parser, but never the elements or a language', () => {
    const bundled = (entry) =>
      buildSync({
        stdin: { contents: `import 'ui-ribbon${entry}'`, resolveDir: app },
        bundle: true,
        write: false,
        format: 'esm',
        logLevel: 'silent',
      }).outputFiles[0].text;
    assert.equal(bundled('/markup'), '');
    assert.match(bundled(''), /Loader\.prepare = /);
    assert.match(bundled('/locales/de'), /Zuletzt verwendet/);
  });

  it('has a manifest of what is public, at a path that is shipped', () => {
    const [{ path, declarations }, ...others] = JSON.parse(readInstalled('custom-elements.json')).modules;
    const [ribbon, button] = ['ui-ribbon', 'ribbon-button'].map((tag) =>
      declarations.find(({ tagName }) => tagName === tag),
    );
    const namesOf = (list) => list.map(({ name }) => name).sort();
    const reported = (title) =>
      readFileSync(fromRoot('api/surface.md'), 'utf8')
        .split(`## ${title}\n`)[1]
        .split('##')[0]
        .match(/(?<=^- `).*(?=`)/gm);
    assert.deepEqual([existsSync(installed(path)), others], [true, []]);
    assert.deepEqual(namesOf(ribbon.cssProperties), reported('Tokens'));
    assert.deepEqual(namesOf(ribbon.cssParts), reported('Parts'));
    assert.deepEqual(namesOf(ribbon.attributes), reported('Attributes of `<ui-ribbon>`'));
    assert.deepEqual(
      ribbon.members.filter(({ name, privacy = 'public' }) => privacy !== 'public' || name.startsWith('#')),
      [],
    );
    assert.ok(ribbon.events.every(({ type }) => type.text.startsWith('CustomEvent<')));
    assert.deepEqual(namesOf(button.events), ['click']);
  });

  it('can be imported, every entry, on a server with no DOM', () => {
    const entries = ['', '/markup', '/authoring', '/standalone', '/react', '/vite', '/locales/de'];
    const script = `for (const entry of ${JSON.stringify(entries)}) console.log(Object.keys(await import('ui-ribbon' + entry)).length > 0)`;
    assert.equal(run(app, 'node', '--input-type=module', '-e', script), 'true\n'.repeat(entries.length));
  });

  it('starts in a page that React rendered on the server, with the standalone file', async () => {
    const script = `import { createElement } from 'react'; import { renderToString } from 'react-dom/server'; import { UIRibbon } from 'ui-ribbon/react';
      console.log(renderToString(createElement(UIRibbon, {}, createElement('script', { type: 'application/xml', dangerouslySetInnerHTML: { __html: process.argv[1] } }))))`;
    const element = run(
      app,
      'node',
      '--input-type=module',
      '-e',
      script,
      readFileSync(join(app, 'ribbon.xml'), 'utf8'),
    );
    writeFileSync(
      join(app, 'plain.html'),
      `<!doctype html><script type="module" src="node_modules/ui-ribbon/dist/standalone.js"></script>${element}
      <script>addEventListener('ribbon-execute', ({ detail }) => (document.title = detail.command.name))</script>`,
    );
    const { page, requests } = await openPage(`${await serveFolder(app, '.')}plain.html`);
    await clickPaste(page);
    assert.equal(requests.filter((url) => url.endsWith('.js')).length, 1);
  });

  it('works in a window of its own, while the one that loaded it is hidden', async () => {
    const { page, complaints } = await openPage(`${built}plugin.html`);
    await page.waitForSelector('>>> [command=cmdPaste]');
    const opened = new Promise((resolve) => page.once('popup', resolve));
    await page.evaluate(`{
      const ribbon = document.querySelector('ui-ribbon');
      const { body } = open().document;
      body.append(ribbon);
      body.addEventListener('ribbon-execute', ({ detail }) => (body.title = detail.command.name));
    }`);
    const popup = await opened;
    await popup.bringToFront();
    // Puppeteer's own click refuses an element that another window has made.
    const click = async (selector, button) => {
      const element = await popup.waitForSelector(selector, { visible: true });
      const { x, y } = await element.evaluate((each) => each.getBoundingClientRect().toJSON());
      await popup.mouse.click(x + 8, y + 8, { button });
    };
    await click('>>> [command=cmdPaste]', 'right');
    await click('::-p-aria(Add to Quick Access Toolbar)', 'left');
    const inside = (tag) => `document.querySelector('ui-ribbon').shadowRoot.querySelector('${tag}')`;
    await popup.waitForFunction(inside('ui-ribbon-quick-access'));
    for (const key of ['F10', '1']) await popup.keyboard.press(key);
    await popup.waitForSelector('body[title=cmdPaste]');
    assert.equal(await popup.evaluate(`${inside('ui-ribbon-tab')}.offsetHeight`), 97);
    await popup.setViewport({ width: 100, height: 400 });
    await popup.waitForFunction(
      `${inside('ui-ribbon-tab')}.shadowRoot.querySelector('[size]:not([size=large])')`,
    );
    assert.deepEqual(complaints, []);
    await popup.close();
  });

  it('speaks another language with only the standalone file and that language’s, and opens its dialog', async () => {
    const site = emptyFolder();
    for (const name of ['standalone.js', 'locales/de.js'])
      cpSync(installed(`dist/${name}`), join(site, name));
    // The first release asked for this one to be copied too.
    assert.ok(existsSync(installed('dist/chunks/registry.js')));
    writeFileSync(
      join(site, 'index.html'),
      readFileSync(join(app, 'plain.html'), 'utf8').replace('node_modules/ui-ribbon/dist/', ''),
    );
    const { page } = await openPage(await serveFolder(site, '.'));
    await page.evaluate("document.documentElement.lang = 'de'");
    await page.locator('::-p-aria(Menüband minimieren)').click({ button: 'right' });
    await page.locator('::-p-aria(Menüband anpassen …)').click();
    await page.waitForSelector('>>> dialog [role=tree]', { visible: true });
  });

  for (const name of ['xml', 'react', 'vue']) {
    it(`shows a ribbon and hears its click in the built ${name} page`, async () => {
      await clickPaste((await openPage(`${built}${name}.html`)).page);
    });
  }

  it('shows plain buttons without the code of rich controls and dialogs, which comes as one file', async () => {
    const { page, requests } = await openPage('about:blank');
    let release;
    const released = new Promise((resolve) => (release = resolve));
    await page.setRequestInterception(true);
    page.on('request', async (request) => {
      if (request.url().includes('/more-elements-')) await released;
      await request.continue();
    });
    await page.goto(`${built}plugin.html`);
    await clickPaste(page);
    const otherScripts = () =>
      requests.filter((url) => url.endsWith('.js') && !url.includes('/more-elements-'));
    const before = otherScripts();

    release();
    await page.locator('>>> [command=cmdPaste]').click({ button: 'right' });
    await page.locator('::-p-aria(Customize the Ribbon...)').click();
    await page.waitForSelector('>>> dialog [role=tree]', { visible: true });
    await page.keyboard.press('Escape');
    await page.$eval('ui-ribbon', ({ framework }) =>
      framework.loadUI({ tabs: [{ groups: [{ controls: [{ type: 'spinner' }] }] }] }),
    );
    assert.ok(await page.$('>>> [role=spinbutton]'));
    assert.deepEqual(otherScripts(), before);
  });

  it('serves the designer on a file', async (test) => {
    const { url, stop } = await startDesigner(
      app,
      ['ribbon.xml'],
      join(app, 'node_modules/ui-ribbon/dist/cli.js'),
    );
    test.after(stop);
    const designer = designerOn((await openPage(url)).page);
    await designer.waitFor('#commands', /cmdPaste/);
  });

  it('ships no parser at all when the plugin is told so, and says why XML then fails', async () => {
    const config = { input: ['plugin.html', 'xml.html'] };
    writeFileSync(
      join(app, 'lean.config.js'),
      `import ribbon from 'ui-ribbon/vite'; export default { plugins: [ribbon({ parser: false })], build: { outDir: 'lean', rolldownOptions: ${JSON.stringify(config)} } };`,
    );
    run(app, 'npx', 'vite', 'build', '--config', 'lean.config.js');
    const assets = join(app, 'lean/assets');
    assert.ok(
      readdirSync(assets).every((name) => !readFileSync(join(assets, name), 'utf8').includes(IN_THE_PARSER)),
    );
    const { page } = await openPage(`${await serveFolder(app, 'lean')}plugin.html`);
    await clickPaste(page);
    const message = await page.$eval('ui-ribbon', ({ framework }) =>
      framework.loadUI('<Application/>').catch(String),
    );
    assert.match(message, /no XML parser/);
  });

  it('through the Vite plugin, fetches no parser, keeps labels as text and mends images', async () => {
    const { page, requests } = await openPage(`${built}plugin.html`);
    await clickPaste(page);
    const scripts = await Promise.all(
      requests.filter((url) => url.endsWith('.js')).map(async (url) => (await fetch(url)).text()),
    );
    assert.ok(scripts.length > 0 && scripts.every((script) => !script.includes(IN_THE_PARSER)));
    assert.equal(
      await page.$eval('>>> [command=__proto__] >>> button', (face) => face.ariaLabel),
      'import.meta.env `${1}`',
    );
    const source = await (
      await page.waitForSelector('>>> img', { visible: true })
    ).evaluate((image) => image.src);
    assert.equal(
      Buffer.from(await (await fetch(source)).arrayBuffer()).readUInt32LE(66),
      0xff000000,
      'It declares an alpha mask.',
    );
  });

  it('has types that hold for the application, React and Vue', () => checkTypes(app, ['src']));

  it('makes a misspelt command a compile error, with the module that `types` writes', async () => {
    run(app, 'npx', 'ui-ribbon', 'types', 'ribbon.xml', '--out', 'commands.ts');
    writeFileSync(
      join(app, 'named.ts'),
      `import { UIFramework } from 'ui-ribbon'; import { commands } from './commands';
      const id: 70 = commands.cmdPaste.id;
      for (const command of ['cmdPaste', 'ID_PASTE', id, commands.__proto__] as const) new UIFramework().invalidateUICommand(command);
      // @ts-expect-error it is misspelt
      new UIFramework().invalidateUICommand('cmdPast');`,
    );
    checkTypes(app, ['named.ts']);
  });

  it('type-checks every code sample of the docs', () => {
    const pages = ['README.md', ...readdirSync(fromRoot('docs')).map((name) => `docs/${name}`)].filter(
      (name) => name.endsWith('.md'),
    );
    const samples = pages.flatMap((name) =>
      [...readFileSync(fromRoot(name), 'utf8').matchAll(/^```(tsx?)\n([^]*?)^```/gm)].map((match, at) => [
        `sample-${name.replace(/\W/g, '-')}-${at}.${match[1]}`,
        match[2],
      ]),
    );
    for (const [file, code] of samples) writeFileSync(join(app, file), code);
    // What the samples take for granted.
    writeFileSync(
      join(app, 'sample-context.d.ts'),
      `declare const ribbon: import('ui-ribbon').UIRibbonElement, framework: import('ui-ribbon').UIFramework, textOrBytes: string;
      declare const app: any;
      declare const editor: HTMLElement & { toggleBold(): void; isBold(): boolean; onSelectionChange(listener: () => void): void };`,
    );
    assert.ok(samples.length > 8);
    checkTypes(app, ['sample-*']);
  });

  /** A server for each edit, because Vite's watcher drops a change that comes within 50 ms of another. */
  async function editUnderDevServer(test, text, replacement) {
    const file = join(app, 'ribbon.xml');
    const original = readFileSync(file, 'utf8');
    const server = await (await createServer({ root: app, logLevel: 'silent', server: LOOPBACK })).listen();
    test.after(async () => {
      await server.close();
      writeFileSync(file, original);
    });
    const { page } = await openPage(`${server.resolvedUrls.local[0]}plugin.html`);
    test.after(() => page.close());
    await clickPaste(page);
    writeFileSync(file, original.replace(text, replacement));
    return page;
  }

  it('under the dev server, reloads the ribbon in place on an edit', async (test) => {
    const page = await editUnderDevServer(test, '"Paste"', '"Insert"');
    await page.waitForSelector('>>> [aria-label=Insert]', { visible: true });
    assert.equal(await page.title(), 'cmdPaste', 'The page was not loaded again.');
  });

  it('under the dev server, shows an error in the overlay', async (test) => {
    const page = await editUnderDevServer(test, '<Button', '<Buton');
    const overlay = await page.waitForSelector('vite-error-overlay');
    assert.match(
      await overlay.evaluate(({ shadowRoot }) => shadowRoot.textContent),
      /ribbon\.xml:14:13: .*Did you mean "Button"/,
    );
  });
});

describe('the package from a git URL', () => {
  it('builds itself, and shows a ribbon in a Vite app', async () => {
    const app = installApp(
      `git+${pathToFileURL(ROOT)}#${run(ROOT, 'git', 'rev-parse', 'HEAD').trim()}`,
      ['vite'],
      ['xml.ts'],
    );
    run(app, 'npx', 'vite', 'build');
    await clickPaste((await openPage(`${await serveFolder(app, 'dist')}xml.html`)).page);
  });
});
