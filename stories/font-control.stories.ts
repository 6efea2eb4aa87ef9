import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderGroups, showMarkup } from './support/render.js';

interface Args {
  fontType: 'fontOnly' | 'fontWithColor' | 'richFont';
  isMixed: boolean;
}

/** One command for family, size, styles and colours. */
const meta: Meta<Args> = {
  title: 'Controls/Font control',
  args: { fontType: 'richFont', isMixed: false },
  argTypes: { fontType: { control: 'inline-radio', options: ['fontOnly', 'fontWithColor', 'richFont'] } },
  parameters: showMarkup(`<FontControl CommandName="font" FontType="RichFont"/>`),
  render: ({ fontType, isMixed }) =>
    renderGroups([{ command: 'example', controls: [{ type: 'fontControl', command: 'font', fontType }] }], {
      font: { FontProperties: isMixed ? {} : { family: 'Georgia', size: 11, bold: 'set' } },
    }),
};
export default meta;

export const RichFont: StoryObj<Args> = {};
export const FontOnly: StoryObj<Args> = { args: { fontType: 'fontOnly' } };
export const MixedSelection: StoryObj<Args> = { args: { isMixed: true } };
