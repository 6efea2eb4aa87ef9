// An application's own unit tests, which have no set-up.
import { act, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { afterEach, expect, test, vi } from 'vitest';
import { UIFramework } from 'ui-ribbon';
import { RibbonButton, RibbonGroup, RibbonTab, RibbonToggleButton, UIRibbon } from 'ui-ribbon/react';
import everyElement from './every-element.xml?raw';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const complaints = [vi.spyOn(console, 'error')];
afterEach(() => {
  document.body.replaceChildren();
  for (const spy of complaints) expect(spy.mock.calls.splice(0)).toEqual([]);
});

const loaded = (target = document) =>
  new Promise((resolve) => target.addEventListener('ribbon-load', resolve, { once: true }));

const drawn = (root, selector) =>
  [...(root.shadowRoot?.children ?? []), ...root.children].flatMap((child) =>
    (child.matches(selector) ? [child] : []).concat(drawn(child, selector)),
  );

test('elements fire their events and keep their state', async () => {
  document.body.innerHTML = `<ui-ribbon search><ribbon-tab label="Home"><ribbon-group label="Main">
    <ribbon-button id="save" label="Save" icon="<svg viewBox='0 0 8 8'><path d='M0 0h8v8z'/></svg>"></ribbon-button>
    <ribbon-button id="off" label="Off" disabled><i slot="icon">x</i></ribbon-button>
    <ribbon-check-box id="ruler" label="Ruler"></ribbon-check-box>
    <ribbon-combo-box id="zoom" label="Zoom" value="100"><ribbon-item value="100"></ribbon-item></ribbon-combo-box>
    <ribbon-drop-down-button label="More"><ribbon-button id="inner" label="Inner"></ribbon-button></ribbon-drop-down-button>
  </ribbon-group></ribbon-tab></ui-ribbon>`;
  await loaded();
  const heard = [];
  const ribbon = document.querySelector('ui-ribbon');
  for (const type of ['click', 'change'])
    ribbon.addEventListener(type, ({ target }) => heard.push(`${type} ${target.id}`));
  for (const id of ['save', 'off', 'ruler', 'inner']) document.getElementById(id).click();
  expect(heard).toEqual(['click save', 'click ruler', 'change ruler', 'click inner']);
  expect([document.getElementById('ruler').checked, document.getElementById('zoom').value]).toEqual([
    true,
    '100',
  ]);
});

test('a button can be clicked as soon as it is in the document', () => {
  document.body.innerHTML = `<ui-ribbon><ribbon-tab><ribbon-group><ribbon-button></ribbon-button>
    <ribbon-spinner></ribbon-spinner></ribbon-group></ribbon-tab></ui-ribbon>`;
  const onClick = vi.fn();
  document.querySelector('ribbon-button').addEventListener('click', onClick);
  document.querySelector('ribbon-button').click();
  expect(onClick).toHaveBeenCalledOnce();
});

test('markup with every element loads, and each of its tabs and buttons can be used', async () => {
  const ribbon = document.body.appendChild(document.createElement('ui-ribbon'));
  const execute = vi.fn();
  ribbon.framework.initialize(ribbon, { onCreateUICommand: () => ({ execute }) });
  await ribbon.framework.loadUI(everyElement, { resolveImage: () => 'data:image/png,' });
  await ribbon.updateComplete;
  for (const tab of drawn(ribbon, '[role=tab]')) {
    tab.click();
    await new Promise((resolve) => setTimeout(resolve));
    expect(ribbon.selectedTab).toBe(tab.getAttribute('command'));
  }
  for (const button of drawn(ribbon, 'button')) {
    button.click();
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(execute).toHaveBeenCalled();
});

test('the backstage and a context popup can be asked for', async () => {
  document.body.innerHTML = `<ui-ribbon>
    <ribbon-application-menu backstage><ribbon-button label="Info" page="info"></ribbon-button></ribbon-application-menu>
    <ribbon-context-popup><ribbon-button label="Copy"></ribbon-button></ribbon-context-popup></ui-ribbon>`;
  await loaded();
  const ribbon = document.querySelector('ui-ribbon');
  const heard = [];
  ribbon.addEventListener('ribbon-backstage-change', ({ detail }) => heard.push(detail.page));
  ribbon.addEventListener('ribbon-open', ({ target }) => heard.push(target.localName));
  ribbon.showBackstage('info');
  ribbon.hideBackstage();
  await vi.waitFor(() => expect(heard).toHaveLength(3));
  document.querySelector('ribbon-context-popup').showAt(1, 1);
  await vi.waitFor(() =>
    expect(heard).toEqual(['ribbon-application-menu', 'info', undefined, 'ribbon-context-popup']),
  );
});

test('keys that are meant for the page, or for the ribbon, throw nothing', async () => {
  document.body.innerHTML = `<ui-ribbon><ribbon-tab label="Home"><ribbon-group label="Main">
    <ribbon-button label="Save" shortcut="F2"></ribbon-button></ribbon-group></ribbon-tab></ui-ribbon>`;
  await loaded();
  const onClick = vi.fn();
  document.querySelector('ribbon-button').addEventListener('click', onClick);
  for (const key of ['a', 'Alt', 'Escape', 'F10', 'Tab', 'F2']) {
    for (const type of ['keydown', 'keyup'])
      document.body.dispatchEvent(
        new KeyboardEvent(type, { key, code: key, bubbles: true, cancelable: true }),
      );
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(onClick).toHaveBeenCalledOnce();
});

test('React’s props and handlers reach the elements', async () => {
  const framework = new UIFramework();
  const [onExecute, onClick] = [vi.fn(), vi.fn()];
  function App() {
    const [isBold, setBold] = useState(false);
    return (
      <UIRibbon framework={framework} storageKey="app" minimized={isBold} onExecute={onExecute}>
        <RibbonTab label="Home">
          <RibbonGroup label="Font">
            <RibbonToggleButton
              name="bold"
              label="Bold"
              checked={isBold}
              onChange={(e) => setBold(e.target.checked)}
            />
            <RibbonButton label="Clear" icon={<b>x</b>} disabled={!isBold} onClick={onClick} />
          </RibbonGroup>
        </RibbonTab>
      </UIRibbon>
    );
  }
  const root = createRoot(document.body.appendChild(document.createElement('div')));
  await act(async () => root.render(<App />));
  await act(async () => document.querySelector('ribbon-toggle-button').click());
  await act(async () => document.querySelector('ribbon-button').click());
  const ribbon = document.querySelector('ui-ribbon');
  expect([ribbon.framework === framework, ribbon.storageKey, ribbon.minimized]).toEqual([true, 'app', true]);
  expect(framework.getUICommandProperty('bold', 'BooleanValue')).toBe(true);
  expect([onExecute.mock.calls.length, onClick.mock.calls.length]).toEqual([2, 1]);
  await act(async () => root.unmount());
});
