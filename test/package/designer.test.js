/* global document, OffscreenCanvas */
import assert from 'node:assert/strict';
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { unzipSync } from 'fflate';
import { designerOn, startDesigner } from '../../scripts/designer-page.js';
import { emptyFolder, openPage } from './consumer.js';
import { axeViolations, check, cleanups, design, inPreview } from './design.js';
import { catchDownloads } from './downloads.js';

const SAMPLE = `<?xml version="1.0"?>
<!-- Größe -->
<r:Application xmlns:r="http://schemas.microsoft.com/windows/2009/Ribbon">
\t<r:Application.Commands>
\t\t<r:Command Name='cmdCut' Id="0x10">
\t\t\t<r:Command.LabelTitle><r:String Id="20"> Cut <!-- short --></r:String></r:Command.LabelTitle>
\t\t</r:Command>
\t\t<r:Command Name="group" LabelTitle="Edit"/> <!-- stays -->
\t\t<r:Command Name="cmdSpare"/>
\t</r:Application.Commands>
\t<r:Application.Views><r:Ribbon><r:Ribbon.Tabs><r:Tab>
\t\t<r:Tab.ScalingPolicy><r:ScalingPolicy><r:Scale Group="group" Size="Popup"/></r:ScalingPolicy></r:Tab.ScalingPolicy>
\t\t<r:Group CommandName="group">
\t\t\t<r:Button CommandName="cmdCut"/>
\t\t\t<r:Button CommandName="16"/>
\t\t</r:Group>
\t</r:Tab></r:Ribbon.Tabs></r:Ribbon></r:Application.Views>
</r:Application>
`;

async function makePng(page, folder, name, size) {
  const bytes = await page.evaluate(async (side) => {
    const canvas = new OffscreenCanvas(side, side);
    Object.assign(canvas.getContext('2d'), { fillStyle: '#f00' }).fillRect(0, 0, side, 1);
    return [...new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer())];
  }, size);
  writeFileSync(join(folder, name), Buffer.from(bytes));
  return join(folder, name);
}

