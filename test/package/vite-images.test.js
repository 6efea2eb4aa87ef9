// The plugin's images, beside what Vite makes of a plain import of the same files.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import ribbon from '../../dist/vite.js';
import { fromRoot } from '../../scripts/alias.js';
import { emptyFolder, install } from './consumer.js';

const svg = (padding) =>
  `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 8 8"><path d="M0 0h8v8z${' '.repeat(padding)}"/></svg>`;

/** What the markup says, and the import that should give the same URL. */
const ICONS = [
  ['icons\\Small.svg', './icons/small.svg'],
  ['icons/large.svg', './icons/large.svg'],
  ['/icons/large.svg', './icons/large.svg'],
  ['/shared/logo.svg', '/shared/logo.svg?url'],
  ['icons/sprite.svg#bold', './icons/sprite.svg?no-inline', '#bold'],
];

const markupWith = (
  icons,
) => `<Application xmlns="http://schemas.microsoft.com/windows/2009/Ribbon" xmlns:web="urn:ui-ribbon:web">
  <Application.Commands>${icons.map((icon, at) => `<Command Name="c${at}" LabelTitle="C" web:Icon="${icon}"/>`).join('')}</Application.Commands>
  <Application.Views><Ribbon><Ribbon.Tabs><Tab CommandName="c0"><Group><Button CommandName="c1"/></Group></Tab></Ribbon.Tabs></Ribbon></Application.Views>
</Application>`;

const FILES = {
  'icons/small.svg': svg(0),
  'icons/large.svg': svg(5000),
  'icons/sprite.svg': svg(1),
  'icons/100% #1.svg': svg(2),
  'public/shared/logo.svg': svg(3),
  'ribbon.xml': markupWith(ICONS.map(([written]) => written)),
  'main.js': `import definition from './ribbon.xml?ribbon';
    ${ICONS.map(([, specifier], at) => `import url${at} from '${specifier}';`).join('\n')}
    export const ours = definition.commands.map(({ icon }) => icon);
    export const vites = [${ICONS.map(([, , fragment = ''], at) => `url${at} + '${fragment}'`)}];`,
  'nested/ribbon.xml': markupWith(['icons/100% #1.svg', 'Res/My Paste.bmp']),
  'nested/main.js': `export { default } from './ribbon.xml?ribbon';`,
};

const application = (input) => ({
  rollupOptions: { input, preserveEntrySignatures: 'strict' },
  modulePreload: false,
});

const BUILDS = {
  'an application': { build: application('main.js') },
  'an application with a relative base': { base: './', build: application('main.js') },
  'an application that inlines nothing, with renderBuiltUrl': {
    build: { ...application('main.js'), assetsInlineLimit: 0 },
    experimental: { renderBuiltUrl: (name) => `https://example.com/${name}` },
  },
  'a library': { build: { lib: { entry: 'main.js', formats: ['es'] } } },
  'a server': { build: { ssr: 'main.js' } },
};

for (const version of [6, 7, 8]) {
  describe(`the plugin in Vite ${version}`, () => {
    let root, vite;
    let buildCount = 0;
    before(async () => {
      root = emptyFolder();
      for (const [name, text] of Object.entries(FILES)) {
        mkdirSync(dirname(join(root, name)), { recursive: true });
        writeFileSync(join(root, name), text);
      }
      cpSync(fromRoot('test/package/app/Res'), join(root, 'Res'), { recursive: true });
      install(root, [`vite@${version}`]);
      vite = await import(pathToFileURL(join(root, 'node_modules/vite/dist/node/index.js')));
    });

    const common = (options) => ({ root, configFile: false, logLevel: 'silent', plugins: [ribbon(options)] });

    /** Builds, and gives what the result exports. */
    async function build({ build, ...config }, options) {
      const outDir = join(root, `out${++buildCount}`);
      const rollupOptions = build.rollupOptions && {
        ...build.rollupOptions,
        input: join(root, build.rollupOptions.input),
      };
      const result = await vite.build({
        ...common(options),
        ...config,
        build: { ...build, rollupOptions, outDir },
      });
      const entry = [result].flat()[0].output.find(({ isEntry }) => isEntry);
      return import(pathToFileURL(join(outDir, entry.fileName)));
    }

    for (const [name, config] of Object.entries(BUILDS)) {
      it(`gives each image the URL of an import, in ${name}`, async () => {
        const { ours, vites } = await build(config);
        assert.deepEqual(ours, vites);
      });
    }

    it('inlines a small icon, and no large one', async () => {
      const { ours } = await build(BUILDS['an application']);
      assert.match(ours[0], /^data:image\/svg\+xml/);
      assert.match(ours[1], /^\/assets\/large-.*\.svg$/);
    });

    it('finds images under imageRoot, whatever is in their names, and mends bitmaps', async () => {
      const { default: definition } = await build(
        { build: application('nested/main.js') },
        { imageRoot: '.' },
      );
      const [icon, bitmap] = await Promise.all(definition.commands.map(({ icon }) => fetch(icon)));
      assert.match(await icon.text(), /M0 0h8v8z/);
      assert.equal(Buffer.from(await bitmap.arrayBuffer()).readUInt32LE(66), 0xff000000);
      await assert.rejects(build(BUILDS['a server'], { imageRoot: 'absent' }), /imageRoot must be a folder/);
    });

    it(
      'follows an edit in the dev server’s module runner, which has no document',
      { timeout: 20_000 },
      async (test) => {
        const server = await vite.createServer({
          ...common(),
          server: { middlewareMode: true, ws: false, watch: null },
        });
        const runner = vite.createServerModuleRunner(server.environments.ssr, { hmr: { logger: false } });
        const file = join(root, 'ribbon.xml');
        test.after(async () => {
          await Promise.all([runner.close(), server.close()]);
          writeFileSync(file, FILES['ribbon.xml']);
        });
        const { ours, vites } = await runner.import('/main.js');
        assert.deepEqual(ours, vites);

        writeFileSync(file, readFileSync(file, 'utf8').replace('"C"', '"Edited"'));
        server.watcher.emit('change', file);
        let label;
        while (label !== 'Edited' && !test.signal.aborted) {
          await new Promise(setImmediate);
          label = (await runner.import('/ribbon.xml?ribbon')).default.commands[0].label;
        }
      },
    );
  });
}
