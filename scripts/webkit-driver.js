// Starts WebKitGTK on a display of its own, and sends it WebDriver commands.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { createInterface } from 'node:readline';
import { setTimeout as delay } from 'node:timers/promises';
import WebDriver from 'webdriver';

const HOST = '127.0.0.1';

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

/** @typedef {<T>(command: (session: import('webdriver').Client) => Promise<T>) => Promise<T>} Send */

/**
 * Commands go one at a time: when one arrives during a navigation, the driver may never answer the navigation.
 * @returns {Promise<Send>}
 */
export async function startWebKit() {
  // By default this signal skips the exit listeners.
  process.once('SIGTERM', () => process.exit(143));
  const session = await WebDriver.newSession({
    hostname: HOST,
    port: await startDriver(),
    logLevel: 'error',
    capabilities: /** @type {WebdriverIO.Capabilities} */ ({
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { args: ['--automation'] },
    }),
  });
  /** @type {Promise<unknown>} */
  let idle = Promise.resolve();
  return (command) => {
    const result = idle.then(() => command(session));
    idle = Promise.allSettled([result]);
    return result;
  };
}
