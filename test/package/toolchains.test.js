// The packed package in the tools that applications are tested and built with.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { fromRoot } from '../../scripts/alias.js';
import { emptyFolder, install, openPage, pack, pinned, run, tryRun } from './consumer.js';

let tarball;
before(() => (tarball = pack()));

function installSample(name, tools) {
  const folder = emptyFolder();
  cpSync(fromRoot(`test/package/${name}`), folder, { recursive: true });
  install(folder, [tarball, pinned('react'), pinned('react-dom'), ...tools]);
  return folder;
}

/** What the last test of a file leaves behind, by its name in `last-test.js`. */
const ENDINGS = [
  'elements',
  'markup',
  'pendingElements',
  'pendingMarkup',
  'pendingDownload',
  'pendingReload',
  'pendingControl',
  'invalidation',
  'keytips',
];

describe('an application’s unit tests', () => {
  let folder;
  before(() => {
    folder = installSample('unit-tests', [pinned('vitest'), 'jsdom@27', 'happy-dom@20']);
    cpSync(fromRoot('test/fixtures/every-element.xml'), join(folder, 'every-element.xml'));
    const [, sample] = /```js\n([^]*?)```/.exec(readFileSync(fromRoot('docs/testing.md'), 'utf8'));
    writeFileSync(join(folder, 'docs.test.js'), sample);
  });

  for (const environment of ['jsdom', 'happy-dom']) {
    it(`pass under Vitest with ${environment}`, () => {
      const { status, output } = tryRun(folder, 'npx', 'vitest', 'run', '--environment', environment);
      assert.equal(status, 0, output);
    });

    for (const ending of ENDINGS) {
      it(`throw nothing after ${environment} has been torn down: ${ending}`, () => {
        const { status, output } = tryRun(folder, 'node', 'last-test.js', environment, ending);
        assert.equal(status, 0, output);
        assert.doesNotMatch(output, /ReferenceError|TypeError/);
      });
    }
  }
});

describe('a production build of Next', () => {
  let url;
  const stops = [];
  before(async () => {
    process.env.NEXT_TELEMETRY_DISABLED = '1';
    const dir = installSample('next', ['next@16']);
    run(dir, 'npx', 'next', 'build');
    const app = createRequire(join(dir, 'package.json'))('next')({ dir });
    await app.prepare();
    const server = createServer(app.getRequestHandler());
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    stops.push(
      () => server.close().closeAllConnections(),
      () => app.close(),
    );
    url = `http://127.0.0.1:${server.address().port}/`;
  });
  after(() => Promise.all(stops.map((stop) => stop())));

  /** How far the page has moved so far. */
  const layoutShift = `(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  })()`;

  it('hydrates the components with no warning, and nothing moves', async () => {
    const { page, complaints } = await openPage(url);
    await page.waitForSelector('>>> [role=checkbox][aria-checked=true]');
    assert.equal(await page.evaluate(layoutShift), 0);
    await page.locator('::-p-aria(Paste[role="button"])').click();
    await page.waitForSelector('main::-p-text(Pasted)');
    assert.deepEqual(complaints, []);
  });

  it('hydrates the tags of a server component with no warning', async () => {
    const { page, complaints } = await openPage(`${url}tags`);
    await page.locator('>>> [role=checkbox][aria-checked=true]').click();
    await page.waitForSelector('ribbon-check-box:not([checked])');
    assert.deepEqual(complaints, []);
  });
});
