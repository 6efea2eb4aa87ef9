import { UIFramework, type UICommandHandler } from 'ui-ribbon';
import definition from '../ribbon.xml?ribbon';

const handler: UICommandHandler = {
  execute: ({ name }) => (document.title = name),
  updateProperty(_command, key, current) {
    // @ts-expect-error a label is no number
    if (key === 'Label') current.toFixed?.();
    return key === 'Enabled' ? current : undefined;
  },
};
const framework = new UIFramework();
framework.initialize(document.body.appendChild(document.createElement('ui-ribbon')), {
  onCreateUICommand: () => handler,
});
void framework.loadUI(definition);

export function mistakes(): void {
  // @ts-expect-error Enabled is a boolean
  framework.setUICommandProperty('cmdPaste', 'Enabled', 'no');
  // @ts-expect-error there is no such key
  framework.getUICommandProperty('cmdPaste', 'Enable');
}
