import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderControl, showMarkup } from './support/render.js';

interface Args {
  title: string;
  description: string;
}

/** Rest the pointer, or keyboard focus, on the button. */
const meta: Meta<Args> = {
  title: 'Controls/Tooltip',
  args: { title: 'Format painter', description: 'Copy the look of one place to another.' },

  parameters: showMarkup(`<Command Name="painter" TooltipTitle="Format painter" TooltipDescription="…"/>`),
  render: ({ title, description }) =>
    renderControl(
      button('painter'),
      { size: 'large', enabled: true },
      { TooltipTitle: title, TooltipDescription: description },
    ),
};
export default meta;

export const Tooltip: StoryObj<Args> = {};
