import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';
import { CATEGORIES, shapes } from './support/items.js';

interface Args extends ControlArgs {
  type: 'inRibbonGallery' | 'dropDownGallery' | 'splitButtonGallery';
  textPosition: 'bottom' | 'hide' | 'left' | 'overlap' | 'right' | 'top';
  columns: number;
  items: number;
}

/** The application supplies the items. Resting on one previews it; see the Actions panel. */
const meta: Meta<Args> = {
  title: 'Controls/Gallery',
  args: {
    type: 'inRibbonGallery',
    textPosition: 'bottom',
    columns: 5,
    items: 24,
    size: 'large',
    enabled: true,
  },
  argTypes: {
    ...controlArgTypes,
    type: { control: 'inline-radio', options: ['inRibbonGallery', 'dropDownGallery', 'splitButtonGallery'] },
    textPosition: { control: 'select', options: ['bottom', 'hide', 'left', 'overlap', 'right', 'top'] },
  },
  parameters: showMarkup(`<InRibbonGallery CommandName="picture" ItemWidth="32" ItemHeight="32">
  <InRibbonGallery.MenuLayout><FlowMenuLayout Columns="5" Rows="4"/></InRibbonGallery.MenuLayout>
  <Button CommandName="open"/>
</InRibbonGallery>`),
  render: ({ type, textPosition, columns, items, ...args }) =>
    renderControl(
      {
        type,
        command: 'picture',
        textPosition,
        itemWidth: 32,
        itemHeight: 32,
        menuLayout: { type: 'flowMenuLayout', columns, rows: 4 },
        items: [{ type: 'button', command: 'open' }],
      },
      args,
      { ItemsSource: shapes(items), Categories: CATEGORIES, SelectedItem: 0 },
    ),
};
export default meta;

export const InRibbon: StoryObj<Args> = {};
export const DropDown: StoryObj<Args> = {
  args: { type: 'dropDownGallery', textPosition: 'right', columns: 1 },
};
export const SplitButton: StoryObj<Args> = { args: { type: 'splitButtonGallery', textPosition: 'hide' } };
export const TenThousandItems: StoryObj<Args> = { args: { items: 10_000 } };
