/* global document */
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { fromRoot } from '../../scripts/alias.js';
import { openPage, serveFolder, tryRun, writeTsconfig } from './consumer.js';
import { axeViolations, check, cleanups, design, inPreview } from './design.js';
import { catchDownloads } from './downloads.js';

const NAMES = ['Home', 'View', 'Edit', 'Draw', 'Zoom', 'Cut', 'Copy', 'Shapes', 'Circle', 'Square', 'Fit'];

const SAMPLE = `<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>
    ${NAMES.map((label) => `<Command Name="${label.toLowerCase()}" LabelTitle="${label}"/>`).join('\n    ')}
  </Application.Commands>
  <Application.Views>
    <Ribbon>
      <Ribbon.Tabs>
        <Tab CommandName="home">
          <Group CommandName="edit"> <!-- stays -->
            <Button   CommandName='cut' />
            <Button CommandName="copy"/>
          </Group>
          <Group CommandName="draw">
            <DropDownButton CommandName="shapes">
              <Button CommandName="circle"/>
              <Button CommandName="square"/>
            </DropDownButton>
          </Group>
        </Tab>
        <Tab CommandName="view">
          <Group CommandName="zoom">
            <Button CommandName="fit"/>
          </Group>
        </Tab>
      </Ribbon.Tabs>
    </Ribbon>
  </Application.Views>
</Application>
`;

const CUT = `<Button   CommandName='cut' />`;
const CLEAN = '0 errors, 0 warnings in 1 file\n';

const inPalette = (kind) => `.palette [data-kind="${kind}"]`;
const inTree = (caption) => `::-p-xpath(//*[@role="treeitem"][*[@class="detail"]="${caption}"])`;
const outlined = (command) => `.stage ui-ribbon >>> [command=${command}][data-selected]`;

/** The sample with the line of one element put after, or before, that of another. */
function moved(element, where, neighbour, text = SAMPLE) {
  const lines = text.split('\n').filter((line) => line.trim() !== element);
  const at = lines.findIndex((line) => line.trim() === neighbour);
  lines.splice(at + Number(where === 'after'), 0, lines[at].replace(neighbour, element));
  return lines.join('\n');
}

function installFluent(folder) {
  mkdirSync(join(folder, 'node_modules/@fluentui'), { recursive: true });
  symlinkSync(fromRoot('node_modules/@fluentui/svg-icons'), join(folder, 'node_modules/@fluentui/svg-icons'));
}

async function pointAt(content) {
  const designer = await design(content);
  const { page, press, named } = designer;

  /** `x` and `y` say how far across and down the element, from 0 to 1. */
  async function moveTo(selector, { x = 0.5, y = 0.5 } = {}) {
    const element = await page.waitForSelector(selector, { visible: true });
    await element.evaluate((each) => each.scrollIntoView({ block: 'nearest' }));
    const box = await element.boundingBox();
    await page.mouse.move(box.x + box.width * x, box.y + box.height * y, { steps: 4 });
  }
  async function hold(selector, point) {
    await moveTo(selector, point);
    await page.mouse.down();
  }
  async function dropOn(selector, point) {
    await moveTo(selector, point);
    await page.waitForSelector('.drop-marker:popover-open');
    await page.mouse.up();
  }
  async function typeLabel(label) {
    await page.waitForSelector('.label-editor:focus');
    await page.keyboard.type(`${label}\n`);
  }
  return {
    ...designer,
    moveTo,
    hold,
    dropOn,
    typeLabel,
    async drag(from, to, point) {
      await hold(from);
      await dropOn(to, point);
    },
    /** Selects it by its caption, in the preview. */
    async selectGroup(command) {
      await hold(inPreview(command), { y: 0.92 });
      await page.mouse.up();
    },
    async pickIcon(word, name = word) {
      await press('Choose an icon…');
      await named('Search icons', 'searchbox').fill(word);
      await page.locator(`#icon-picker ::-p-aria([name="${name}"][role="button"])`).click();
      await page.waitForFunction(() => document.getElementById('command-web:Icon').value);
    },
    async exported(form) {
      await designer.tool('export');
      await named(form, 'radio').click();
      const result = await page.$eval('#export', (dialog) => ({
        code: dialog.querySelector('textarea').value,
        losses: [...dialog.querySelectorAll('li')].map(({ textContent }) => textContent),
      }));
      await press('Close');
      return result;
    },
    async saved() {
      await designer.save();
      return designer.text();
    },
  };
}

