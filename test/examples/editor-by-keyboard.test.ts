import { expect } from '@open-wc/testing';
import { CommandIndex } from '../../src/definition/command-index.js';
import { forEachUse } from '../../src/definition/walk.js';
import { openEditor } from '../support/editor.js';
import { itemsNamed } from '../support/items.js';
import { focused, focusedName, painted, press, shown } from '../support/page.js';

const RUNNABLE = ['action', 'boolean', 'collection', 'decimal', 'font'];

/** Uses what has focus as a keyboard user would. Returns the keys for each further choice that it offers. */
async function use(): Promise<string[][]> {
  const { role, ariaHasPopup, classList } = focused();
  if (role === 'spinbutton') return (await press('ArrowUp', 'Escape'), []);
  if (focused().matches('[type=range]')) return (await press('Escape'), []);
  if (role === 'combobox') return (await press('ArrowDown', 'Enter'), []);
  const hasSubmenu = classList.contains('main') && ariaHasPopup;
  await press('Enter');
  if (hasSubmenu) return [['ArrowRight']];
  const [popup] = shown('[popover]:not([role=tooltip])').slice(-1);
  if (!popup) return shown('dialog').length ? (await press('Escape'), []) : [];
  await press('Escape', 'Escape', 'Escape');
  return [['Enter']];
}

/** Goes to each stop of the set that `way` leads into, by `step`, uses it, and follows whatever it opens. */
async function explore(way: string[], step: string) {
  const seen = new Set<string>();
  for (let steps: string[] = []; ; steps = [...steps, step]) {
    await press(...way, ...steps);
    const stop = `${focused().role} ${focusedName()}`;
    const isList = focused().role === 'listbox';
    if (seen.has(stop)) return press('Escape', 'Escape', 'Escape');
    seen.add(stop);
    for (const keys of await use()) await explore([...way, ...steps, ...keys], 'ArrowDown');
    if (isList) steps = [...steps, 'End'];
  }
}

describe('the editor example, by keyboard alone', () => {
  it('has every command reached and run', async function () {
    this.timeout(200_000);
    const { ribbon } = await openEditor();
    const { framework } = ribbon;
    const { definition } = framework;
    const index = new CommandIndex(definition);
    const wanted = new Set<string>();
    const ran = new Set<string>();
    // The real handlers would open dialogs and disable one another, so each command is enabled and only noted.
    forEachUse(definition, (each) => {
      const { name, type } = each.type === 'menuGroup' ? {} : index.of(each);
      if (!RUNNABLE.includes(type) || each.page) return;
      wanted.add(name);
      framework.setCommandHandler(name, { execute: (_command, verb) => verb === 'execute' && ran.add(name) });
      framework.setUICommandProperty(name, 'Enabled', true);
      if (type === 'collection') framework.setUICommandProperty(name, 'ItemsSource', itemsNamed('One'));
    });
    for (const { command } of definition.contextualTabs) {
      framework.setCommandHandler(command, {});
      framework.setUICommandProperty(command, 'ContextAvailable', 'available');
    }
    framework.setModes([0, 1]);
    await painted();

    await explore(['F10', 'f'], 'ArrowDown');
    for (const keytip of '123') await press('F10', keytip);
    await press('F10', 'e');
    for (const keytip of ['h', 'n', 'w', 'p', 'jt', 'jp'])
      await explore(['F10', ...keytip, 'ArrowDown'], 'ArrowRight');
    expect([...wanted].filter((name) => !ran.has(name))).to.deep.equal([]);
    expect(wanted.size).to.be.above(50);
  });
});
