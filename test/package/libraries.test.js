// The libraries example as `npm start` serves it. It needs reloads and a server of its own, which the other runner lacks.
/* global document, window, FileSystemHandle, getComputedStyle */
import assert from 'node:assert/strict';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer as createHttpServer } from 'node:http';
import { join } from 'node:path';
import { after, afterEach, before, describe, it } from 'node:test';
import axe from 'axe-core';
import { createServer } from 'vite';
import { fromRoot } from '../../scripts/alias.js';
import { emptyFolder, openPage } from './consumer.js';
import { catchDownloads } from './downloads.js';

const CONTENT = randomBytes(3_000_000);
const FIXTURE = fromRoot('test/fixtures/Projects.library-ms');

let site, files, filesUrl, page;
/** The responses that have sent half, and wait. */
const held = [];

before(async () => {
  site = await (await createServer({ logLevel: 'error', server: { port: 0 } })).listen();
  files = createHttpServer(({ url }, response) => {
    response.writeHead(url.includes('missing') ? 404 : 200, {
      'access-control-allow-origin': '*',
      'content-length': CONTENT.length,
    });
    if (!url.includes('slow')) return response.end(CONTENT);
    response.write(CONTENT.subarray(0, CONTENT.length / 2));
    return held.push(response);
  });
  await once(files.listen(0, '127.0.0.1'), 'listening');
  filesUrl = `http://127.0.0.1:${files.address().port}/`;
});

after(async () => {
  files.closeAllConnections();
  files.close();
  await site.close();
});

afterEach(async () => {
  const { origin } = new URL(page.url());
  for (const response of held.splice(0)) response.destroy();
  await page.goto('about:blank');
  await (await page.createCDPSession()).send('Storage.clearDataForOrigin', { origin, storageTypes: 'all' });
  await page.close();
});

const named = (name, role) => page.locator(`::-p-aria([name=${JSON.stringify(name)}][role="${role}"])`);
const texts = (selector) => page.$$eval(selector, (all) => all.map(({ textContent }) => textContent.trim()));
const command = (name) => `ui-ribbon >>> [command=${name}] >>> button`;
const use = (name) => page.locator(`${command(name)}:not([aria-disabled])`).click();

async function expectTexts(selector, expected) {
  const matches = (within, wanted) =>
    JSON.stringify([...document.querySelectorAll(within)].map(({ textContent }) => textContent.trim())) ===
    wanted;
  await page.waitForFunction(matches, {}, selector, JSON.stringify(expected)).catch(() => {});
  assert.deepEqual(await texts(selector), expected);
}

async function open({ prepare, query = '' } = {}) {
  ({ page } = await openPage('about:blank'));
  page.setDefaultTimeout(15_000);
  page.on('dialog', (dialog) => dialog.accept());
  await page.setViewport({ width: 1200, height: 900 });
  if (prepare) await page.evaluateOnNewDocument(prepare);
  await page.goto(`${site.resolvedUrls.local[0]}libraries/${query}`);
  await page.waitForSelector('#files li');
}

/** Resolves to what it printed. */
async function type(line) {
  const count = (await texts('[role=log] div')).length;
  await page.type('#command-line input', `${line}\n`);
  return (await page.waitForSelector(`[role=log] div:nth-of-type(${count + 2})`)).evaluate(
    ({ textContent }) => textContent,
  );
}

async function answer(text) {
  await page.waitForSelector('dialog[open] input');
  await page.keyboard.sendCharacter(text);
  await page.keyboard.press('Enter');
  await page.waitForSelector('dialog[open] input', { hidden: true });
}

/** Resolves once it is listed, which is a moment after the dialog closes. */
async function download(path) {
  const count = (await texts('#transfers .name')).length;
  await use('download');
  await answer(filesUrl + path);
  await page.waitForFunction((last) => document.querySelectorAll('#transfers .name')[last], {}, count);
}

