import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/** A field for a number, with buttons that step it. The number is written as the page's language writes it. */
const meta: Meta = { title: 'Controls/Spinner', parameters: { tags: ['ribbon-spinner'] } };
export default meta;

/** `step` also sets how many decimal places show. */
export const Basic: StoryObj = example(
  inGroup(
    'Margins',
    `
    <ribbon-spinner label="Top" value="2.5" min="0" max="10" step="0.1" unit="cm"/>
    <ribbon-spinner label="Columns" value="2" min="1" max="6"/>`,
  ),
);
