import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { registerIconLibrary } from 'ui-ribbon';
import { afterTest, box, button, emulateMedia, painted, shown, stage, until } from '../support/page.js';
import { colorfulShare, meanDifference, screenshot, shareOf } from '../support/screenshots.js';

const FLUENT = '@fluentui/svg-icons/icons';
const LUCIDE = 'lucide-static/icons';
const MATERIAL = '@material-symbols/svg-400/outlined';
const FONT_AWESOME = '@fortawesome/fontawesome-free/svgs/solid';

/** As many as fit in one tab. */
const BATCH = 84;

async function sampleOf(folder: string, ending: string, count: number) {
  const names = (await executeServerCommand('icon-names', folder)).filter((name) => name.endsWith(ending));
  return Array.from(
    { length: count },
    (_, at) => `/node_modules/${folder}/${names[Math.floor((at * names.length) / count)]}`,
  );
}

/** The browser's own drawing of a file, over the ribbon's. */
async function coverWithFile(icon: Element, url: string, keepColors: boolean) {
  const { x, y } = box(icon);
  const image = Object.assign(new Image(), { src: url });
  await image.decode();
  const cover = document.createElement('div');
  cover.style.cssText = `position: fixed; left: ${x}px; top: ${y}px; display: grid; background: #fff`;
  const drawing = cover.appendChild(keepColors ? image : document.createElement('span'));
  drawing.style.cssText = 'width: 32px; height: 32px';
  if (!keepColors) drawing.style.cssText += `; background: #000; mask: url("${url}") 0 0 / 100% 100%`;
  return cover;
}

describe('an icon file is drawn as the browser would draw it', () => {
  for (const [title, folder, ending, count, keepColors] of [
    ['Fluent', FLUENT, '_regular.svg', 2 * BATCH, false],
    ['Fluent in colour', FLUENT, '_color.svg', 2 * BATCH, true],
    ['Fluent in colour, tinted', FLUENT, '_color.svg', BATCH, false],
    ['Lucide', LUCIDE, '.svg', BATCH, false],
    ['Material Symbols', MATERIAL, '.svg', BATCH, false],
    ['Font Awesome', FONT_AWESOME, '.svg', BATCH, false],
  ]) {
    it(`${count} of ${title}`, async () => {
      const urls = await sampleOf(folder, ending, count);
      const page = stage(
        '<ui-ribbon theme="light" style="--ui-ribbon-small-image-size: 32px; --ui-ribbon-row-height: 36px; --ui-ribbon-text: #000"></ui-ribbon>',
      );
      const differing = [];
      let inlineCount = 0;
      for (let from = 0; from < count; from += BATCH) {
        const batch = urls.slice(from, from + BATCH);
        const controls = batch.map((icon) => ({
          type: 'button',
          size: 'small',
          label: icon,
          icon,
          keepColors,
        }));
        await page.firstChild.framework.loadUI({ tabs: [{ groups: [{ controls }] }] });
        await until(() => shown('.icon').length === BATCH);
        const icons = batch.map((url) => button(url).querySelector('.icon'));
        const covers = await Promise.all(icons.map((icon, at) => coverWithFile(icon, batch[at], keepColors)));
        const ours = await screenshot();
        page.append(...covers);
        await until(async () => {
          const browsers = await screenshot();
          return covers.every((cover) => shareOf([255, 255, 255], browsers(cover)) < 1);
        }, 'the masks to load');
        const browsers = await screenshot();
        for (const [at, icon] of icons.entries()) {
          const difference = meanDifference(ours(icon), browsers(icon));
          if (difference > 2) differing.push(`${batch[at]} by ${difference}`);
        }
        inlineCount += icons.filter(({ localName }) => localName === 'svg').length;
        for (const cover of covers) cover.remove();
      }
      expect(differing).to.deep.equal([]);
      expect(inlineCount / count).to.be.above(0.95);
    });
  }
});

