import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/** A field for one line of text. `change` fires when the user commits it, not on each key. */
const meta: Meta = { title: 'Controls/Text box', parameters: { tags: ['ribbon-text-box'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'Editing',
    `
    <ribbon-text-box label="Find" placeholder="Any word"/>
    <ribbon-text-box label="Replace with" value="ribbon"/>`,
  ),
);
