import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  label: string;
}

/** Runs its command. A large label breaks into two balanced lines. */
const meta: Meta<Args> = {
  title: 'Controls/Button',
  args: { label: 'Format painter', size: 'large', enabled: true },
  argTypes: controlArgTypes,
  parameters: showMarkup(`<Button CommandName="painter"/>`),
  render: (args) => {
    const ribbon = renderControl(button('painter'), args);
    ribbon.framework.setUICommandProperty('painter', 'Label', args.label);
    return ribbon;
  },
};
export default meta;

export const Large: StoryObj<Args> = {};
export const Small: StoryObj<Args> = { args: { size: 'small' } };
export const Disabled: StoryObj<Args> = { args: { enabled: false } };
