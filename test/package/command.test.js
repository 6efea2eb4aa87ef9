import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot } from '../../scripts/alias.js';
import { sampleFolder, tryRun } from './consumer.js';

const SAMPLE = readFileSync(fromRoot('test/package/app/ribbon.xml'), 'utf8').replace(
  'res\\my paste.BMP',
  'Res\\My Paste.bmp',
);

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

describe('ui-ribbon types', () => {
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
