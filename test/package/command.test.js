import assert from 'node:assert/strict';
import { linkSync, readFileSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot } from '../../scripts/alias.js';
import { sampleFolder, tryRun } from './consumer.js';

const SAMPLE = readFileSync(fromRoot('test/package/app/ribbon.xml'), 'utf8').replace(
  'res\\my paste.BMP',
  'Res\\My Paste.bmp',
);

const EXTENSIONS = readFileSync(fromRoot('test/fixtures/extensions.xml'), 'utf8');

function uiRibbon(content, ...args) {
  const folder = sampleFolder();
  writeFileSync(join(folder, 'ribbon.xml'), content);
  if (args.includes('without-images')) rmSync(join(folder, 'Res'), { recursive: true });
  return tryRun(folder, 'node', fromRoot('dist/cli.js'), ...args.filter((arg) => arg !== 'without-images'));
}
const check = (content, ...flags) => uiRibbon(content, 'check', 'ribbon.xml', ...flags);
const codes = (content, ...flags) =>
  JSON.parse(check(content, '--json', ...flags).stdout).map(({ code }) => code);

describe('ui-ribbon check', () => {
  it('passes good markup', () => {
    assert.deepEqual(check(SAMPLE), {
      status: 0,
      output: '0 errors, 0 warnings in 1 file\n',
      stdout: '0 errors, 0 warnings in 1 file\n',
    });
  });

  it('knows text boxes, rows, sizes and places, and points at a wrong value of theirs', () => {
    assert.equal(check(EXTENSIONS, '--no-images', '--info').output, '0 errors, 0 warnings in 1 file\n');
    const { status, output } = check(EXTENSIONS.replace('"Large"', '"Lage"'), '--no-images');
    assert.equal(status, 1);
    assert.match(output, /^ribbon\.xml:29:41: error SC1053: web:Size must be .* Did you mean "Large"\?/);
  });

  it('gives file, line, column and the source line, and fails on an error', () => {
    const { status, output } = check(SAMPLE.replace('TwoButtons', 'TwoButons'));
    assert.equal(status, 1);
    assert.match(
      output,
      /^ribbon\.xml:13:18: error SC1010: .* Did you mean "TwoButtons"\?\n {2}13 \| <Group SizeDefinition="TwoButons">\n {14}\^\n1 error/,
    );
  });

  const misspellings = {
    '<Button': ['<button', 'Button'],
    LabelTitle: ['LableTitle', 'LabelTitle'],
    'CommandName="cmdPaste"': ['CommandName="cmdPast"', 'cmdPaste'],
    '<Ribbon>': ['<Ribbon GroupSpacing="medium">', 'Medium'],
  };
  for (const [right, [wrong, meant]] of Object.entries(misspellings)) {
    it(`suggests ${meant} for ${wrong}`, () =>
      assert.ok(check(SAMPLE.replace(right, wrong)).output.includes(`Did you mean "${meant}"?`)));
  }

  it('finds missing images and wrong letter case, unless told not to look', () => {
    assert.deepEqual(codes(SAMPLE, 'without-images'), ['SC1061']);
    assert.deepEqual(codes(SAMPLE, 'without-images', '--no-images'), []);
    const { status, output } = check(SAMPLE.replace('My Paste', 'my paste'));
    assert.deepEqual([status, /warning UR2002: .*"Res\/My Paste\.bmp" on disk/.test(output)], [0, true]);
  });

  it('looks for images under the image root, also those that start with a slash', () => {
    for (const path of ['My Paste.bmp', '/My Paste.bmp']) {
      const markup = SAMPLE.replace('Res\\My Paste.bmp', path);
      assert.deepEqual([codes(markup), codes(markup, '--image-root', 'Res')], [['SC1061'], []]);
    }
    const { status, output } = check(SAMPLE, '--image-root', 'ribbon.xml');
    assert.deepEqual(
      [status, output],
      [2, 'ui-ribbon: --image-root must be a folder, and "ribbon.xml" is none.\n'],
    );
  });

  const german = SAMPLE.replace('"Paste"', '"Einfügen"');
  const saved = {
    'with a byte order mark': `\uFEFF${german}`,
    'as UTF-16': Buffer.from(`\uFEFF${german}`, 'utf16le'),
    'in a declared code page': Buffer.from(
      `<?xml version="1.0" encoding="windows-1252"?>${german}`,
      'latin1',
    ),
    'with CRLF, after blank lines and a comment':
      `\n\n<!-- Ours -->\n<?xml version="1.0"?>\n${german}`.replaceAll('\n', '\r\n'),
    'with True for true': german.replace(
      '<Ribbon>',
      '<Ribbon><Ribbon.ApplicationMenu><ApplicationMenu><ApplicationMenu.RecentItems><RecentItems EnablePinning="True"/></ApplicationMenu.RecentItems></ApplicationMenu></Ribbon.ApplicationMenu>',
    ),
  };
  for (const [name, content] of Object.entries(saved))
    it(`reads a file saved ${name}`, () => assert.deepEqual(codes(content), []));

  it('refuses what passes a limit, a missing file and a wrong call', () => {
    assert.deepEqual(codes(SAMPLE + ' '.repeat(16 * 2 ** 20)), ['UR1001']);
    assert.match(
      uiRibbon(SAMPLE, 'check', 'absent.xml').output,
      /^absent\.xml: error SC1061: There is no such file/,
    );
    assert.deepEqual([uiRibbon(SAMPLE, 'check').status, check(SAMPLE, '--jsn').status], [2, 2]);
  });
});

