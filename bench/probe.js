import { setTimeout as sleep } from 'node:timers/promises';

export const VIEWPORT = { width: 1600, height: 600 };

/** Opens a page in a fresh browser context, with the means to read its main thread's clock and memory. */
export async function openProbe(browser, url) {
  const context = await browser.newContext({ viewport: VIEWPORT });
  const page = await context.newPage();
  const devtools = await context.newCDPSession(page);
  const requests = [];
  const errors = [];
  page.on('request', (request) => requests.push(request.url()));
  page.on('pageerror', (error) => errors.push(error));
  await devtools.send('Performance.enable');

  const metrics = async () =>
    Object.fromEntries(
      (await devtools.send('Performance.getMetrics')).metrics.map(({ name, value }) => [name, value]),
    );
  const cpu = async () => (await metrics()).ThreadTime * 1000;

  async function call(method, ...parameters) {
    const expression = `bench.${method}(...${JSON.stringify(parameters)})`;
    const reply = await devtools.send('Runtime.evaluate', {
      expression,
      awaitPromise: true,
      returnByValue: true,
    });
    if (reply.exceptionDetails)
      throw new Error(`${method}: ${reply.exceptionDetails.exception?.description}`);
    if (errors[0]) throw errors[0];
    return reply.result.value;
  }

  /** Waits until the page is quiet (or, if it polls, only ticking over), and returns the clock at that point. */
  async function quiet() {
    for (const clock = [await cpu()]; ;) {
      await sleep(100);
      clock.unshift(await cpu());
      if (clock[0] - clock[1] < 3) return clock[1];
      if (clock.length > 10 && clock[0] - clock[10] < 150) return clock[0];
    }
  }

  /** Milliseconds of main-thread CPU from a call until the page is quiet, deferred work included. */
  async function cost(method, ...parameters) {
    const start = await cpu();
    await call(method, ...parameters);
    return (await quiet()) - start;
  }

  async function memory() {
    // What the first collection finalises is freed by the second.
    for (let round = 0; round < 2; round++) await devtools.send('HeapProfiler.collectGarbage');
    const { JSHeapUsedSize, Nodes, JSEventListeners } = await metrics();
    return { heap: JSHeapUsedSize / 1e6, nodes: Nodes, listeners: JSEventListeners };
  }

  await page.goto(url);
  await quiet();
  return { page, devtools, requests, call, cpu, cost, memory, close: () => context.close() };
}