async function withStyleSheet(path: string) {
  const link = Object.assign(document.createElement('link'), {
    rel: 'stylesheet',
    href: `/node_modules/${path}`,
  });
  afterTest(() => link.remove());
  await new Promise((loaded) => Object.assign(document.head.appendChild(link), { onload: loaded }));
}

const fontHasLoaded = (family: string) =>
  until(
    () => [...document.fonts].some((font) => font.family.includes(family) && font.status === 'loaded'),
    family,
  );

describe('icons from every kind of source', () => {
  const PLAIN = {
    Fluent: `icon="/node_modules/${FLUENT}/cut_32_filled.svg">`,
    Lucide: 'icon="lucide:scissors">',
    Material: `icon="/node_modules/${MATERIAL}/content_cut.svg">`,
    Awesome: `icon="/node_modules/${FONT_AWESOME}/scissors.svg">`,
    Class: '><i slot="icon" class="fa-solid fa-scissors"></i>',
    Ligature: '><span slot="icon" class="material-symbols-outlined">content_cut</span>',
    Library: 'icon="awesome:scissors">',
  };
  const iconOf = (name: string) => button(name).querySelector('.icon');

  async function showAll(attributes = '') {
    registerIconLibrary('lucide', (name) => `/node_modules/${LUCIDE}/${name}.svg`);
    registerIconLibrary('awesome', (name) =>
      Object.assign(document.createElement('i'), { className: `fa-solid fa-${name}` }),
    );
    const all = { ...PLAIN, Color: `keep-colors icon="/node_modules/${FLUENT}/calendar_32_color.svg">` };
    const buttons = Object.entries(all).map(
      ([name, rest]) => `<ribbon-button label="${name}" ${rest}</ribbon-button>`,
    );
    const page = stage(
      `<ui-ribbon ${attributes}><ribbon-tab><ribbon-group size="large">${buttons.join('')}</ribbon-group></ribbon-tab></ui-ribbon>`,
    );
    await until(() => shown('.icon').length === buttons.length);
    // After the ribbon, as on a slow network.
    await withStyleSheet('@fortawesome/fontawesome-free/css/all.css');
    await withStyleSheet('material-symbols/outlined.css');
    await fontHasLoaded('Font Awesome');
    await fontHasLoaded('Material Symbols');
    await painted();
    return page;
  }

  for (const [look, attributes, media, text] of [
    ['the light theme', 'theme="light"', {}, [36, 36, 36]],
    ['the dark theme', 'theme="dark"', {}, [242, 242, 242]],
    ['forced colours', '', { 'forced-colors': 'active', 'prefers-color-scheme': 'dark' }, [255, 255, 255]],
  ]) {
    it(`are drawn in the text colour of ${look}, unless they keep their own`, async () => {
      afterTest(() => emulateMedia({}));
      await emulateMedia(media);
      await showAll(attributes);
      const pixelsOf = await screenshot();
      for (const name in PLAIN) expect(shareOf(text, pixelsOf(iconOf(name))), name).to.be.within(0.05, 0.6);
      expect(colorfulShare(pixelsOf(iconOf('Color')))).to.be.above(0.4);
    });
  }

  it('fade when they are disabled', async () => {
    const page = await showAll('theme="light"');
    page.querySelector('ribbon-group').disabled = true;
    const pixelsOf = await screenshot();
    for (const name in PLAIN) expect(shareOf([36, 36, 36], pixelsOf(iconOf(name))), name).to.equal(0);
    expect(colorfulShare(pixelsOf(iconOf('Color')))).to.equal(0);
  });

  it('show a font’s character in the same square as any other icon', async () => {
    await showAll();
    for (const name of ['Class', 'Ligature', 'Library']) {
      const { width, height } = box(iconOf(name).firstElementChild);
      expect(width, name).to.be.closeTo(32, 2);
      expect(height, name).to.be.closeTo(32, 2);
    }
  });
});
