// Acts on the page as a user would, and finds things as assistive technology does.
import {
  executeServerCommand,
  resetMouse,
  sendKeys,
  sendMouse,
  setViewport,
} from '@web/test-runner-commands';

export function deepAll(selector: string, root: Element = document.body): HTMLElement[] {
  const children = [...(root.shadowRoot?.children ?? []), ...root.children] as HTMLElement[];
  return children.flatMap((child) => [
    ...(child.matches(selector) ? [child] : []),
    ...deepAll(selector, child),
  ]);
}

export const shown = (selector: string, root?: Element) =>
  deepAll(selector, root).filter((element) => element.checkVisibility({ visibilityProperty: true }));

const spoken = (node: Node): string =>
  node.nodeType === Node.TEXT_NODE
    ? node.nodeValue
    : (node as Element).ariaHidden
      ? ''
      : [...node.childNodes].map(spoken).join('');

export const nameOf = (element: Element) => element.ariaLabel ?? spoken(element).replace(/\s+/g, ' ').trim();

export const allByRole = (role: string, root?: Element) =>
  shown(role === 'button' ? 'button:not([role]), [role=button]' : `[role=${role}]`, root);

export const names = (role: string, root?: Element) => allByRole(role, root).map(nameOf);

export const queryRole = (role: string, name?: string, root?: Element) =>
  allByRole(role, root).find((element) => name === undefined || nameOf(element) === name);

export function byRole(role: string, name?: string, root?: Element) {
  const element = queryRole(role, name, root);
  if (!element) throw new Error(`No ${role} named "${name}" among: ${names(role, root).join(', ')}`);
  return element;
}

export function byCommand(name: string, root?: Element) {
  const [element] = shown(`[command="${name}"]`, root);
  if (!element) throw new Error(`Nothing on show has the command "${name}"`);
  return element;
}

export const button = (name: string, root?: Element) => byRole('button', name, root);
export const item = (name: string, root?: Element) => byRole('menuitem', name, root);
export const tab = (name: string, root?: Element) => byRole('tab', name, root);
export const box = (element: Element) => element.getBoundingClientRect();
export const isDisabled = (element: Element) => element.ariaDisabled === 'true';
export const textOf = (element: HTMLElement) => element.innerText.replace(/\s+/g, ' ').trim();