describe('the designer', () => {
  it('builds a ribbon from blank through its panes, which passes the check', async () => {
    const { page, add, fill, press, choose, save, waitFor, folder, text } = await design();
    await add('Tab');
    await fill('#command-LabelTitle', 'Home');
    await add('Group');
    await add('Button');
    await fill('#command-Name', 'cmdCut');
    await fill('#command-LabelTitle', 'Cu&t & "go"');
    const pictures = emptyFolder();
    const sizes = await Promise.all(
      [20, 16, 32].map((size) => makePng(page, pictures, `cut${size}.png`, size)),
    );
    await choose(() => press('Add files to Small images'), sizes);
    await waitFor('#status', /Added/);
    await add('SplitButton');
    await press('Up');
    await page.locator('#views .list ::-p-text(Group 1)').click();
    assert.deepEqual(
      await page.$$eval('#view-SizeDefinition option', (all) => all.map(({ value }) => value)),
      ['', 'TwoButtons', 'BigButtonsAndSmallButtonsOrInputs'],
    );
    await page.select('#view-SizeDefinition', 'TwoButtons');
    for (const kind of ['ApplicationMenu', 'MenuGroup', 'Button']) await add(kind);
    await save();

    assert.equal(check(folder), '0 errors, 0 warnings in 1 file\n');
    assert.match(text(), /<Command Name="cmdCut" LabelTitle="Cu&amp;t &amp; &quot;go&quot;">/);
    assert.deepEqual(text().match(/Res\/\w+.png" MinDPI="\d+/g), [
      'Res/cut16.png" MinDPI="96',
      'Res/cut20.png" MinDPI="120',
      'Res/cut32.png" MinDPI="192',
    ]);
    assert.match(
      text(),
      /SizeDefinition="TwoButtons">\n {12}<SplitButton[^]*<Button CommandName="cmdCut"\/>/,
    );
    assert.equal(await page.$eval(`${inPreview('cmdCut')} >>> img`, (image) => image.naturalWidth), 16);
    assert.deepEqual(await axeViolations(page), []);
  });

  it('adds every kind of element that it offers without an error of the schema', async () => {
    const { page, add, save, folder } = await design();
    for (const kind of ['Tab', 'Group']) await add(kind);
    const offered = await page.$$eval('.menu [role=group]:first-child button', (all) =>
      all.map(({ textContent }) => textContent.trim()),
    );
    assert.ok(offered.includes('ComboBox') && !offered.includes('Tab'));
    for (const kind of offered.filter((name) => name !== 'SizeDefinition')) {
      await add(kind);
      await page.locator('#views .list ::-p-text(Group 1)').click();
    }
    for (const kind of [
      'ScalingPolicy',
      'Scale',
      'TabGroup',
      'QuickAccessToolbar',
      'Button',
      'ContextPopup',
      'ContextMenu',
      'MiniToolbar',
      'ContextMap',
    ])
      await add(kind);
    await save();
    assert.equal(check(folder), '0 errors, 0 warnings in 1 file\n');
  });

  it('builds text boxes, rows and separators, sets their attributes, and previews them', async () => {
    const { page, add, fill, named, save, waitFor, folder, text } = await design();
    const addToGroup = async (kind) => {
      await page.locator('#views .list ::-p-text(Group 1)').click();
      await add(kind);
    };
    for (const kind of ['Tab', 'Group']) await add(kind);
    await fill('[id="view-web:Priority"]', '2');
    await add('Button');
    await page.select('[id="view-web:Size"]', 'Large');
    await page.select('[id="command-web:KeepColors"]', 'true');
    for (const kind of ['web:Separator', 'web:Row']) await addToGroup(kind);
    for (let count = 0; count < 2; count++) {
      await add('ToggleButton');
      await fill('[id="view-web:RadioGroup"]', 'align');
    }
    await addToGroup('web:TextBox');
    await fill('#view-Placeholder', 'Untitled');
    await fill('[id="view-web:After"]', 'cmdButton1');
    await addToGroup('DropDownButton');
    for (const kind of ['CheckBox', 'web:Separator']) await add(kind);

    for (const number of [1, 2]) await page.locator(inPreview(`cmdToggleButton${number}`)).click();
    await page.waitForSelector(`${inPreview('cmdToggleButton2')} >>> [aria-pressed=true]`);
    await page.waitForSelector(`${inPreview('cmdToggleButton1')} >>> [aria-pressed=false]`);
    await named('Text box 1', 'textbox').click();
    await waitFor('#properties h3', /web:TextBox/);
    await page.keyboard.type('Draft\n');
    await waitFor('#log', /cmdTextBox1.*StringValue.*Draft/);
    await page.locator(inPreview('cmdButton1')).click();
    await fill('#command-Name', 'cmdStamp');
    await save();

    assert.equal(check(folder), '0 errors, 0 warnings in 1 file\n');
    assert.match(text(), /<Command Name="cmdStamp" LabelTitle="Button 1" web:KeepColors="true"\/>/);
    assert.deepEqual(/<Group[^]*<\/Group>/.exec(text())[0].split(/\n */), [
      '<Group CommandName="cmdGroup1" web:Priority="2">',
      '<Button CommandName="cmdStamp" web:Size="Large"/>',
      '<web:Separator/>',
      '<web:Row>',
      '<ToggleButton CommandName="cmdToggleButton1" web:RadioGroup="align"/>',
      '<ToggleButton CommandName="cmdToggleButton2" web:RadioGroup="align"/>',
      '</web:Row>',
      '<web:TextBox CommandName="cmdTextBox1" Placeholder="Untitled" web:After="cmdStamp"/>',
      '<DropDownButton CommandName="cmdDropDownButton1">',
      '<CheckBox CommandName="cmdCheckBox1"/>',
      '<web:Separator/>',
      '</DropDownButton>',
      '</Group>',
    ]);
  });

  it('changes only the range that an edit is about, and renames every reference', async () => {
    const { page, fill, save, text } = await design(SAMPLE);
    await page.locator(inPreview('cmdCut')).click();
    await fill('#command-Name', 'cmdSnip');
    await page.locator('#command-LabelTitle').click();
    await page.keyboard.type(' & go');
    await fill('#command-Id', '30');
    await page.locator('#commands ::-p-text(group)').click();
    await fill('#command-Name', 'editing');
    await save();
    const expected = SAMPLE.replaceAll('cmdCut', 'cmdSnip')
      .replace(' Cut ', ' Cut &amp; go ')
      .replace(/"0x10"|"16"/g, '"30"')
      .replaceAll('"group"', '"editing"');
    assert.equal(text(), expected);
  });

  it('renames a template, a control name and a context menu wherever they are used', async () => {
    const template = (name) =>
      `<SizeDefinition Name="${name}"><ControlNameMap><ControlNameDefinition Name="only"/></ControlNameMap>` +
      '<GroupSizeDefinition Size="Large"><ControlSizeDefinition ControlName="only"/></GroupSizeDefinition></SizeDefinition>';
    const before = `<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon"><Application.Views>
      <Ribbon><Ribbon.SizeDefinitions>${template('Lone')}${template('Other')}</Ribbon.SizeDefinitions>
      <Ribbon.Tabs><Tab><Group SizeDefinition="Lone"><Button/></Group></Tab></Ribbon.Tabs></Ribbon>
      <ContextPopup><ContextPopup.ContextMenus><ContextMenu Name="text"><MenuGroup><Button/></MenuGroup></ContextMenu></ContextPopup.ContextMenus>
      <ContextPopup.ContextMaps><ContextMap ContextMenu="text"/></ContextPopup.ContextMaps></ContextPopup>
      </Application.Views></Application>`;
    const { page, fill, save, text } = await design(before);
    for (const [from, to] of [
      ['text', 'words'],
      ['Lone', 'Single'],
      ['only', 'first'],
    ]) {
      await page.locator(`.cm-content ::-p-text('"${from}"')`).click();
      await page.waitForFunction((name) => document.querySelector('#view-Name')?.value === name, {}, from);
      await fill('#view-Name', to);
    }
    await save();
    const after = before
      .replace(template('Lone'), template('Lone').replaceAll('"only"', '"first"'))
      .replaceAll('"Lone"', '"Single"')
      .replaceAll('"text"', '"words"');
    assert.equal(text(), after);
  });

  it('refuses a name or id that is taken or malformed, and says why', async () => {
    const { page, fill, waitFor, save, text } = await design(SAMPLE);
    await page.locator('#commands ::-p-text(cmdSpare)').click();
    for (const [field, value, reason] of [
      ['Id', '16', /cmdCut has it/],
      ['Id', '60000', /2 to 59999/],
      ['Name', 'group', /has it/],
      ['Name', '1st', /letters/],
    ]) {
      await fill(`#command-${field}`, value);
      await waitFor(`#command-${field}-fault`, reason);
    }
    await save();
    assert.equal(text(), SAMPLE);
  });

  it('adds, orders, finds and removes commands by keys, warns of one in use, and has one history', async () => {
    const { page, chord, press, waitFor, fill, save, text, appendToXml } = await design(SAMPLE);
    const listed = () =>
      page.$$eval('#commands .row > :first-child', (all) => all.map(({ textContent }) => textContent));
    await page.locator('#commands ::-p-text(cmdSpare)').click();
    await chord('Control+ArrowUp');
    await chord('Control+Shift+Insert');
    assert.deepEqual(await listed(), ['cmdCut', 'cmdSpare', 'cmdCommand1', 'group']);
    await page.locator('#commands ::-p-text(cmdSpare)').click();
    await chord('Control+Delete');
    await page.keyboard.press('Home');
    await chord('Control+Delete');
    await waitFor('#ask', /used 2 times \(Button\)/);
    await press('Remove');
    await waitFor('#problems', /2 problems/);
    await fill('#commands input', 'EDI');
    assert.deepEqual(await listed(), ['group']);
    await appendToXml('<!-- typed -->');
    await chord('Control+z');
    await page.focus('#commands .list');
    for (let step = 0; step < 4; step++) await chord('Control+z');
    await save();
    assert.equal(text(), SAMPLE);
  });

  it('moves a control to another group', async () => {
    const { page, add, press, save, text } = await design(SAMPLE);
    await page.locator(inPreview('cmdCut')).click();
    await add('Group');
    await page.locator(inPreview('cmdCut')).click();
    await press('Move');
    await save();
    assert.match(
      text(),
      /"group">\n\t{3}<r:Button CommandName="16"\/>\n\t\t<\/r:Group>\n\t\t<r:Group CommandName="cmdGroup1">\n\t{3}<r:Button CommandName="cmdCut"\/>\n/,
    );
  });

  it('completes from the schema, marks a fault, and keeps the last good preview meanwhile', async () => {
    const { page, waitFor, chord } = await design(SAMPLE);
    const options = () =>
      page.$$eval('.cm-completionLabel', (all) => all.map(({ textContent }) => textContent));
    await page.locator(inPreview('cmdCut')).click();
    await page.focus('.cm-content');
    await page.keyboard.type('<r:Toggle');
    await page.waitForSelector('.cm-completionLabel');
    assert.deepEqual(await options(), ['r:ToggleButton']);
    await page.waitForSelector('.cm-lint-marker-error');
    assert.ok(await page.$(inPreview('cmdCut')));
    await page.keyboard.type('Button CommandName="cmdS');
    await waitFor('.cm-tooltip-autocomplete', /^cmdSpare$/);
    await page.keyboard.type('pare"/>');
    await chord('Escape');
    await page.waitForSelector(inPreview('cmdSpare'), { visible: true });
  });

  it("keeps the preview's menu open while a label or the XML is typed, until Escape", async () => {
    const { page, named, chord, waitFor } = await design(
      SAMPLE.replace(
        '<r:Button CommandName="16"/>',
        '<r:DropDownButton CommandName="cmdSpare"><r:Button CommandName="16"/></r:DropDownButton>',
      ),
    );
    await page.locator(inPreview('cmdSpare')).click();
    const menu = await page.waitForSelector('.stage ui-ribbon >>> [role=menu]', { visible: true });
    const isMenuOpen = () => menu.evaluate((element) => element.checkVisibility());

    await page.locator('#commands ::-p-text(cmdCut)').click();
    await page.locator('#command-LabelTitle').click();
    await chord('Control+a');
    await page.keyboard.type('Cut outs');
    await chord('Backspace');
    await named('Cut out', 'menuitem').wait();
    await chord('Tab');
    assert.ok(await isMenuOpen());

    await page.locator(`.cm-content ::-p-text('"16"')`).click();
    await chord('End');
    for (let left = '</r:DropDownButton>'.length; left > 0; left--) await chord('ArrowLeft');
    await chord('Enter');
    await page.keyboard.type('<r:Check');
    await waitFor('.cm-tooltip-autocomplete', /CheckBox/);
    await chord('Escape');
    await page.waitForSelector('.cm-tooltip-autocomplete', { hidden: true });
    await page.keyboard.type('Box/>');
    await menu.waitForSelector('>>> [role=menuitemcheckbox]', { visible: true });
    assert.ok(await isMenuOpen());

    await chord('Escape');
    assert.ok(!(await isMenuOpen()));
    assert.doesNotMatch(await page.$eval('#log', ({ textContent }) => textContent), /execute/);
  });

  it("starts from the editor's ribbon, and has switches and a log for its preview", async () => {
    const { page, tool, named, press, waitFor, chord, folder } = await design();
    await tool('new');
    await named("The editor example's ribbon", 'menuitem').click();
    await page.locator(inPreview('cmdBullets')).click();
    await waitFor('#log', /execute cmdBullets execute BooleanValue true/);
    await waitFor('#views [aria-selected=true]', /ToggleButton/);
    await waitFor('.cm-activeLine', /ToggleButton CommandName="cmdBullets"/);
    await named('Item 2', 'option').wait();
    await named('toolsTable', 'checkbox').click();
    await named('Table', 'tab').wait();
    await named('1', 'checkbox').click();
    await named('Print preview', 'tab').wait();
    await press('mapText');
    await named('Context menu', 'menu').wait();
    await page.keyboard.press('Escape');
    for (const name of ['Dark', 'Right to left', 'Simplified']) await named(name, 'checkbox').click();
    await page.focus('[type=range]');
    await page.keyboard.press('Home');
    assert.deepEqual(
      await page.$eval('.stage ui-ribbon', ({ theme, dir, layout, offsetWidth }) => [
        theme,
        dir,
        layout,
        offsetWidth,
      ]),
      ['dark', 'rtl', 'simplified', 280],
    );
    // The previewed ribbon has this shortcut too.
    await chord('Control+s');
    await waitFor('#status', /^Saved/);
    assert.equal(check(folder), '0 errors, 0 warnings in 1 file\n');
  });

  it('converts PNG to BMP, and overwrites no image', async () => {
    const { page, named, press, choose, waitFor, save, folder, text } = await design(SAMPLE);
    mkdirSync(join(folder, 'Res'));
    writeFileSync(join(folder, 'Res/BIG.bmp'), 'precious');
    await page.locator('#commands ::-p-text(cmdSpare)').click();
    await named('Convert PNG to 32-bit BMP, for Windows 7', 'checkbox').click();
    await choose(
      () => press('Add files to Large images'),
      [await makePng(page, emptyFolder(), 'big.png', 48)],
    );
    await waitFor('#status', /Added/);
    await save();
    const bitmap = readFileSync(join(folder, 'Res/big-2.bmp'));
    assert.deepEqual(
      [bitmap.readUInt16LE(28), bitmap.readUInt32LE(54), bitmap.readUInt32LE(bitmap.length - 4)],
      [32, 0, 0xffff0000],
    );
    assert.match(text(), /<r:Image Source="Res\/big-2.bmp" MinDPI="144"\/>/);
    assert.equal(readFileSync(join(folder, 'Res/BIG.bmp'), 'utf8'), 'precious');
  });

  const declaring = (name) => SAMPLE.replace('?>', ` encoding="${name}"?>`);
  const encodings = {
    'UTF-8 with a mark, and mixed line ends': [
      (text) => Buffer.from(`\ufeff${text.replace(/\n(?=\t\t)/g, '\r\n')}`),
      SAMPLE,
      'é日',
    ],
    'UTF-16': [(text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(), declaring('utf-16'), 'é日'],
    'a code page': [(text) => Buffer.from(text, 'latin1'), declaring('windows-1252'), 'é&#x65E5;'],
  };
  for (const [name, [encode, markup, written]] of Object.entries(encodings)) {
    it(`keeps ${name}`, async () => {
      const { page, fill, save, file } = await design(encode(markup));
      await page.locator('#commands ::-p-text(group)').click();
      await fill('#command-LabelTitle', 'é日');
      await save();
      assert.deepEqual(readFileSync(file), encode(markup.replace('"Edit"', `"${written}"`)));
    });
  }

  it('keeps unsaved work through a reload, and asks before it overwrites a changed file', async () => {
    const { page, appendToXml, ready, tool, press, waitFor, chord, file, text } = await design(SAMPLE);
    await appendToXml('<!-- mine -->');
    await page.reload();
    await ready();
    await waitFor('.cm-content', /mine/);
    writeFileSync(file, `${SAMPLE}<!-- theirs -->`);
    await tool('save');
    await press('Cancel');
    assert.match(text(), /theirs/);
    await tool('save');
    await press('Load it');
    await waitFor('.cm-content', /theirs/);
    await chord('Control+z');
    writeFileSync(file, `${SAMPLE}<!-- theirs again -->`);
    await tool('save');
    await press('Overwrite it');
    await waitFor('#status', /^Saved/);
    assert.equal(text(), `${SAMPLE}<!-- mine -->`);
  });

  it('takes Escape for Cancel in every question, also after an earlier answer', async () => {
    const { page, appendToXml, tool, named, press, chord, waitFor, save, file, text } = await design(SAMPLE);
    const dismiss = async () => {
      await page.waitForSelector('dialog[open]');
      await chord('Escape');
      await page.waitForSelector('dialog[open]', { hidden: true });
    };
    await appendToXml('<!-- mine -->');
    for (const theirs of ['<!-- theirs -->', '<!-- theirs again -->']) {
      writeFileSync(file, theirs);
      await tool('save');
      await dismiss();
      await waitFor('#status', /^Not saved/);
      assert.equal(text(), theirs);
      await tool('save');
      await press('Overwrite it');
      await waitFor('#status', /^Saved/);
    }
    await appendToXml('<!-- more -->');
    await tool('new');
    await named('Blank ribbon', 'menuitem').click();
    await dismiss();
    await page.locator('#commands ::-p-text(cmdCut)').click();
    await chord('Control+Delete');
    await dismiss();
    await save();
    assert.equal(text(), `${SAMPLE}<!-- mine --><!-- more -->`);
  });

  it('saves again after a save that is still under way, without a conflict', async () => {
    const { page, appendToXml, chord, waitFor, text } = await design(SAMPLE);
    await page.setRequestInterception(true);
    const held = [];
    let isHolding = true;
    page.on('request', (each) => (isHolding && each.method() === 'PUT' ? held.push(each) : each.continue()));
    const sent = page.waitForRequest((each) => each.method() === 'PUT');
    for (const comment of ['<!-- one -->', '<!-- two -->']) {
      await appendToXml(comment);
      await chord('Control+s');
    }
    await sent;
    isHolding = false;
    for (const each of held) await each.continue();
    await waitFor('#status', /^Saved/);
    await waitFor('#file-name', /^ribbon.xml$/);
    assert.deepEqual([text(), await page.$('dialog[open]')], [`${SAMPLE}<!-- one --><!-- two -->`, null]);
  });

  it('saves a name that is still being typed', async () => {
    const { page, chord, waitFor, text } = await design(SAMPLE);
    await page.locator('#commands ::-p-text(cmdSpare)').click();
    await page.locator('#command-Name').click();
    await chord('End');
    await page.keyboard.type('Part');
    await chord('Control+s');
    await waitFor('#status', /^Saved/);
    assert.equal(text(), SAMPLE.replace('cmdSpare', 'cmdSparePart'));
    assert.equal(await page.evaluate(() => document.activeElement.id), 'command-Name');
  });

  it("keeps a closed tab's unsaved work while another tab edits and saves", async () => {
    const first = await design(SAMPLE);
    const second = designerOn((await openPage(first.url)).page);
    cleanups.push(() => second.page.close());
    await second.ready();
    await second.appendToXml('<!-- second -->');
    await second.page.goto('about:blank');
    await first.page.bringToFront();
    await first.appendToXml('<!-- first -->');
    await first.waitFor('#file-name', /unsaved/);
    await first.save();
    await first.page.reload();
    await first.waitFor('.cm-content', /<!-- second -->/);
  });

  it('leaves alone a file that it cannot decode', async () => {
    const bytes = Buffer.from(SAMPLE, 'latin1');
    const { page, waitFor, save, file } = await design(bytes);
    await waitFor('#status', /not opened. Line 2: .*not valid UTF-8/);
    await catchDownloads(page);
    await save();
    assert.deepEqual(readFileSync(file), bytes);
  });

  it('works without a file: it opens one, and downloads it, its types and its images', async () => {
    const { page, tool, choose, press, waitFor, save, file } = await design(SAMPLE, []);
    const downloaded = await catchDownloads(page);
    await choose(() => tool('open'), [file]);
    await page.locator(inPreview('cmdCut')).click();
    await save();
    assert.equal(String(await downloaded('ribbon.xml')), SAMPLE);
    await tool('types');
    assert.match(String(await downloaded('ribbon.ts')), /cmdCut: \{ id: 16/);
    await choose(() => press('Add files to Small images'), [await makePng(page, emptyFolder(), 'a.png', 16)]);
    await waitFor('#status', /Added/);
    await save();
    assert.deepEqual(Object.keys(unzipSync(await downloaded('ribbon.zip'))), ['ribbon.xml', 'Res/a.png']);
  });
});

describe("the designer's server", () => {
  function send(url, method, path, headers = {}, body) {
    return new Promise((resolve, reject) => {
      request(url, { method, path, headers }, (response) => resolve(response.resume().statusCode))
        .on('error', reject)
        .end(body);
    });
  }

  it("serves the images of the file's folder, and nothing else", async () => {
    const outer = emptyFolder();
    const folder = join(outer, 'project');
    mkdirSync(join(folder, 'Res'), { recursive: true });
    for (const name of ['outside.png', 'project/notes.txt', 'project/Res/Cut.png'])
      writeFileSync(join(outer, name), 'x');
    symlinkSync(join(outer, 'outside.png'), join(folder, 'link.png'));
    const { url, stop } = await startDesigner(folder, ['ribbon.xml']);
    cleanups.push(stop);
    assert.equal(await send(url, 'GET', '/image?path=res%5Ccut.PNG'), 200);
    for (const path of [
      '/image?path=../outside.png',
      `/image?path=${outer}/outside.png`,
      '/image?path=link.png',
      '/image?path=notes.txt',
      '/../cli.js',
      '/%2e%2e%2fcli.js',
    ])
      assert.equal(await send(url, 'GET', path), 404, path);
    assert.equal(await send(url, 'GET', '/file', { host: 'elsewhere.test' }), 403);
  });

  async function serve(folder) {
    const { url, stop } = await startDesigner(folder, ['ribbon.xml']);
    cleanups.push(stop);
    const [, facts] = /name="designed-file" content="([^"]+)/.exec(await (await fetch(url)).text());
    const own = {
      origin: new URL(url).origin,
      'x-designer-token': JSON.parse(decodeURIComponent(facts)).token,
    };
    const save = async (body) =>
      send(
        url,
        'PUT',
        '/file',
        { ...own, 'if-match': (await fetch(`${url}file`)).headers.get('etag') },
        body,
      );
    return { url, own, save };
  }

  it('serves no dotfile and nothing in a dot folder, but works inside one', async () => {
    const folder = join(emptyFolder(), '.project');
    mkdirSync(join(folder, '.hidden'), { recursive: true });
    for (const name of ['plain.png', '.dot.png', '.hidden/a.png']) writeFileSync(join(folder, name), 'x');
    const links = { 'link.png': '.dot.png', Res: '.hidden', '.alias.png': 'plain.png' };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, join(folder, name));
    const { url, own } = await serve(folder);
    assert.equal(await send(url, 'GET', '/image?path=plain.png'), 200);
    for (const path of ['.dot.png', '%2Edot.png', '.HIDDEN%5Ca.png', 'link.png', 'Res/a.png', '.alias.png'])
      assert.equal(await send(url, 'GET', `/image?path=${path}`), 404, path);
    assert.equal(await send(url, 'POST', '/image?path=b.png', own, 'x'), 403);
  });

  it("keeps a file's mode, owner and links when it saves, and leaves nothing beside it", async () => {
    const folder = emptyFolder();
    const real = join(folder, 'real.xml');
    writeFileSync(real, 'the longer, earlier content');
    linkSync(real, join(folder, 'twin.xml'));
    symlinkSync('real.xml', join(folder, 'ribbon.xml'));
    chmodSync(real, 0o666);
    if (process.getuid?.() === 0) chownSync(real, 1234, 1234);
    const facts = () => ['mode', 'uid', 'gid'].map((fact) => statSync(real)[fact]);
    const before = facts();
    const { save } = await serve(folder);
    assert.equal(await save('new'), 200);
    assert.deepEqual(facts(), before);
    assert.deepEqual(
      readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8')),
      ['new', 'new', 'new'],
    );
    chmodSync(real, 0o444);
    assert.deepEqual([await save('newer'), readFileSync(real, 'utf8')], [409, 'new']);
  });

  it('saves through a link whose file is yet to be made', async () => {
    const folder = emptyFolder();
    symlinkSync('real.xml', join(folder, 'ribbon.xml'));
    await (await serve(folder)).save('new');
    assert.ok(lstatSync(join(folder, 'ribbon.xml')).isSymbolicLink());
    assert.equal(readFileSync(join(folder, 'real.xml'), 'utf8'), 'new');
  });

  it('refuses a file past the limit on size', async () => {
    const folder = emptyFolder();
    writeFileSync(join(folder, 'ribbon.xml'), '');
    truncateSync(join(folder, 'ribbon.xml'), 17 * 2 ** 20);
    assert.equal(await send((await serve(folder)).url, 'GET', '/file'), 413);
  });

  it('takes writes only from the page that it served, and only images into Res', async () => {
    const { page, url, text, folder } = await design(SAMPLE);
    const { token } = await page.evaluate(() =>
      JSON.parse(decodeURIComponent(document.querySelector('[name=designed-file]').content)),
    );
    const own = {
      origin: new URL(url).origin,
      'x-designer-token': token,
      'if-match': (await fetch(`${url}file`)).headers.get('etag'),
    };
    for (const wrong of [{ origin: 'http://elsewhere.test' }, { 'x-designer-token': 'guess' }])
      assert.equal(await send(url, 'PUT', '/file', { ...own, ...wrong }, 'x'), 403);
    for (const name of ['../a.png', 'a.js', '.a.png'])
      assert.equal(await send(url, 'POST', `/image?path=${name}`, own, 'x'), 400);
    assert.deepEqual([text(), readdirSync(folder)], [SAMPLE, ['ribbon.xml']]);
    assert.equal(await send(url, 'PUT', '/file', own, 'x'), 200);
  });
});
