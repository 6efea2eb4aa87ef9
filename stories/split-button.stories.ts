import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  buttonItemEnabled: boolean;
}

/** Two commands: the button item gives the face and the action, and the split button's own governs the arrow. */
const meta: Meta<Args> = {
  title: 'Controls/Split button',
  args: { buttonItemEnabled: true, size: 'large', enabled: true },
  argTypes: controlArgTypes,
  parameters: showMarkup(`<SplitButton CommandName="pasteMore">
  <SplitButton.ButtonItem><Button CommandName="paste"/></SplitButton.ButtonItem>
  <Button CommandName="pasteText"/>
</SplitButton>`),
  render: (args) =>
    renderControl(
      { type: 'splitButton', command: 'pasteMore', items: ['paste', 'pasteText'].map(button) },
      args,
      {},
      { paste: { Enabled: args.buttonItemEnabled } },
    ),
};
export default meta;

export const Large: StoryObj<Args> = {};
export const Small: StoryObj<Args> = { args: { size: 'small' } };
