import { readdirSync } from 'node:fs';
import { inspect } from 'node:util';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { buildSync } from 'esbuild';
import { launcher } from './scripts/launchers.js';

// The runner buffers its own report of an uncaught error, and can exit before printing it.
process.on('uncaughtExceptionMonitor', (error) => process.stdout.write(`${inspect(error)}\n`));

const URL_OF = {
  'ui-ribbon': '/src/index.ts',
  'ui-ribbon/markup': '/src/markup/index.ts',
};

/** Resolves the package's own name. */
const modules = {
  name: 'modules',
  resolveImport: ({ source }) => URL_OF[source],
};

/** The library again, as a page might get it from another bundle. */
const secondCopy = {
  name: 'second-copy',
  serve({ path }) {
    if (path !== '/__second-copy.js') return undefined;
    return buildSync({
      entryPoints: ['src/index.ts'],
      bundle: true,
      format: 'esm',
      target: 'es2022',
      write: false,
    }).outputFiles[0].text;
  },
};

/** What the runner's own commands cannot emulate: forced colours, touch, pixel ratio and permissions. */
const devtools = {
  name: 'devtools',
  async executeCommand({ command, payload, session }) {
    if (command !== 'devtools') return undefined;
    const page = session.browser.getPage(session.id);
    page.devtools ??= await page.createCDPSession();
    return (await page.devtools.send(payload.method, payload.params)) ?? {};
  },
};

/** What the runner's own mouse cannot do. */
const mouse = {
  name: 'mouse',
  async executeCommand({ command, payload, session }) {
    if (command !== 'double-click' && command !== 'wheel') return undefined;
    const { mouse } = session.browser.getPage(session.id);
    if (command === 'wheel') await mouse.wheel(payload);
    else await mouse.click(...payload, { count: 2 });
    return true;
  },
};

/** After `/__outage?ADDRESS` that address answers 503, until `/__recover`. */
const outages = {
  name: 'outages',
  serverStart({ app }) {
    const failing = new Set();
    // First, because the runner's own middleware answers from a cache.
    app.middleware.unshift(async (context, next) => {
      if (context.path === '/__outage')
        context.body = failing.add(decodeURIComponent(context.querystring)).size;
      else if (context.path === '/__recover') context.body = failing.clear() ?? '';
      else if (failing.has(context.url)) context.status = 503;
      else await next();
      // Or the browser would keep a module from an earlier test file, and never meet its outage.
      if (context.path.startsWith('/src/')) context.set('cache-control', 'no-cache');
    });
  },
};

/** The names of an installed package's icons. */
const iconNames = {
  name: 'icon-names',
  executeCommand: ({ command, payload }) =>
    command === 'icon-names' ? readdirSync(`node_modules/${payload}`).sort() : undefined,
};

export default {
  files: ['test/**/*.test.ts', '!test/node/**'],
  hostname: '127.0.0.1',
  nodeResolve: { browser: true, exportConditions: ['browser', 'production'] },
  // Pages that share a browser would take each other's keys and focus.
  concurrency: 1,
  testsFinishTimeout: 300_000,
  // WebKit draws in software, and takes about twice as long.
  testFramework: { config: { timeout: process.env.BROWSER === 'webkit' ? 45_000 : 15_000 } },
  coverageConfig: { include: ['src/**'] },
  filterBrowserLogs: ({ args }) => !String(args[0]).includes('Lit is in dev mode'),
  plugins: [
    secondCopy,
    devtools,
    mouse,
    outages,
    iconNames,
    esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }),
    modules,
  ],
  browsers: [await launcher()],
};
