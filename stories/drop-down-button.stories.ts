import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  majorItems: boolean;
}

/** Opens a menu of groups, headings and submenus. `&` in a label marks its mnemonic. */
const meta: Meta<Args> = {
  title: 'Controls/Drop-down button',
  args: { majorItems: false, size: 'large', enabled: true },
  argTypes: controlArgTypes,
  parameters: showMarkup(`<DropDownButton CommandName="pasteMore">
  <MenuGroup CommandName="clipboard" Class="MajorItems">…</MenuGroup>
</DropDownButton>`),
  render: (args) =>
    renderControl(
      {
        type: 'dropDownButton',
        command: 'pasteMore',
        items: [
          {
            type: 'menuGroup',
            command: 'clipboard',
            class: args.majorItems ? 'majorItems' : 'standardItems',
            items: ['paste', 'pasteText'].map(button),
          },
          { type: 'checkBox', command: 'ruler' },
          { type: 'dropDownButton', command: 'objects', items: ['picture', 'table'].map(button) },
        ],
      },
      args,
    ),
};
export default meta;

export const Menu: StoryObj<Args> = {};
export const MajorItems: StoryObj<Args> = { args: { majorItems: true } };
