// This file must not import the helpers that fetch the library's code ahead of time.
import { expect } from '@open-wc/testing';
import 'ui-ribbon';
import { markup } from '../support/markup.js';
import {
  button,
  catchErrors,
  catchTimers,
  click,
  hover,
  names,
  painted,
  rightClick,
  stage,
  until,
} from '../support/page.js';

/** The server answers 503 for this address, until `recover`. */
const beginOutage = (address: string) => fetch(`/__outage?${encodeURIComponent(address)}`);
const recover = () => fetch('/__recover');
afterEach(recover);

async function show(source) {
  const ribbon = stage('<ui-ribbon></ui-ribbon>').querySelector('ui-ribbon');
  const errors = [];
  ribbon.addEventListener(
    'ribbon-error',
    (event) => (event.preventDefault(), errors.push(event.detail.error)),
  );
  await ribbon.framework.loadUI(source);
  return { framework: ribbon.framework, errors };
}
const withControl = (type: string) => ({ tabs: [{ groups: [{ controls: [{ type, command: type }] }] }] });

describe('an image that failed', () => {
  const imageOf = () => button('Cut').querySelector('.image');
  for (const field of ['icon', 'largeImages']) {
    const withImage = (address: string) => ({
      commands: [{ name: 'Cut', [field]: address }],
      tabs: [{ groups: [{ controls: [{ type: 'button', command: 'Cut' }] }] }],
    });

    it(`comes by itself after a while, as ${field}`, async () => {
      const address = `/test/images/square.svg?later-${field}`;
      await beginOutage(address);
      await show(withImage(address));
      await until(() => !imageOf());
      await recover();
      await until(imageOf);
    });

    it(`comes with the next load, as ${field}`, async () => {
      const address = `/test/images/square.svg?load-${field}`;
      await beginOutage(address);
      const { framework } = await show(withImage(address));
      await until(() => !imageOf());
      await recover();
      await framework.loadUI(withImage(address));
      await until(imageOf);
    });
  }
});

describe('a part of the library that cannot be fetched', () => {
  beforeEach(() =>
    Promise.all(['/src/components/more-elements.ts', '/src/markup/index.ts'].map(beginOutage)),
  );

  const loads = [
    [withControl('spinner'), /<ui-ribbon-spinner>/],
    [markup({}), /reading XML/],
  ];
  for (const [source, part] of loads) {
    it(`fails the load that needs ${part} with diagnostics, and leaves the old ribbon`, async () => {
      const { framework } = await show({ tabs: [{ command: 'Old' }] });
      const { diagnostics } = await framework.loadUI(source).catch((error) => error);
      expect([diagnostics[0].code, names('tab')]).to.deep.equal(['UR1007', ['Old']]);
      expect(diagnostics[0].message).to.match(part);
    });
  }

  it('is reported when a right click or a tooltip needs it, and the ribbon works on', async () => {
    const uncaught = catchErrors();
    const { framework, errors } = await show(withControl('button'));
    const ran = [];
    framework.setCommandHandler('button', { execute: ({ name }) => ran.push(name) });

    const timers = catchTimers();
    await hover(button('button'));
    await timers.run();
    await rightClick(button('button'));
    await until(() => errors.length);
    await click(button('button'));
    await painted();
    expect([errors.at(-1).diagnostics[0].code, ran, uncaught]).to.deep.equal(['UR1007', ['button'], []]);
  });
});
