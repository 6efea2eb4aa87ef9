// The built package, with icons as SVG text, and its automatic scaling. Its state comes from a handler.
import { ALL_COMMANDS, UIFramework } from 'ui-ribbon';

export { toDefinition as prepare } from '../page/definition.js';

let ribbon, framework;
let isEnabled = true;

const handler = {
  updateProperty: ({ type }, key) => (key === 'Enabled' && type !== 'group' ? isEnabled : undefined),
};

export function mount(container, definition) {
  ribbon = container.appendChild(document.createElement('ui-ribbon'));
  framework = new UIFramework();
  framework.initialize(ribbon, { onCreateUICommand: () => handler });
  return framework.loadUI(definition);
}

export function selectTab(at) {
  ribbon.selectedTab = `t${at}`;
  return ribbon.updateComplete;
}

export function setAllEnabled(on) {
  isEnabled = on;
  framework.invalidateUICommand(ALL_COMMANDS, 'state');
}
