import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { controlArgTypes, renderControl, showMarkup, type ControlArgs } from './support/render.js';

interface Args extends ControlArgs {
  colorTemplate: 'themeColors' | 'standardColors' | 'highlightColors';
}

/** The arrow opens a palette, and the button half applies the current colour again. */
const meta: Meta<Args> = {
  title: 'Controls/Colour picker',
  args: { colorTemplate: 'themeColors', size: 'large', enabled: true },
  argTypes: {
    ...controlArgTypes,
    colorTemplate: { control: 'inline-radio', options: ['themeColors', 'standardColors', 'highlightColors'] },
  },
  parameters: showMarkup(`<DropDownColorPicker CommandName="fill" RecentColorGridRows="1"/>`),
  render: ({ colorTemplate, ...args }) =>
    renderControl(
      { type: 'dropDownColorPicker', command: 'fill', colorTemplate, recentColorGridRows: 1 },
      args,
      { ColorType: 'rgb', Color: '#ff0000' },
    ),
};
export default meta;

export const Theme: StoryObj<Args> = {};
export const Standard: StoryObj<Args> = { args: { colorTemplate: 'standardColors' } };
export const Highlight: StoryObj<Args> = { args: { colorTemplate: 'highlightColors' } };