/** The names in a folder of the origin-private file system, each with the hash of its content. */
const stored = (path) =>
  page.evaluate(async (name) => {
    const found = {};
    for await (const handle of (
      await (await navigator.storage.getDirectory()).getDirectoryHandle(name)
    ).values()) {
      const hash = new Uint8Array(
        await crypto.subtle.digest('SHA-256', await (await handle.getFile()).arrayBuffer()),
      );
      found[handle.name] = btoa(String.fromCharCode(...hash));
    }
    return found;
  }, path);

const importFile = async (path) => {
  const [chooser] = await Promise.all([page.waitForFileChooser(), use('import')]);
  await chooser.accept([path]);
};

const exported = async (name) => {
  const downloaded = await catchDownloads(page);
  await use('export');
  return String(await downloaded(`${name}.library-ms`));
};

async function assertAccessible() {
  await page.evaluate(axe.source);
  assert.deepEqual(
    await page.evaluate(async () =>
      (await window.axe.run()).violations.map(({ id, nodes }) => `${id} ${nodes[0].target}`),
    ),
    [],
  );
}

describe('the libraries example', () => {
  it('is linked from the page that npm start serves', async () => {
    await open();
    await page.goto(site.resolvedUrls.local[0]);
    await named('Libraries example', 'link').click();
    await expectTexts('nav .name', ['Documents', 'Pictures', 'Music', 'Videos']);
    await assertAccessible();
  });

  it('runs the twelve operations from the command line, and keeps them through a reload', async () => {
    await open();
    assert.equal((await type('?')).split('\n').length, 12);
    const session = [
      ['Cr Lib', 'Created Lib.'],
      ['cr LIB', 'Created LIB (2).'],
      ['add lib Work', 'Added Work to Lib.'],
      ['add lib photos', 'Added Photos to Lib.'],
      ['add lib Letters', 'Added Letters to Lib.'],
      ['add lib Letters', 'Lib has that folder already.'],
      ['s lib', 'Save folder: Work'],
      ['rem lib Work', 'Removed Work from the library. Its files are untouched.'],
      ['s lib', 'Save folder: Photos'],
      ['s lib letters', 'Save folder: Letters'],
      ['nav lib false', 'Pinned: false'],
      ['i lib star', 'Icon: star'],
      ['f lib pic', 'Folder type: Pictures'],
      ['re lib x', '"re" could be RemoveFolder or Rename.'],
      ['ren lib music', 'Renamed to music (2).'],
      ['d "lib (2)"', 'Deleted LIB (2). Its files are untouched.'],
      ['d Documents', 'Deleted Documents. Its files are untouched.'],
      ['l nothing', 'There is no library "nothing".'],
    ];
    for (const [line, expected] of session) assert.equal(await type(line), expected, line);

    await page.reload();
    await expectTexts('nav :is(h2, .name)', [
      'Pinned',
      'Pictures',
      'Music',
      'Videos',
      'Other libraries',
      'music (2)',
    ]);
    const kept = [];
    for (const operation of ['SaveFolder', 'Nav', 'Icon', 'FolderType', 'List'])
      kept.push(await type(`${operation} "music (2)"`));
    assert.deepEqual(kept, [
      'Save folder: Letters',
      'Pinned: false',
      'Icon: star',
      'Folder type: Pictures',
      'Photos\nLetters (save location)',
    ]);
    assert.deepEqual(Object.keys(await stored('Work')).sort(), ['Budget.csv', 'Plan.md']);
    await page.type('#command-line input', 'man "music (2)"\n');
    await expectTexts('#manager label', ['Photos', 'Letters']);
    await assertAccessible();
  });

  const ways = {
    'the Library Tools tab': async (name) => (await named('Manage', 'tab').click(), use(name)),
    'a context popup': async (name) => {
      await page.locator('#files h1').click({ button: 'right' });
      await page
        .locator(
          `ui-ribbon >>> ui-ribbon-context-popup >>> [command=${name}] >>> button:not([aria-disabled])`,
        )
        .click();
    },
  };
  for (const [way, choose] of Object.entries(ways)) {
    it(`runs them from ${way}`, async () => {
      await open();
      const said = (text) =>
        page.waitForFunction(
          (wanted) => document.querySelector('[role=log] div:last-of-type')?.textContent.includes(wanted),
          {},
          text,
        );
      const pick = (label) => page.locator(`ui-ribbon >>> [part=item] ::-p-text(${label})`).click();
      const isTab = way.includes('tab');
      const steps = [
        [() => (isTab ? use('Create') : choose('Create')), () => answer('Trips'), 'Created Trips'],
        ['AddFolder', () => named('Photos', 'button').click(), 'Added Photos'],
        ['AddFolder', () => named('Work', 'button').click(), 'Added Work'],
        ['SaveFolder', () => pick('Work'), 'Save folder: Work'],
        ['RemoveFolder', () => pick('Photos'), 'Removed Photos'],
        ['FolderType', () => pick('Music'), 'Folder type: Music'],
        ['Icon', () => pick('Heart'), 'Icon: heart'],
        ['NavPanePinnedState', undefined, 'Pinned: false'],
        ['Rename', () => answer('Tours'), 'Renamed to Tours'],
        ['ListFolders', undefined, 'Work (save location)'],
        [
          'ManageUI',
          async () => (await named('Remove Work', 'button').click(), named('Close', 'button').click()),
          'Removed Work',
        ],
        ['Delete', () => named('Delete', 'button').click(), 'Deleted Tours'],
        [
          () => (isTab ? named('List the operations', 'button').click() : choose('Help')),
          undefined,
          'ManageUI Library',
        ],
      ];
      for (const [start, goOn, result] of steps) {
        await (typeof start === 'string' ? choose(start) : start());
        await goOn?.();
        await said(result);
      }
    });
  }

  it('searches, sorts and arranges, and follows what happens to the folders', async () => {
    await open();
    await expectTexts('#files .name', ['Budget.csv', 'Invitation.txt', 'Plan.md', 'Welcome.txt']);
    for (const [name, option] of [
      ['arrangeBy', 'Folder'],
      ['sortBy', 'Type'],
    ]) {
      await use(name);
      await named(option, 'option').click();
    }
    await use('descending');
    await expectTexts('#files :is(h2, .name)', [
      'Letters',
      'Invitation.txt',
      'Welcome.txt',
      'Work',
      'Plan.md',
      'Budget.csv',
    ]);
    await page.type('[slot=search]', 'TXT');
    await page.evaluate(async () => {
      const root = await navigator.storage.getDirectory();
      await (await root.getDirectoryHandle('Work')).getFileHandle('<i>.txt', { create: true });
      await root.removeEntry('Letters', { recursive: true });
    });
    await expectTexts('#files :is(.trouble span, .name)', ['Letters is gone.', '<i>.txt']);
    await page.evaluate(() => (FileSystemHandle.prototype.queryPermission = async () => 'prompt'));
    await expectTexts('#files .trouble span', [
      'Letters needs your permission.',
      'Work needs your permission.',
    ]);
  });

  it('round-trips a .library-ms, links its locations, and writes only what changed', async () => {
    await open();
    const original = readFileSync(FIXTURE, 'utf8');
    await importFile(FIXTURE);
    await expectTexts('#files .trouble b', ['C:\\R&D', 'D:\\Größe']);
    assert.equal(await exported('Projects'), original);
    await named('Link…', 'button').click();
    await named('Photos', 'button').click();
    await page.waitForSelector('[data-view=Pictures] img');
    await type('save Projects C:\\R&D');
    const expected = original
      .replace('>6<', '>8<')
      .replace('>true</isDefault', '>false</isDefault')
      .replace('<simpleLocation>', '<isDefaultSaveLocation>true</isDefaultSaveLocation>$&');
    assert.equal(await exported('Projects'), expected);

    const own = join(emptyFolder(), 'own.library-ms');
    await named('Documents', 'button').click();
    await expectTexts('h1', ['Documents']);
    writeFileSync(own, `\ufeff${(await exported('Documents')).replace('UTF-8', 'UTF-16')}`, 'utf16le');
    await importFile(own);
    await expectTexts('h1', ['Documents (2)']);
    assert.equal(await type('l "Documents (2)"'), 'Letters (save location) (not linked)\nWork (not linked)');
    assert.equal(await type('f "Documents (2)"'), 'Folder type: Documents');
    await importFile(fromRoot('examples/editor/ribbon.xml'));
    await page.waitForSelector('[role=log] .fault ::-p-text(is not a library)');
  });

  const references = (xml) => [...xml.matchAll(/<(?:url|iconReference)>([^<]*)/g)].map(([, text]) => text);

  it('exports folders as URLs and icons as Windows names them, and reads them back', async () => {
    await open();
    await page.evaluate(async () => {
      await (await navigator.storage.getDirectory()).getDirectoryHandle('50% & more', { create: true });
    });
    await type('create Trips');
    assert.match(await exported('Trips'), /<searchConnectorDescriptionList\/>/);
    await type('add Trips "50% & more"');
    assert.deepEqual(references(await exported('Trips')), ['file:///50%25%20%26%20more']);
    await type('icon Trips heart');
    const file = join(emptyFolder(), 'Trips.library-ms');
    writeFileSync(file, await exported('Trips'));
    await importFile(file);
    await expectTexts('h1', ['Trips (2)']);
    assert.equal(await type('icon "Trips (2)"'), 'Icon: heart');
    assert.equal(await type('list "Trips (2)"'), '50% & more (save location) (not linked)');
  });

  it('reads a file that its first version exported, and exports that as the schema wants', async () => {
    await open();
    await importFile(fromRoot('test/fixtures/Pictures-v1.library-ms'));
    await expectTexts('h1', ['Pictures (2)']);
    assert.equal(await type('icon "Pictures (2)"'), 'Icon: image');
    assert.equal(await type('list "Pictures (2)"'), 'Photos (save location) (not linked)');
    assert.deepEqual(references(await exported('Pictures (2)')), ['imageres.dll,-1003', 'file:///Photos']);
  });

  it('deletes nothing when its question is dismissed', async () => {
    await open();
    await named('Manage', 'tab').click();
    await use('Delete');
    await page.waitForSelector('dialog[open]');
    await page.keyboard.press('Escape');
    await page.waitForSelector('dialog[open]', { hidden: true });
    assert.equal(await type('icon Documents'), 'Icon: document');
  });

  it('downloads a file byte for byte, and overwrites none', async () => {
    await open({ query: '?tab=downloads' });
    const before = await stored('Letters');
    await download('Welcome.txt');
    await download('..%2Fdata%20set.bin');
    await expectTexts('#transfers .done .name', ['Welcome (2).txt', '_data set.bin']);
    const hash = createHash('sha256').update(CONTENT).digest('base64');
    assert.deepEqual(await stored('Letters'), { ...before, 'Welcome (2).txt': hash, '_data set.bin': hash });
  });

  it('lists a download whose own name ends as unfinished ones do', async () => {
    await open({ query: '?tab=downloads' });
    await download('Bracket.part');
    await expectTexts('#files .name', [
      'Bracket.part',
      'Budget.csv',
      'Invitation.txt',
      'Plan.md',
      'Welcome.txt',
    ]);
  });

  it('leaves nothing of a download that fails or is stopped, and shows progress meanwhile', async () => {
    await open({
      query: '?tab=downloads',
      prepare: () => (navigator.setAppBadge = async (count) => (window.badge = count)),
    });
    const before = await stored('Letters');
    for (const path of ['slow-cut.bin', 'slow-stopped.bin', 'missing.bin']) await download(path);
    await page.waitForFunction(() => document.title === '50% – Libraries' && window.badge === 2);
    assert.match(await page.$eval('[rel=icon]', ({ href }) => href), /^data:image\/png/);
    const picture = await page.$eval('#transfers canvas', (canvas) => canvas.toDataURL());
    await page.waitForFunction(
      (earlier) => document.querySelector('#transfers canvas').toDataURL() !== earlier,
      {},
      picture,
    );
    await expectTexts('#files .name', ['Budget.csv', 'Invitation.txt', 'Plan.md', 'Welcome.txt']);
    await assertAccessible();

    held.shift().destroy();
    await expectTexts('#transfers .failed .name', ['slow-cut.bin', 'missing.bin']);
    await use('stopAll');
    await expectTexts('#transfers .stopped .name', ['slow-stopped.bin']);
    assert.deepEqual(
      [await stored('Letters'), await page.title(), await page.evaluate('badge')],
      [before, 'Libraries', 0],
    );
  });

  it('selects downloads with two fingers at once, and starts and stops them by media keys too', async () => {
    const prepare = () => {
      window.actions = {};
      navigator.mediaSession.setActionHandler = (name, handler) => (window.actions[name] = handler);
    };
    await open({ query: '?tab=downloads', prepare });
    for (const path of ['slow1', 'slow2', 'slow3']) await download(path);
    await page.waitForFunction(() => document.title.startsWith('50%'));
    const devtools = await page.createCDPSession();
    const centres = await page.$$eval('#transfers button', (all) =>
      all.map((each) => each.getBoundingClientRect()).map(({ x, y }, id) => ({ id, x: x + 200, y: y + 20 })),
    );
    await devtools.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [centres[0], centres[2]],
    });
    await devtools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await expectTexts('#transfers [aria-pressed=true] .name', ['slow1', 'slow3']);
    await use('stop');
    await expectTexts('#transfers .running .name', ['slow2']);
    await use('start');
    await expectTexts('#transfers .running .name', ['slow1', 'slow2', 'slow3']);

    await named('Device', 'tab').click();
    await use('mediaKeys');
    await page.waitForFunction(() => window.actions.pause);
    await page.evaluate('actions.pause()');
    await expectTexts('#transfers .running', []);
    await page.evaluate('actions.play()');
    await expectTexts('#transfers .running .name', ['slow1', 'slow2', 'slow3']);
  });

  it('follows the light, and tells the location on request', async () => {
    const prepare = () => {
      window.AmbientLightSensor = class extends EventTarget {
        illuminance = 10_000;
        start() {
          this.dispatchEvent(new Event('reading'));
        }
      };
    };
    await open({ query: '?tab=device', prepare });
    await use('light');
    await page.waitForFunction(
      () => getComputedStyle(document.querySelector('#files .name')).fontWeight === '700',
    );
    await page.browserContext().overridePermissions(new URL(page.url()).origin, ['geolocation']);
    await page.setGeolocation({ latitude: 48.5, longitude: 9.25, accuracy: 30 });
    await use('location');
    await expectTexts('[role=log] div', ['You are at 48.5000, 9.2500, to within 30 m.']);
  });

  it('disables what the browser lacks, and says why', async () => {
    const prepare = () => {
      for (const name of ['setAppBadge', 'mediaSession', 'geolocation'])
        delete Object.getPrototypeOf(navigator)[name];
      delete window.AmbientLightSensor;
    };
    await open({ query: '?tab=device', prepare });
    for (const [name, reason] of Object.entries({
      badge: 'no app badges',
      mediaKeys: 'no Media Session',
      light: 'no ambient light sensor',
      location: 'cannot tell where',
    })) {
      await page.locator(`${command(name)}[aria-disabled]`).hover();
      await page.waitForSelector(`ui-ribbon >>> [role=tooltip] ::-p-text(${reason})`, { visible: true });
    }
  });
});
