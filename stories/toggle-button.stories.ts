import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  checked: boolean;
}

/** Flips `BooleanValue`, then runs its command with the new value. */
const meta: Meta<Args> = {
  title: 'Controls/Toggle button',
  args: { checked: true, size: 'large', enabled: true },
  argTypes: controlArgTypes,
  parameters: showMarkup(`<ToggleButton CommandName="bold"/>`),
  render: (args) =>
    renderControl({ type: 'toggleButton', command: 'bold' }, args, { BooleanValue: args.checked }),
};
export default meta;

export const Large: StoryObj<Args> = {};
export const Icon: StoryObj<Args> = { args: { size: 'icon' } };
