// The usual ribbon, and then the same with one more button. Both definitions are made before the clock starts.
import { UIFramework } from 'ui-ribbon';
import { toDefinition } from './definition.js';
import { painted, walk } from './dom.js';
import { makeSpec } from './spec.js';

/** Both have a template with room for the button, so that the second load changes one group and no template. */
function usualRibbon() {
  const definition = toDefinition(makeSpec(8));
  const sizes = definition.sizeDefinitions[0].sizes.map(({ size, items }) => ({
    size,
    items: [...items, { ...items.at(-1) }],
  }));
  definition.sizeDefinitions.push({ name: 'OneMore', sizes });
  return definition;
}

const [before, after] = [usualRibbon(), usualRibbon()];
const [group] = after.tabs[0].groups;
const { icon } = after.commands.find(({ name }) => name === group.controls[1].command);
after.commands.push({ name: 'added', label: 'Added', icon });
group.controls.push({ type: 'button', command: 'added' });
group.sizeDefinition = 'OneMore';

let framework;

export async function mount() {
  await painted();
  framework = new UIFramework();
  framework.initialize(document.querySelector('main').appendChild(document.createElement('ui-ribbon')), {
    onCreateUICommand: () => ({ updateProperty: (_, key) => (key === 'Enabled' ? true : undefined) }),
  });
  await framework.loadUI(before);
  await painted();
}

export async function addControl() {
  await painted();
  await framework.loadUI(after);
  await painted();
}

export const isAdded = () =>
  [...walk(document.body)].some((node) => node.matches?.('[command=added]') && node.offsetWidth > 0);
