import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderRibbon } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  customize: 'on' | 'off';
}

/** Right-click a tab and choose "Customize the Ribbon", or choose "More commands" in the toolbar's menu. */
const meta: Meta<Args> = {
  title: 'Structure/Customize dialog',
  args: { customize: 'on' },
  argTypes: { customize: { control: 'inline-radio', options: ['on', 'off'] } },
  render: ({ customize }) => {
    const defaults = ['save', 'undo'].map((command) => ({ type: 'button', command }) as const);
    return Object.assign(renderRibbon({ ...SAMPLE, quickAccessToolbar: { defaults } }), { customize });
  },
};
export default meta;

export const CustomizeDialog: StoryObj<Args> = { name: 'Customize dialog' };
