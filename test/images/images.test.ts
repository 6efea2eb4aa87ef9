import { expect } from '@open-wc/testing';
import { bitmap, pixelsOf } from '../support/bitmaps.js';
import { markup, svg } from '../support/markup.js';
import {
  afterTest,
  box,
  button,
  emulateMedia,
  painted,
  setPixelRatio,
  shown,
  stage,
  textOf,
  until,
} from '../support/page.js';
import { mount } from '../support/ribbon.js';

const images = (set: string, ...sources: [string, number?][]) =>
  `<Command.${set}Images>${sources.map(([source, dpi = 96]) => `<Image MinDPI="${dpi}">${source}</Image>`).join('')}</Command.${set}Images>`;
const withImages = (content: string) => ({
  controls: '<Button #A/>',
  commands: { A: `<Command.LabelTitle>A</Command.LabelTitle>${content}` },
});
const image = () => until(() => button('A').querySelector('img'));

describe('a BMP', () => {
  it('is drawn with its alpha channel', async () => {
    await mount(withImages(images('Large', [bitmap(32, [0xff0000ff, 0x00000000, 0x80ff0000])])));
    expect(await pixelsOf(await image())).to.deep.equal([
      [0, 0, 255, 255],
      [0, 0, 0, 0],
      [255, 0, 0, 128],
    ]);
  });
});

describe('the image of a command', () => {
  it('follows the pixel ratio as it changes, at one size on the page', async () => {
    afterTest(() => setPixelRatio(1));
    await mount(
      withImages(images('Large', [svg('blue'), 192], [svg('red')], [svg('green'), 120], [svg('teal'), 144])),
    );
    for (const [ratio, color] of [
      [1.25, 'green'],
      [1.45, 'green'],
      [2, 'blue'],
      [0.75, 'red'],
      [1, 'red'],
    ]) {
      await setPixelRatio(ratio);
      await until(async () => (await image()).src === svg(color), `${color} at ${ratio}`);
      expect(box(await image()).width).to.be.closeTo(32, 0.1);
      expect(button('A').scrollWidth).to.be.at.most(button('A').clientWidth);
    }
  });

  it('comes from the high-contrast set under forced colours, in the colours of the theme', async () => {
    afterTest(() => emulateMedia({}));
    await mount(
      withImages(
        images('Large', [svg('red')]) +
          images('LargeHighContrast', [bitmap(4, [0x000000, 0xffffff, 0x000080, 0x800080])]),
      ),
    );
    expect((await image()).src).to.equal(svg('red'));
    await emulateMedia({ 'forced-colors': 'active', 'prefers-color-scheme': 'dark' });
    await until(async () => (await image()).src !== svg('red'));
    expect(await pixelsOf(await image())).to.deep.equal([
      [255, 255, 255, 255],
      [0, 0, 0, 255],
      [255, 255, 255, 255],
      [0, 0, 0, 0],
    ]);
  });

  it('is the other size when one is absent or broken', async () => {
    await mount(withImages(images('Large', ['data:image/png,broken']) + images('Small', [svg('red')])));
    await until(async () => (await image()).src === svg('red'));
    expect(box(await image()).width).to.equal(32);
  });

  it('gives way to the label when there is none, whatever the template says', async () => {
    const template =
      '<SizeDefinition><GroupSizeDefinition><ControlSizeDefinition IsLabelVisible="false"/></GroupSizeDefinition></SizeDefinition>';
    await mount({
      ...withImages(images('Small', ['data:image/bmp,broken'])),
      controls: `${template}<Button #A/>`,
    });
    await until(() => textOf(button('A')) === 'A');
    expect(shown('.image', button('A'))).to.deep.equal([]);
  });

  it('is fetched once as a web:Icon', async () => {
    const url = `${location.origin}/test/images/square.svg?once`;
    performance.clearResourceTimings();
    await mount({ controls: '<Button #A/>', commands: { A: `web:Icon="${url}"` } });
    await until(() => performance.getEntriesByName(url).length);
    // Any second request was made before this one.
    await (await fetch('/test/images/square.svg')).text();
    await painted();
    expect(performance.getEntriesByName(url).length).to.equal(1);
  });

  it('is left out as a web:Icon from an origin that allows no CORS, which an image needs none of', async () => {
    const url = `http://localhost:${location.port}/test/images/square.svg`;
    await mount({
      controls: '<Button #A/><Button #B/>',
      commands: { A: images('Large', [url]), B: `web:Icon="${url}"` },
    });
    await until(() => button('A').querySelector('img')?.naturalWidth && !button('B').querySelector('.image'));
  });

  it('is found beside the markup, under baseUrl, or through resolveImage', async () => {
    const { framework } = stage('<ui-ribbon hidden></ui-ribbon>').querySelector('ui-ribbon');
    framework.getView(0).viewable = false;
    const urlAfter = async (source, options, command = 'A') => {
      await framework.loadUI(source, options);
      return framework.getUICommandProperty(command, 'SmallImage').replace(location.origin, '');
    };
    const text = markup(withImages(images('Small', ['Res\\my cut.bmp'])));
    expect(await urlAfter('/test/fixtures/every-element.xml', {}, 'paste')).to.equal('/test/fixtures/s.bmp');
    expect(await urlAfter(text, { baseUrl: '/art/' })).to.equal('/art/Res/my%20cut.bmp');
    expect(await urlAfter(text, { resolveImage: (path) => `/${path.slice(7)}` })).to.equal('/cut.bmp');
  });
});
