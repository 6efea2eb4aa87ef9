// The docs' samples, typed into an empty folder as a reader would.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { createServer } from 'vite';
import { fromRoot } from '../../scripts/alias.js';
import { emptyFolder, install, LOOPBACK, openPage, pack, pinned, run, serveFolder } from './consumer.js';

function samples(page, language) {
  const blocks = readFileSync(fromRoot(page), 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm);
  return [...blocks].filter((block) => block[1] === language).map((block) => block[2]);
}

function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

const control = (name) => `>>> button[aria-label="${name}"]`;
const weightIs = (selector, weight) =>
  `getComputedStyle(document.querySelector('${selector}')).fontWeight === '${weight}'`;

let tarball;
before(() => (tarball = pack()));

describe('Getting started', () => {
  const page = 'docs/getting-started.md';
  let folder;
  before(() => {
    folder = emptyFolder();
    run(folder, 'sh', '-c', samples(page, 'sh')[0].replace('REPOSITORY', tarball));
  });

  it('ends with a ribbon that has icons and state', async (test) => {
    writeFiles(folder, { 'index.html': samples(page, 'html')[0], 'main.js': samples(page, 'js').join('\n') });
    const server = await (
      await createServer({ root: folder, logLevel: 'silent', server: LOOPBACK })
    ).listen();
    test.after(() => server.close());
    const { page: shown } = await openPage(server.resolvedUrls.local[0]);
    test.after(() => shown.close());
    await shown.locator(control('Bold')).click();
    await shown.waitForFunction(weightIs('#note', 700));
    await shown.waitForSelector(`${control('Clear')} svg`, { visible: true });
    await shown.locator(control('Clear')).click();
    await shown.waitForSelector(`${control('Clear')}[aria-disabled]`, { visible: true });
    assert.equal(await shown.$eval('#note', ({ value }) => value), '');
  });

  it('makes a folder in which the README’s sample works, with no bundler and on a nested route', async () => {
    writeFiles(folder, { 'index.html': samples('README.md', 'html')[0] });
    const { page: shown } = await openPage(`${await serveFolder(folder, '.')}notes/42`);
    await shown.locator(control('Read only')).click();
    await shown.locator(control('Clear')).click();
    assert.deepEqual(await shown.$eval('#note', ({ value, readOnly }) => [value, readOnly]), ['', true]);
  });

  it('makes a folder in which the README’s XML sample runs its handler', async () => {
    writeFiles(folder, {
      'index.html': `<link rel="icon" href="data:,">${samples('README.md', 'html')[1]}`,
      'ribbon.xml': samples('README.md', 'xml')[0],
    });
    const { page: shown, complaints } = await openPage(`${await serveFolder(folder, '.')}notes/42`);
    await shown.locator(control('Clear')).click();
    assert.equal(await shown.$eval('#note', ({ value }) => value), '');
    assert.deepEqual(complaints, []);
  });
});

describe('the first sample', () => {
  const [tsx, vue, svelte, angular, viteForVue] = ['tsx', 'vue', 'svelte', 'typescript', 'js'].map(
    (language) => samples('docs/frameworks.md', language)[0],
  );
  const ANGULAR = ['core', 'common', 'compiler', 'compiler-cli', 'platform-browser'];
  const APPS = {
    React: {
      packages: ['react', 'react-dom'].map(pinned),
      'App.tsx': tsx,
      'main.js': `import { createElement } from 'react'; import { createRoot } from 'react-dom/client'; import App from './App';
        createRoot(document.querySelector('app-root')).render(createElement(App));`,
    },
    Vue: {
      packages: ['vue', '@vitejs/plugin-vue', 'typescript'].map(pinned),
      'App.vue': vue,
      'vite.config.js': viteForVue,
      'main.js': `import { createApp } from 'vue'; import App from './App.vue'; createApp(App).mount('app-root');`,
    },
    Svelte: {
      packages: ['svelte', '@sveltejs/vite-plugin-svelte'].map(pinned),
      'App.svelte': svelte,
      'vite.config.js': `import { svelte } from '@sveltejs/vite-plugin-svelte'; export default { plugins: [svelte()] };`,
      'main.js': `import { mount } from 'svelte'; import App from './App.svelte'; mount(App, { target: document.body });`,
    },
    Angular: {
      packages: [...ANGULAR.map((name) => `@angular/${name}@20`), 'rxjs@7', 'typescript@5.9'],
      compiler: 'ngc',
      'app.ts': angular,
      'tsconfig.json': JSON.stringify({
        files: ['app.ts'],
        compilerOptions: {
          strict: true,
          skipLibCheck: true,
          target: 'es2022',
          module: 'preserve',
          outDir: 'out',
        },
        angularCompilerOptions: { strictTemplates: true },
      }),
      // Without Angular's own builder, its compiler links the libraries at run time.
      'main.js': `import '@angular/compiler'; import { provideZonelessChangeDetection } from '@angular/core';
        import { bootstrapApplication } from '@angular/platform-browser'; import { App } from './out/app.js';
        bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] });`,
    },
  };

  for (const [name, { packages, compiler, ...files }] of Object.entries(APPS)) {
    it(`for ${name} builds, and keeps its state in step with the ribbon`, async () => {
      const folder = emptyFolder();
      install(folder, [tarball, pinned('vite'), ...packages]);
      const html =
        '<link rel="icon" href="data:,"><app-root></app-root><script type="module" src="/main.js"></script>';
      writeFiles(folder, { ...files, 'index.html': html });
      if (compiler) run(folder, 'npx', compiler);
      run(folder, 'npx', 'vite', 'build');
      const { page, complaints } = await openPage(await serveFolder(folder, 'dist'));
      await page.waitForSelector(`${control('Reset')}[aria-disabled]`, { visible: true });
      await page.locator(control('Bold')).click();
      await page.waitForFunction(weightIs('p', 700));
      await page.locator(`${control('Reset')}:not([aria-disabled])`).click();
      await page.waitForFunction(weightIs('p', 400));
      await page.waitForSelector(`${control('Bold')}[aria-pressed=false]`, { visible: true });
      assert.deepEqual(complaints, []);
    });
  }
});