/** Each tab's controls, with the size, text and icon that they are drawn with. */
async function drawing(page, ribbon, icons) {
  const tabs = [];
  await page.waitForSelector(`${ribbon} >>> [role=tab]`);
  for (const tab of await page.$$(`${ribbon} >>> [role=tab]`)) {
    await tab.click();
    const controls = await page.waitForFunction(
      (selector, wanted) => {
        const shown = (root) =>
          [...(root.shadowRoot?.children ?? []), ...root.children]
            .filter((child) => child.checkVisibility({ visibilityProperty: true }))
            .flatMap((child) => [child, ...shown(child)]);
        const all = shown(document.querySelector(selector).shadowRoot.querySelector('[role=tabpanel]'));
        const found = all
          .filter((element) => element.matches('[command]:not(button)'))
          .map((control) => ({
            tag: control.localName,
            command: control.getAttribute('command'),
            size: control.getAttribute('size'),
            width: Math.round(control.getBoundingClientRect().width),
            icon: shown(control)
              .find((element) => element.matches('.icon path'))
              ?.getAttribute('d'),
          }));
        return found.filter(({ tag, icon }) => icon && tag !== 'ui-ribbon-group').length === wanted && found;
      },
      {},
      ribbon,
      icons[tabs.length],
    );
    tabs.push([await tab.evaluate(({ innerText }) => innerText), await controls.jsonValue()]);
  }
  return tabs;
}