describe('ui-ribbon check on a large file', () => {
  const withGroups = (groups) => SAMPLE.replace('</Tab>', `${groups}</Tab>`);
  const BROKEN = '<Group SizeDefinition="None"/>';

  function checkInSmallHeap(content) {
    const folder = sampleFolder();
    writeFileSync(join(folder, 'ribbon.xml'), content);
    return tryRun(folder, 'node', '--max-old-space-size=512', fromRoot('dist/cli.js'), 'check', 'ribbon.xml');
  }

  it('fails on an error that follows thousands of remarks', () => {
    const { status, output } = check(withGroups('<Group/>'.repeat(6000) + BROKEN));
    assert.equal(status, 1);
    assert.match(output, /error SC1010[^]*\n1 error, 0 warnings in 1 file\n$/);
  });

  it('counts what it does not list, and says how many that is', () => {
    const content = withGroups(`<Group>${'<Button CommandName="absent"/>'.repeat(6000)}</Group>${BROKEN}`);
    const { status, output, stdout } = check(content);
    assert.equal(status, 1);
    assert.ok(stdout.endsWith('\n1 error, 6000 warnings in 1 file\n'));
    assert.ok(output.endsWith('ribbon.xml: 1001 more not listed.\n'));
    assert.ok(codes(content).includes('SC1010'));
  });

  it('refuses more than 250,000 elements', () => {
    const { status, output } = checkInSmallHeap(withGroups('<Group/>'.repeat(1_000_000)));
    assert.equal(status, 1);
    assert.match(output, /UR1001: The markup has more than 250,000 elements/);
  });

  const attributes = [...'abcdefghijk'].map((name) => ` ${name}=""`).join('');
  const withinLimits = {
    'elements and attributes': [() => `<Group${attributes}/>`.repeat(249_000), '2739000 errors'],
    'line ends': [() => `a${'\r\t'.repeat(8_000_000)}b`, '1 error'],
    references: [() => '&lt;'.repeat(4_000_000), '1 error'],
  };
  for (const [kind, [make, total]] of Object.entries(withinLimits)) {
    it(`fits as many ${kind} as the limits allow in a heap of 512 MB`, () =>
      assert.ok(checkInSmallHeap(withGroups(make())).stdout.endsWith(`\n${total}, 0 warnings in 1 file\n`)));
  }

  it('reads only the header of an image', () => {
    const folder = sampleFolder();
    truncateSync(join(folder, 'Res/My Paste.bmp'), 3 * 2 ** 30);
    assert.equal(tryRun(folder, 'node', fromRoot('dist/cli.js'), 'check', 'ribbon.xml').status, 0);
  });
});

describe('ui-ribbon types', () => {
  it('gives the command of a text box the type text', () => {
    const { status, stdout } = uiRibbon(EXTENSIONS, 'types', 'ribbon.xml');
    assert.equal(status, 0);
    assert.match(stdout, /^ {2}title: \{ id: \d+, name: "title", symbol: "title", type: "text" \},$/m);
  });

  const writeTypes = (folder, out) =>
    tryRun(folder, 'node', fromRoot('dist/cli.js'), 'types', 'ribbon.xml', '--out', out);

  it('replaces neither the markup, by any of its names, nor other markup or an image', () => {
    const folder = sampleFolder();
    symlinkSync('ribbon.xml', join(folder, 'soft.ts'));
    linkSync(join(folder, 'ribbon.xml'), join(folder, 'hard.ts'));
    writeFileSync(join(folder, 'other.txt'), `\uFEFF${SAMPLE}`, 'utf16le');
    for (const out of [
      'ribbon.xml',
      'Res/../ribbon.xml',
      'soft.ts',
      'hard.ts',
      'other.txt',
      'Res/My Paste.bmp',
    ]) {
      const before = readFileSync(join(folder, out));
      const { status, output } = writeTypes(folder, out);
      assert.deepEqual(
        [status, output.includes(`"${out}" is`), readFileSync(join(folder, out))],
        [2, true, before],
      );
    }
  });

  it('replaces an earlier module', () => {
    const folder = sampleFolder();
    writeFileSync(join(folder, 'commands.ts'), 'export {};');
    assert.equal(writeTypes(folder, 'commands.ts').status, 0);
    assert.match(readFileSync(join(folder, 'commands.ts'), 'utf8'), /cmdPaste/);
  });

  it('lists names, ids, symbols and comments, which stay comments', () => {
    const { status, stdout } = uiRibbon(SAMPLE, 'types', 'ribbon.xml');
    assert.equal(status, 0);
    assert.ok(
      stdout.includes(
        '  /** Ends *\\/ no comment */\n  cmdPaste: { id: 70, name: "cmdPaste", symbol: "ID_PASTE", type: "action" },\n  ["__proto__"]: {',
      ),
    );
  });
});
