import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/** Every control has a tooltip with its label and shortcut. `tooltip` adds a sentence. */
const meta: Meta = { title: 'Structure/Tooltip', parameters: { tags: ['ribbon-button'] } };
export default meta;

/** Rest the pointer, or the keyboard focus, on the button. */
export const Basic: StoryObj = example(
  inGroup(
    'Clipboard',
    `
    <ribbon-button label="Format painter" icon="fluent:paint_brush" size="large" tooltip="Copy the look of one place to another."/>`,
  ),
);
