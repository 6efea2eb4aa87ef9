import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  dock: 'top' | 'bottom';
}

/** Right-click any control or group to add it, and a copy to remove it. */
const meta: Meta<Args> = {
  title: 'Structure/Quick Access Toolbar',
  args: { dock: 'top' },
  argTypes: { dock: { control: 'inline-radio', options: ['top', 'bottom'] } },
  parameters: showMarkup(`<QuickAccessToolbar CustomizeCommandName="help">
  <QuickAccessToolbar.ApplicationDefaults>
    <Button CommandName="save"/>
  </QuickAccessToolbar.ApplicationDefaults>
</QuickAccessToolbar>`),
  render: ({ dock }) => {
    const defaults = ['save', 'undo', 'redo', 'print'].map(
      (command) => ({ type: 'button', command, isChecked: command !== 'print' }) as const,
    );
    const ribbon = renderRibbon({ ...SAMPLE, quickAccessToolbar: { customizeCommand: 'help', defaults } });
    ribbon.framework.getView(0).quickAccessToolbarDock = dock;
    return ribbon;
  },
};
export default meta;

export const Above: StoryObj<Args> = {};
export const Below: StoryObj<Args> = { args: { dock: 'bottom' } };