export function focused() {
  let active = document.activeElement!;
  while (active.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active as HTMLElement;
}

export const focusedName = () => nameOf(focused());

export const painted = () => new Promise<void>((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export async function until<T>(condition: () => T, what = String(condition)) {
  const deadline = performance.now() + 5000;
  for (;;) {
    const result = await condition();
    if (result) return result;
    if (performance.now() > deadline) throw new Error(`Timed out waiting for ${what}`);
    await painted();
  }
}

export type Point = [number, number];

export function pointOf(target: Element | Point): Point {
  if (Array.isArray(target)) return target.map(Math.round) as Point;
  const { x, y, width, height } = box(target);
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

export async function click(target: Element | Point, mouseButton: 'left' | 'right' = 'left') {
  await sendMouse({ type: 'click', position: pointOf(target), button: mouseButton });
  await painted();
}

export const rightClick = (target: Element | Point) => click(target, 'right');

export async function doubleClick(target: Element | Point) {
  await executeServerCommand('double-click', pointOf(target));
  await painted();
}

export async function hover(target: Element | Point) {
  await sendMouse({ type: 'move', position: pointOf(target) });
  await painted();
}

export async function wheel(target: Element | Point, deltaY: number) {
  await hover(target);
  await executeServerCommand('wheel', { deltaY });
  await painted();
}

/** A place that shows only once the drag is under way is given as a function, which is tried until it finds it. */
export async function drag(
  from: Element | Point,
  ...path: (Element | Point | (() => Element | undefined))[]
) {
  await hover(from);
  await sendMouse({ type: 'down' });
  for (const to of path) await hover(typeof to === 'function' ? await until(to) : to);
  await sendMouse({ type: 'up' });
  await painted();
}

/** Each argument is a key, or a chord such as `Shift+Tab`. */
export async function press(...chords: string[]) {
  for (const chord of chords) {
    const modifiers = chord.split('+');
    const key = modifiers.pop()!;
    for (const down of modifiers) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of modifiers) await sendKeys({ up });
    await painted();
  }
}

/** Holds a key or chord down until it has repeated three times. */
export async function hold(chord: string) {
  // WebKit's driver passes over a key that is already down.
  if (isWebKit) skipForLackOf('key repeat');
  const keys = chord.split('+');
  for (const down of [...keys, ...Array(3).fill(keys.at(-1))]) {
    await sendKeys({ down });
    await painted();
  }
  for (const up of keys.reverse()) await sendKeys({ up });
  await painted();
}

export async function type(text: string) {
  await sendKeys({ type: text });
  await painted();
}

export const isChromium = navigator.userAgent.includes('Chrome/');
const isFirefox = navigator.userAgent.includes('Firefox/');
export const isWebKit = !isChromium && !isFirefox;

/** Unset during clean-ups. */
let runningTest: Mocha.Test | undefined;

/** Ends the test as skipped, from its body or a `beforeEach`. A clean-up goes on: it has nothing to undo. */
export function skipForLackOf(input: string) {
  if (!runningTest) return;
  console.log(`Skipped "${runningTest.fullTitle()}": this browser's launcher lacks ${input}.`);
  runningTest.ctx!.skip();
}

/** Calls Chromium's DevTools protocol. In other browsers it skips the test. */
export async function devtools(method: string, params: object = {}) {
  if (!isChromium) return skipForLackOf(method);
  return executeServerCommand('devtools', { method, params });
}

export const emulateMedia = async (features: Record<string, string>) => {
  await devtools('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
  await painted();
};

export async function allowClipboard() {
  // Firefox is started with it allowed.
  if (isFirefox) return;
  await devtools('Browser.grantPermissions', {
    permissions: ['clipboardReadWrite', 'clipboardSanitizedWrite'],
  });
}

export const VIEWPORT = { width: 1400, height: 800 };

export async function setPixelRatio(deviceScaleFactor: number, size = VIEWPORT) {
  if (isChromium) {
    await devtools('Emulation.setDeviceMetricsOverride', { ...size, deviceScaleFactor, mobile: false });
  } else {
    if (!isFirefox && deviceScaleFactor !== devicePixelRatio) skipForLackOf('a way to set the pixel ratio');
    await setViewport({ ...size, deviceScaleFactor });
  }
  await until(() => Math.abs(devicePixelRatio - deviceScaleFactor) < 0.001);
  if (!isChromium) return painted();
  // Emulation changes the ratio without telling media queries, as a real zoom would; a media change does.
  await emulateMedia({ 'prefers-contrast': 'more' });
  await emulateMedia({});
}

const cleanups: (() => unknown)[] = [];
export const afterTest = (cleanup: () => unknown) => void cleanups.push(cleanup);

before(async () => {
  document.body.style.margin = '0';
  await setViewport(VIEWPORT);
});

beforeEach(function () {
  runningTest = this.currentTest;
});

/** The runner clones a failure to send it, and would wait for ever for one that holds an element. */
function makeCloneable(failure: Error | undefined) {
  for (const side of failure ? ['actual', 'expected'] : []) {
    try {
      structuredClone(failure[side]);
    } catch {
      failure[side] = String(failure[side]);
    }
  }
}

afterEach(async () => {
  makeCloneable(runningTest?.err);
  runningTest = undefined;
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
  await resetMouse();
});

/** Holds back delays that start from now, so that a test can see what happens once they have passed. */
export function catchTimers() {
  const real = window.setTimeout;
  const caught: (() => void)[] = [];
  window.setTimeout = (work, delay) => (delay > 0 && delay < 1000 ? -caught.push(work) : real(work, delay));
  return {
    run() {
      window.setTimeout = real;
      for (const work of caught) work();
      return painted();
    },
  };
}

/** The messages of the page's uncaught errors, from now until the test ends. */
export function catchErrors() {
  const messages: string[] = [];
  const onError = ({ message }: ErrorEvent) => messages.push(message);
  addEventListener('error', onError);
  afterTest(() => removeEventListener('error', onError));
  return messages;
}

/** Puts HTML in the page until the test ends. */
export function stage(markup: string) {
  const container = document.createElement('div');
  container.innerHTML = markup;
  document.body.append(container);
  afterTest(() => container.remove());
  return container;
}

export function isWhollyInViewport(element: Element) {
  const { left, top, right, bottom } = box(element);
  return left >= 0 && top >= 0 && right <= innerWidth && bottom <= innerHeight;
}

/** Contrast cannot be judged halfway through a fade. */
export const faded = () =>
  Promise.all(shown('[popover]').flatMap((popup) => popup.getAnimations().map(({ finished }) => finished)));
