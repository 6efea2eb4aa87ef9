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

/** The server answers the next request for this address with 503. */
const failOnce = (address: string) => fetch(`/__fail-once?${encodeURIComponent(address)}`);
const wasRequested = (address: string) => performance.getEntriesByName(location.origin + address).length > 0;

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
      await failOnce(address);
      await show(withImage(address));
      await until(() => !imageOf());
      await until(imageOf);
    });

    it(`comes with the next load, as ${field}`, async () => {
      const address = `/test/images/square.svg?load-${field}`;
      await failOnce(address);
      const { framework } = await show(withImage(address));
      await until(() => !imageOf());
      await framework.loadUI(withImage(address));
      await until(imageOf);
    });
  }
});

describe('a part of the library that cannot be fetched', () => {
  const loads = {
    '/src/components/controls/spinner/spinner.ts': [withControl('spinner'), /<ui-ribbon-spinner>/],
    '/src/markup/index.ts': [markup({}), /reading XML/],
  };
  for (const [address, [source, part]] of Object.entries(loads)) {
    it(`fails the load that needs ${part} with diagnostics, and leaves the old ribbon`, async () => {
      const { framework } = await show({ tabs: [{ command: 'Old' }] });
      await failOnce(address);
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
    const tooltip = '/src/components/tooltip/tooltip.ts';
    await Promise.all([tooltip, '/src/components/options-menu/options-menu.ts'].map(failOnce));

    const timers = catchTimers();
    await hover(button('button'));
    await until(() => wasRequested(tooltip));
    await timers.run();
    await rightClick(button('button'));
    await until(() => errors.length);
    await click(button('button'));
    await painted();
    expect([errors.at(-1).diagnostics[0].code, ran, uncaught]).to.deep.equal(['UR1007', ['button'], []]);
  });
});