async function pageOf(folder, code) {
  cpSync(fromRoot('dist/standalone.js'), join(folder, 'standalone.js'));
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="standalone.js"></script>${code}`,
  );
  const opened = await openPage(await serveFolder(folder, '.'));
  cleanups.push(() => opened.page.close());
  await opened.page.setViewport({ width: 1500, height: 600 });
  return opened;
}

describe('designing by pointing', () => {
  it('builds two tabs with icons from blank, which pass the check and draw the same as elements', async () => {
    const { page, drag, typeLabel, pickIcon, saved, exported, folder } = await pointAt();
    installFluent(folder);
    const place = async (kind, label, name, target, point) => {
      await drag(inPalette(kind), target, point);
      await typeLabel(label);
      await page.waitForSelector(outlined(name), { visible: true });
    };
    const panel = '.stage ui-ribbon >>> [role=tabpanel]';
    await place('Tab', 'Home', 'tabHome', '.stage');
    await place('Group', 'Clipboard', 'groupClipboard', panel);
    await place('Button', 'Cut', 'cmdCut', inPreview('groupClipboard'));
    await pickIcon('cut');
    await drag(inPalette('SplitButton'), inPreview('cmdCut'), { x: 0.1 });
    await typeLabel('Paste');
    await pickIcon('paste clipboard', 'clipboard paste');
    await place('Tab', 'View', 'tabView', inPreview('tabHome'), { x: 0.9 });
    await page.waitForSelector(`${inPreview('tabView')}[aria-selected=true]`);
    await place('Group', 'Show', 'groupShow', panel);
    await place('ToggleButton', 'Ruler', 'cmdRuler', inPreview('groupShow'));
    await pickIcon('ruler');
    await place('CheckBox', 'Grid lines', 'cmdGridLines', inPreview('cmdRuler'), { x: 0.9 });

    assert.deepEqual(
      [...(await saved()).matchAll(/CommandName="(\w+)/g)].map(([, name]) => name).join(' '),
      'tabHome groupClipboard cmdPaste cmdPaste cmdCut tabView groupShow cmdRuler cmdGridLines',
    );
    assert.equal(check(folder), CLEAN);
    assert.deepEqual(readdirSync(join(folder, 'Res')), [
      'clipboard_paste_20_regular.svg',
      'cut_20_regular.svg',
      'fluent-icons-licence.txt',
      'ruler_20_regular.svg',
    ]);
    assert.match(readFileSync(join(folder, 'Res/fluent-icons-licence.txt'), 'utf8'), /MIT License/);

    const { code, losses } = await exported('Elements');
    assert.deepEqual(losses, []);
    const designed = await drawing(page, '.stage ui-ribbon', [2, 1]);
    const written = await pageOf(folder, code);
    assert.deepEqual(await drawing(written.page, 'ui-ribbon', [2, 1]), designed);
    assert.deepEqual(written.complaints, []);
  });
});

describe("the designer's selection", () => {
  it('is outlined in the preview, wherever it is made, and opens its tab and its menu', async () => {
    const { page, named, waitFor, chord } = await pointAt(SAMPLE);
    await page.locator(inPreview('copy')).click();
    await page.waitForSelector(outlined('copy'));
    await waitFor('#views [aria-selected=true]', /Copy/);
    await waitFor('.cm-activeLine', /"copy"/);

    await page.locator(inTree('View')).click();
    await page.waitForSelector(`${outlined('view')}[aria-selected=true]`);
    await page.locator('#commands ::-p-text(fit)').click();
    await page.waitForSelector(outlined('fit'), { visible: true });
    await page.locator(`.cm-content ::-p-text("'cut'")`).click();
    await page.waitForSelector(outlined('cut'), { visible: true });
    await page.locator(inTree('Draw')).click();
    await page.waitForSelector(outlined('draw'), { visible: true });
    for (const key of ['ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowDown']) await chord(key);
    await named('Circle', 'menuitem').wait();
    await page.waitForSelector(outlined('circle'), { visible: true });
    await chord('ArrowDown');
    await page.waitForSelector(outlined('square'), { visible: true });
    assert.equal((await page.$$('.stage ui-ribbon >>> [data-selected]')).length, 1);
    assert.doesNotMatch(
      await page.$eval('#log', ({ textContent }) => textContent),
      /execute (circle|square)/,
    );
  });

  it('has its label edited in place by a double click or F2, which Escape calls off', async () => {
    const { page, typeLabel, chord, named, saved } = await pointAt(SAMPLE);
    await page.locator(inPreview('home')).click({ count: 2 });
    await typeLabel('Start');
    await page.locator(inPreview('cut')).click({ count: 2 });
    await typeLabel('<Snip> "it"');
    await named('<Snip> "it"', 'button').wait();
    await chord('F2');
    await page.keyboard.type('Never');
    await chord('Escape');
    await page.locator(inPreview('shapes')).click();
    await named('Circle', 'menuitem').click({ count: 2 });
    await typeLabel('Oval');
    await named('Oval', 'menuitem').wait();
    assert.equal(
      await saved(),
      SAMPLE.replace('"Home"', '"Start"')
        .replace('"Cut"', '"&lt;Snip&gt; &quot;it&quot;"')
        .replace('"Circle"', '"Oval"'),
    );
  });

  it('has the focus in its label after Add, and is named after it, unless the name was chosen', async () => {
    const { page, add, fill, named, press, selectGroup, saved } = await pointAt(SAMPLE);
    await selectGroup('edit');
    await press('Add');
    assert.deepEqual(await page.$$eval('.menu h3', (all) => all.map(({ textContent }) => textContent)), [
      'To Group “Edit”',
      'To Tab “Home”',
      'To Ribbon',
      'To Views',
    ]);
    await page.keyboard.press('Escape');
    await add('SplitButton');
    await page.keyboard.type('Größe & fit');
    await page.keyboard.press('Tab');
    await named('Größe & fit', 'button').wait();
    await page.locator(inTree('Edit')).click();
    await add('Button');
    await fill('#command-Name', 'mine');
    await fill('#command-LabelTitle', 'Other');
    const text = await saved();
    assert.match(text, /<Command Name="cmdGrosseFit" LabelTitle="Größe &amp; fit"\/>/);
    assert.match(text, /<Command Name="mine" LabelTitle="Other"\/>/);
  });
});

describe('dragging in the designer', () => {
  it('moves a control by its own text, as one step of the history', async () => {
    const { drag, tool, saved } = await pointAt(SAMPLE);
    await drag(inPreview('cut'), inPreview('copy'), { x: 0.9 });
    assert.equal(await saved(), moved(CUT, 'after', '<Button CommandName="copy"/>'));
    await tool('undo');
    assert.equal(await saved(), SAMPLE);
  });

  it('opens a menu or a tab that the pointer rests on, and drops there', async () => {
    const { page, hold, moveTo, dropOn, saved } = await pointAt(SAMPLE);
    await hold(inPreview('cut'));
    await moveTo(inPreview('shapes'));
    await dropOn(inPreview('square'), { y: 0.1 });
    const inMenu = moved(CUT, 'before', '<Button CommandName="square"/>');
    assert.equal(await saved(), inMenu);

    await hold(inPreview('copy'));
    await moveTo(inPreview('view'));
    await dropOn(inPreview('fit'), { x: 0.9 });
    assert.equal(
      await saved(),
      moved('<Button CommandName="copy"/>', 'after', '<Button CommandName="fit"/>', inMenu),
    );
    assert.doesNotMatch(await page.$eval('#log', ({ textContent }) => textContent), /execute/);
  });

  it('takes an item out of its menu', async () => {
    const { page, drag, saved } = await pointAt(SAMPLE);
    await page.locator(inPreview('shapes')).click();
    await drag(inPreview('circle'), inPreview('cut'), { x: 0.1 });
    assert.equal(await saved(), moved('<Button CommandName="circle"/>', 'before', CUT));
  });

  it('works in the tree, and between the tree and the preview', async () => {
    const { drag, hold, moveTo, dropOn, saved } = await pointAt(SAMPLE);
    const order = async () =>
      [...(await saved()).matchAll(/<(?:Tab|Group) CommandName="(\w+)/g)].map(([, name]) => name);
    await hold(inPreview('draw'), { y: 0.92 });
    await moveTo(inTree('Home'));
    await dropOn(inTree('Edit'), { y: 0.1 });
    assert.deepEqual(await order(), ['home', 'draw', 'edit', 'view', 'zoom']);
    await drag(inTree('Edit'), inTree('View'));
    assert.deepEqual(await order(), ['home', 'draw', 'view', 'zoom', 'edit']);
    await drag(inTree('Draw'), inPreview('edit'), { x: 0.95, y: 0.9 });
    assert.deepEqual(await order(), ['home', 'view', 'zoom', 'edit', 'draw']);
    await drag(inPreview('view'), inTree('Home'), { y: 0.1 });
    assert.deepEqual(await order(), ['view', 'zoom', 'edit', 'draw', 'home']);
  });

  it('changes nothing after Escape, outside the ribbon, inside itself, or where the schema forbids', async () => {
    const { page, hold, moveTo, chord, selectGroup, saved } = await pointAt(SAMPLE);
    await selectGroup('edit');
    await hold(inPreview('cut'));
    await moveTo(inPreview('copy'), { x: 0.9 });
    await page.waitForSelector('.drop-marker:popover-open');
    await chord('Escape');
    await page.mouse.up();
    for (const [from, to] of [
      [inPreview('cut'), '#log'],
      [inTree('Edit'), inPreview('cut')],
      [inPalette('Spinner'), inTree('View')],
    ]) {
      await hold(from);
      await moveTo(to);
      await page.waitForSelector('.drag-ghost.refused');
      await page.mouse.up();
    }
    assert.equal(await saved(), SAMPLE);
  });

  it('adds one element for a double click or a held key, with its label above the menu that it is in', async () => {
    const { page, drag, typeLabel, saved } = await pointAt(SAMPLE);
    await page.locator(inPreview('cut')).click();
    await page.locator(inPalette('Button')).click({ count: 2 });
    await typeLabel('Once');
    await page.focus(inPalette('Spinner'));
    for (let count = 0; count < 4; count++) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await typeLabel('Held');
    await drag(inPalette('CheckBox'), inPreview('shapes'));
    await page.waitForSelector(outlined('cmdCheckBox1'), { visible: true });
    await page.waitForFunction(() => {
      const editor = document.querySelector('.label-editor');
      const { x, y, width, height } = editor.getBoundingClientRect();
      const isInMenu = y > document.querySelector('.stage ui-ribbon').getBoundingClientRect().bottom;
      return isInMenu && document.elementFromPoint(x + width / 2, y + height / 2) === editor;
    });
    await typeLabel('Filled');
    assert.deepEqual((await saved()).match(/(?<=<Command Name=")cmd\w+/g), [
      'cmdOnce',
      'cmdHeld',
      'cmdFilled',
    ]);
  });

  it('can be done by keys: the palette adds at the selection, and Move takes it elsewhere', async () => {
    const { page, chord, typeLabel, saved } = await pointAt(SAMPLE);
    await page.locator(inPreview('cut')).click();
    await page.focus(inPalette('CheckBox'));
    await chord('Enter');
    await typeLabel('Wrap');
    await page.waitForSelector(`${inPalette('CheckBox')}:focus`);
    assert.match(await saved(), /'cut' \/>\n {12}<CheckBox CommandName="cmdWrap"\/>/);
    await page.focus('#move-to');
    await page.keyboard.type('View');
    for (const key of ['Tab', 'Enter']) await chord(key);
    await page.focus('#views .list');
    await chord('Control+ArrowUp');
    assert.match(await saved(), /"zoom">\n {12}<CheckBox CommandName="cmdWrap"\/>\n {12}<Button/);
  });
});

describe("the designer's icons", () => {
  it("says how to get Fluent's, and offers the folder's own images", async () => {
    const { page, press, waitFor, pickIcon, saved, folder } = await pointAt(SAMPLE);
    mkdirSync(join(folder, 'art'));
    cpSync(fromRoot('node_modules/lucide-static/icons/scissors.svg'), join(folder, 'art/my scissors.svg'));
    await page.locator(inPreview('cut')).click();
    await press('Choose an icon…');
    await waitFor('#icon-picker', /npm install --save-dev @fluentui\/svg-icons/);
    assert.deepEqual(await axeViolations(page), []);
    await page.keyboard.press('Escape');
    await pickIcon('sci', 'my scissors');
    await page.waitForSelector(`${inPreview('cut')} >>> svg circle`);
    assert.equal(await saved(), SAMPLE.replace('"Cut"', '"Cut" web:Icon="art/my scissors.svg"'));
  });

  it('lists an image that is not found as a problem, until it is there', async () => {
    const { page, fill, waitFor, folder } = await pointAt(SAMPLE);
    await page.locator(inPreview('cut')).click();
    await fill('[id="command-web:Icon"]', 'ruler');
    await waitFor('#problems', /^1 problem/);
    await page.click('#problems');
    await waitFor('.cm-panel-lint', /The image "ruler" was not found/);
    cpSync(fromRoot('node_modules/lucide-static/icons/ruler.svg'), join(folder, 'ruler.svg'));
    await fill('[id="command-web:Icon"]', 'ruler.svg');
    await waitFor('#problems', /^No problems/);
  });
});

describe("the designer's templates and steps", () => {
  it('shows the group in each template that fits, takes the one that is pressed, and says when it stops fitting', async () => {
    const { page, press, drag, waitFor, selectGroup, saved } = await pointAt(SAMPLE);
    await selectGroup('edit');
    await page.waitForSelector('.templates >>> [command=copy] >>> ::-p-text(Copy)');
    assert.deepEqual(
      await page.$$eval('.templates > * > button', (all) => all.map(({ textContent }) => textContent.trim())),
      ['Automatic', 'TwoButtons', 'BigButtonsAndSmallButtonsOrInputs'],
    );
    assert.deepEqual(await axeViolations(page), []);
    await press('TwoButtons');
    assert.equal(await saved(), SAMPLE.replace('CommandName="edit"', '$& SizeDefinition="TwoButtons"'));
    await drag(inPalette('Button'), inPreview('cut'));
    await waitFor('#status', /cannot use the template "TwoButtons"/);
  });

  it('adds, changes, orders and removes steps, and drops those of a group that leaves the tab', async () => {
    const { page, press, drag, selectGroup, saved, folder } = await pointAt(SAMPLE);
    const steps = async () =>
      [...(await saved()).matchAll(/<Scale Group="(\w+)" Size="(\w+)"/g)].map(([, ...step]) =>
        step.join(' '),
      );
    await page.locator('.steps summary').click();
    for (let count = 0; count < 3; count++) await press('Add a step');
    assert.deepEqual(await steps(), ['draw Popup', 'edit Popup', 'draw Popup']);
    await page.select('[aria-label="Size of step 1"]', 'Medium');
    await press('Move step 3 earlier');
    assert.deepEqual(await steps(), ['draw Medium', 'draw Popup', 'edit Popup']);
    await press('Remove step 1');
    await selectGroup('draw');
    await drag(inTree('Draw'), inTree('View'));
    assert.deepEqual(await steps(), ['edit Popup']);
    assert.equal(check(folder), CLEAN);
  });
});

describe("the designer's export", () => {
  const LABEL = `</ribbon-tab><b>"{a}" \\ \${b} 'c'`;
  const awkward = SAMPLE.replace(
    '"Cut"',
    `"${LABEL.replace(/[<"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`,
  );

  it('keeps a label as text', async () => {
    const { exported, folder } = await pointAt(awkward);
    const { page, complaints } = await pageOf(folder, (await exported('Elements')).code);
    const button = await page.waitForSelector('>>> [command=cut] >>> button');
    assert.equal(
      await button.evaluate(({ textContent }) => textContent.replace(/\s/g, '')),
      LABEL.replace(/\s/g, ''),
    );
    assert.deepEqual(complaints, []);
  });

  it("gives React and a definition that compile, also of the editor's ribbon", async () => {
    const { page, tool, named, press, exported, folder } = await pointAt(awkward);
    const write = async (name) => {
      writeFileSync(join(folder, `${name}-react.tsx`), (await exported('React')).code);
      writeFileSync(join(folder, `${name}.ts`), (await exported('Typed definition')).code);
    };
    await write('awkward');
    await tool('new');
    await named("The editor example's ribbon", 'menuitem').click();
    await page.waitForSelector(inPreview('cmdBullets'));
    await write('editor');
    const downloaded = await catchDownloads(page);
    await tool('export');
    await press('Download');
    assert.equal(String(await downloaded('ribbon.ts')), readFileSync(join(folder, 'editor.ts'), 'utf8'));

    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(fromRoot(''), join(folder, 'node_modules/ui-ribbon'));
    for (const name of ['@types', 'vite'])
      symlinkSync(fromRoot(`node_modules/${name}`), join(folder, 'node_modules', name));
    writeTsconfig(folder, ['*.ts', '*.tsx'], []);
    const { status, output } = tryRun(folder, fromRoot('node_modules/.bin/tsc'));
    assert.deepEqual([output, status], ['', 0]);
  });

  it('says what each form cannot hold', async () => {
    const { exported } = await pointAt(
      SAMPLE.replace('Name="cut"', '$& Id="7"').replace('CommandName="view"', '$& ApplicationModes="1"'),
    );
    const comments = 'Comments in the XML';
    for (const form of ['Elements', 'React'])
      assert.deepEqual((await exported(form)).losses, [
        'Ids of commands (1)',
        'Application modes. Use hidden, or leave elements out. (1)',
        comments,
      ]);
    assert.deepEqual((await exported('Typed definition')).losses, [comments]);
  });
});
