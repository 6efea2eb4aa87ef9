// Runs the tests in WebKitGTK, on a display of its own.
/* global document, PointerEvent, innerWidth, innerHeight, outerWidth, outerHeight */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import { WebdriverLauncher } from '@web/test-runner-webdriver';

const HOST = '127.0.0.1';
const BUTTONS = { left: 0, middle: 1, right: 2 };
const DOUBLE_CLICK_TIME = 500;
/** The driver presses the key of these characters, but not Shift. */
const SHIFTED = /^[A-Z~!@#$%^&*()_+{}|:"<>?]$/;

/** @type {Record<string, string>} WebDriver's codes for the keys that are not characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Insert: '\uE016',
  Delete: '\uE017',
  Meta: '\uE03D',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, n) => [`F${n + 1}`, String.fromCharCode(0xe031 + n)])),
};

/**
 * Runs in the page. The driver lets go of the left button whichever it is asked to, so after one real right click
 * that button would stay down for the whole run.
 * @param {number} clientX
 * @param {number} clientY
 */
function dispatchRightClick(clientX, clientY) {
  let target = document.elementFromPoint(clientX, clientY);
  for (let inner; (inner = target?.shadowRoot?.elementFromPoint(clientX, clientY)) && inner !== target;) {
    target = inner;
  }
  const init = {
    clientX,
    clientY,
    button: 2,
    pointerType: 'mouse',
    bubbles: true,
    cancelable: true,
    composed: true,
  };
  for (const type of ['pointerdown', 'mousedown', 'contextmenu', 'pointerup', 'mouseup']) {
    target?.dispatchEvent(new PointerEvent(type, { ...init, buttons: type.endsWith('up') ? 0 : 2 }));
  }
}

/**
 * The part of Puppeteer's page that the runner's commands use. Their own WebDriver versions can neither hold a key
 * down nor size the viewport.
 * @param {import('webdriverio').Browser} driver
 */
function pageOf(driver) {
  /** @typedef {{ button?: keyof typeof BUTTONS, count?: number }} Press */
  /** @type {(type: string, actions: object[]) => Promise<void>} */
  const perform = (type, actions) => driver.performActions([{ type, id: type, actions }]);
  /** @type {(type: string, name: string) => object} */
  const key = (type, name) => ({
    type,
    value: KEYS[name] ?? name.replace(/^(?:Key|Digit)(.)$/, (_, character) => character.toLowerCase()),
  });
  /** @type {(name: string) => object[]} */
  const stroke = (name) => {
    const actions = [key('keyDown', name), key('keyUp', name)];
    return SHIFTED.test(name) ? [key('keyDown', 'Shift'), ...actions, key('keyUp', 'Shift')] : actions;
  };
  /** @type {(type: string, press?: Press) => object} */
  const button = (type, press) => ({ type, button: BUTTONS[press?.button ?? 'left'] });
  let pointer = { x: 0, y: 0 };
  let lastClick = { x: 0, y: 0, time: 0 };
  /** @type {(x: number, y: number) => object} */
  const moveTo = (x, y) => ({ type: 'pointerMove', duration: 0, ...(pointer = { x, y }) });

  return {
    keyboard: {
      down: (/** @type {string} */ name) => perform('key', [key('keyDown', name)]),
      up: (/** @type {string} */ name) => perform('key', [key('keyUp', name)]),
      press: (/** @type {string} */ name) => perform('key', stroke(name)),
      async type(/** @type {string} */ text) {
        for (const [run] of text.matchAll(/[ -~]+|[^ -~]/gu)) {
          // Like Puppeteer, it inserts what has no key on a US keyboard.
          if (/[ -~]/.test(run)) await perform('key', [...run].flatMap(stroke));
          else await driver.execute((each) => document.execCommand('insertText', false, each), run);
        }
      },
    },
    mouse: {
      /** @type {(x: number, y: number) => Promise<void>} */
      move: (x, y) => perform('pointer', [moveTo(x, y)]),
      down: (/** @type {Press} */ press) => perform('pointer', [button('pointerDown', press)]),
      up: (/** @type {Press} */ press) => perform('pointer', [button('pointerUp', press)]),
      /** @type {(x: number, y: number, press: Press) => Promise<void>} */
      async click(x, y, press) {
        const [down, up] = [button('pointerDown', press), button('pointerUp', press)];
        if (press.button === 'right') {
          await perform('pointer', [moveTo(x, y)]);
          return driver.execute(dispatchRightClick, x, y);
        }
        // WebKit counts clicks by time and place, and would join this one to the last.
        if (x === lastClick.x && y === lastClick.y)
          await delay(Math.max(0, lastClick.time + DOUBLE_CLICK_TIME - Date.now()));
        await perform('pointer', [
          moveTo(x, y),
          ...Array(press.count ?? 1)
            .fill([down, up])
            .flat(),
        ]);
        lastClick = { x, y, time: Date.now() };
      },
      async wheel({ deltaX = 0, deltaY = 0 }) {
        await perform('wheel', [{ type: 'scroll', ...pointer, deltaX, deltaY }]);
        // Or the driver would subtract this turn from the next.
        await driver.releaseActions();
      },
      async reset() {
        await driver.releaseActions();
        await perform('pointer', [moveTo(0, 0)]);
      },
    },
    /** @param {{ width: number, height: number }} size */
    async setViewport({ width, height }) {
      const frame = await driver.execute(() => ({
        x: outerWidth - innerWidth,
        y: outerHeight - innerHeight,
      }));
      await driver.setWindowRect(null, null, width + frame.x, height + frame.y);
      await driver.waitUntil(
        () => driver.execute((x, y) => innerWidth === x && innerHeight === y, width, height),
        { interval: 20, timeoutMsg: `The viewport did not become ${width} by ${height}.` },
      );
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  await once(server.close(), 'close');
  return port;
}

/**
 * Starts a program that ends with this process.
 * @param {string} program
 * @param {string[]} args
 * @param {import('node:child_process').SpawnOptions} options
 */
async function start(program, args, options) {
  const child = spawn(program, args, options);
  process.once('exit', () => child.kill());
  await once(child, 'spawn').catch((cause) => {
    throw new Error(`${program} did not start. Install xvfb and webkit2gtk-driver.`, { cause });
  });
  return child;
}

/** @returns {Promise<string>} */
async function startDisplay() {
  const args = ['-displayfd', '1', '-noreset', '-nolisten', 'tcp', '-screen', '0', '1920x1200x24'];
  const { stdout } = await start('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  if (stdout) for await (const number of createInterface(stdout)) return `:${number}`;
  throw new Error('Xvfb ended without opening a display.');
}

/** @returns {Promise<number>} The port that it listens on. */
async function startDriver() {
  const env = {
    ...process.env,
    DISPLAY: await startDisplay(),
    GDK_BACKEND: 'x11',
    // The display has no GPU, and emulating one is slow.
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const port = await freePort();
  const driver = await start('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], {
    env,
    stdio: 'ignore',
  });
  while (!(await fetch(`http://${HOST}:${port}/status`).catch(() => undefined))) {
    if (driver.exitCode !== null || driver.signalCode)
      throw new Error('WebKitWebDriver ended as it started.');
    await delay(50);
  }
  return port;
}

export async function webkitLauncher() {
  // By default this signal skips the exit listeners.
  process.once('SIGTERM', () => process.exit(143));
  const launcher = new WebdriverLauncher({
    hostname: HOST,
    port: await startDriver(),
    capabilities: /** @type {WebdriverIO.Capabilities} */ ({
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { args: ['--automation'] },
    }),
  });
  /** @type {ReturnType<typeof pageOf> | undefined} */
  let page;
  Object.defineProperty(launcher, 'name', { get: () => 'WebKit', set() {} });
  return Object.assign(launcher, { type: 'puppeteer', getPage: () => (page ??= pageOf(launcher['driver'])) });
}
