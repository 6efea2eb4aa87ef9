import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  type: 'inRibbonGallery' | 'dropDownGallery';
  hasLargeItems: boolean;
}

/** Its items are commands, each with its own handler and state. */
const meta: Meta<Args> = {
  title: 'Controls/Command gallery',
  args: { type: 'inRibbonGallery', hasLargeItems: false, size: 'large', enabled: true },
  argTypes: {
    ...controlArgTypes,
    type: { control: 'inline-radio', options: ['inRibbonGallery', 'dropDownGallery'] },
  },
  parameters: showMarkup(
    `<InRibbonGallery CommandName="objects" Type="Commands" HasLargeItems="false" MaxRows="3"/>`,
  ),
  render: ({ type, hasLargeItems, ...args }) =>
    renderControl(
      {
        type,
        command: 'objects',
        galleryType: 'commands',
        hasLargeItems,
        ...(type === 'inRibbonGallery' && { maxRows: 3, maxColumns: 2 }),
        menuLayout: { type: 'flowMenuLayout', columns: 3 },
      },
      args,
      {
        ItemsSource: ['picture', 'table', 'link', 'cut', 'copy', 'undo', 'redo'].map((commandId) => ({
          commandId,
        })),
      },
    ),
};
export default meta;

export const InRibbon: StoryObj<Args> = {};
export const DropDown: StoryObj<Args> = { args: { type: 'dropDownGallery', hasLargeItems: true } };
