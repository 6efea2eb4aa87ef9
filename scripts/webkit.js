// Runs the tests in WebKitGTK.
/* global HTMLIFrameElement, document, PointerEvent, innerWidth, innerHeight, outerWidth, outerHeight */
import { setTimeout as delay } from 'node:timers/promises';
import { startWebKit } from './webkit-driver.js';

const BUTTONS = { left: 0, middle: 1, right: 2 };
const DOUBLE_CLICK_TIME = 500;
const RESIZE_TIME_LIMIT = 5000;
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
  if (target instanceof HTMLIFrameElement) {
    const { left, top } = target.getBoundingClientRect();
    target = target.contentDocument?.elementFromPoint((clientX -= left), (clientY -= top)) ?? null;
  }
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
 * @param {import('./webkit-driver.js').Send} send
 */
function pageOf(send) {
  /** @type {<Args extends (string | number)[], T>(script: (...args: Args) => T, ...args: Args) => Promise<T>} */
  const execute = (script, ...args) =>
    send((session) => session.executeScript(`return (${script})(...arguments)`, args));
  const release = () => send((session) => session.releaseActions());
  /** @typedef {{ button?: keyof typeof BUTTONS, count?: number }} Press */
  /** @type {(type: string, actions: object[]) => Promise<void>} */
  const perform = (type, actions) => send((session) => session.performActions([{ type, id: type, actions }]));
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
          else await execute((each) => document.execCommand('insertText', false, each), run);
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
          return execute(dispatchRightClick, x, y);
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
        await release();
      },
      async reset() {
        await release();
        await perform('pointer', [moveTo(0, 0)]);
      },
    },
    /** @param {{ width: number, height: number }} size */
    async setViewport({ width, height }) {
      const frame = await execute(() => ({
        x: outerWidth - innerWidth,
        y: outerHeight - innerHeight,
      }));
      await send((session) => session.setWindowRect(null, null, width + frame.x, height + frame.y));
      const deadline = Date.now() + RESIZE_TIME_LIMIT;
      while (!(await execute((x, y) => innerWidth === x && innerHeight === y, width, height))) {
        if (Date.now() > deadline) throw new Error(`The viewport did not become ${width} by ${height}.`);
        await delay(20);
      }
    },
  };
}

/** The runner's own WebDriver launcher overlaps commands: it does not wait for a page, and polls on a timer. */
export async function webkitLauncher() {
  const send = await startWebKit();
  const page = pageOf(send);
  /** @type {Map<string, string>} */
  const urls = new Map();
  return {
    name: 'WebKit',
    type: 'puppeteer',
    getPage: () => page,
    isActive: (/** @type {string} */ id) => urls.has(id),
    getBrowserUrl: (/** @type {string} */ id) => urls.get(id),
    /** @type {(id: string, url: string) => Promise<void>} */
    async startSession(id, url) {
      urls.set(id, url);
      await send((session) => session.navigateTo(url));
    },
    async stopSession(/** @type {string} */ id) {
      urls.delete(id);
      await send((session) => session.navigateTo('about:blank'));
      return {};
    },
    startDebugSession: () => Promise.reject(new Error('WebKit has no visible window to debug in.')),
    stop: () => send((session) => session.deleteSession()),
  };
}
