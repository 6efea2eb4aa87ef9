// Ends a test as Vitest ends a file: the window and its globals go, with a ribbon still in the page. Vitest then stops
// the process at some moment, but this lets every timer run out, so that what would fail now and then always does.
/* global document, KeyboardEvent */
import { readFileSync } from 'node:fs';
import { builtinEnvironments } from 'vitest/runtime';

const ELEMENTS = `<ui-ribbon storage-key="app"><ribbon-tab label="Home"><ribbon-group label="Font">
  <ribbon-toggle-button name="bold" label="Bold" icon="unregistered:bold"></ribbon-toggle-button>
  <ribbon-button label="Cut" icon="/cut.svg"></ribbon-button>
</ribbon-group></ribbon-tab></ui-ribbon>`;

const MARKUP = readFileSync('every-element.xml', 'utf8');

async function showElements() {
  document.body.innerHTML = ELEMENTS;
  await new Promise((loaded) => document.addEventListener('ribbon-load', loaded));
  return document.querySelector('ui-ribbon');
}

async function showMarkup() {
  const ribbon = document.body.appendChild(document.createElement('ui-ribbon'));
  await ribbon.framework.loadUI(MARKUP, {
    resolveImage: () => '/image.bmp',
  });
  return ribbon;
}

const ENDINGS = {
  elements: showElements,
  markup: showMarkup,
  pendingElements() {
    document.body.innerHTML = ELEMENTS.replaceAll('ribbon-button', 'ribbon-combo-box');
  },
  pendingMarkup() {
    document.body.appendChild(document.createElement('ui-ribbon')).markup = MARKUP;
  },
  pendingDownload() {
    document.body.innerHTML = '<ui-ribbon src="/ribbon.xml"></ui-ribbon>';
  },
  async pendingReload() {
    (await showElements()).markup = MARKUP;
  },
  async pendingControl() {
    (await showElements()).querySelector('ribbon-group').append(document.createElement('ribbon-spinner'));
  },
  async invalidation() {
    const { framework } = await showMarkup();
    framework.initialize(document.querySelector('ui-ribbon'), {
      onCreateUICommand: () => ({
        updateProperty: (_, key) => (key === 'Label' ? String(Math.random()) : undefined),
      }),
    });
    await new Promise((resolve) => setTimeout(resolve));
    framework.invalidateUICommand(0, 'allProperties');
  },
  async keytips() {
    await showElements();
    for (const type of ['keydown', 'keyup'])
      document.body.dispatchEvent(new KeyboardEvent(type, { key: 'F10', bubbles: true, cancelable: true }));
  },
};

const [environment, ending] = process.argv.slice(2);
const { teardown } = await builtinEnvironments[environment].setup(globalThis, {});
const requests = [];
globalThis.fetch = () => new Promise((_, fail) => requests.push(fail));
await import('ui-ribbon');
await ENDINGS[ending]();
await new Promise(setImmediate);
await teardown(globalThis);
for (const fail of requests) fail(new Error('There is no server.'));
