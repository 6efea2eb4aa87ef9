import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderControl, showMarkup } from './support/render.js';

interface Args {
  checked: boolean;
  enabled: boolean;
}

/** Like a toggle button, with a box in place of an icon. */
const meta: Meta<Args> = {
  title: 'Controls/Check box',
  args: { checked: true, enabled: true },

  parameters: showMarkup(`<CheckBox CommandName="ruler"/>`),
  render: ({ checked, enabled }) =>
    renderControl(
      { type: 'checkBox', command: 'ruler' },
      { size: 'small', enabled },
      { BooleanValue: checked },
    ),
};
export default meta;

export const Checked: StoryObj<Args> = {};
export const Disabled: StoryObj<Args> = { args: { enabled: false } };
