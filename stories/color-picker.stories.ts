import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * A button that applies the current colour, with an arrow that opens a palette. Pointing at a swatch fires
 * `ribbon-preview`.
 */
const meta: Meta = { title: 'Controls/Color picker', parameters: { tags: ['ribbon-color-picker'] } };
export default meta;

export const ThemeColors: StoryObj = example(
  inGroup(
    'Shape',
    `
    <ribbon-color-picker label="Fill" icon="fluent:color_fill" value="#4f81bd" size="large"/>`,
  ),
);

export const OtherPalettes: StoryObj = example(
  inGroup(
    'Text',
    `
    <ribbon-color-picker label="Highlight" icon="fluent:highlight" color-template="highlight-colors" value="#ffff00"/>
    <ribbon-color-picker label="Text color" icon="fluent:text_color" color-template="standard-colors" value="automatic"/>`,
  ),
);
