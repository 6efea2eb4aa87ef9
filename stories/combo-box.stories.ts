import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderControl, showMarkup } from './support/render.js';
import { CATEGORIES, shapes } from './support/items.js';

interface Args {
  isEditable: boolean;
  items: number;
  enabled: boolean;
}

/** A field with a list. Typing completes to the first item that matches. */
const meta: Meta<Args> = {
  title: 'Controls/Combo box',
  args: { isEditable: true, items: 24, enabled: true },

  parameters: showMarkup(`<ComboBox CommandName="picture" ResizeType="VerticalResize"/>`),
  render: ({ isEditable, items, enabled }) =>
    renderControl(
      { type: 'comboBox', command: 'picture', isEditable, resizeType: 'verticalResize' },
      { size: 'small', enabled },
      { ItemsSource: shapes(items), Categories: CATEGORIES, SelectedItem: 0 },
    ),
};
export default meta;

export const Editable: StoryObj<Args> = {};
export const ListOnly: StoryObj<Args> = { args: { isEditable: false } };
