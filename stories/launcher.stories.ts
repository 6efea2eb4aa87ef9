import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';
import { ALIGNMENT } from './support/office.js';

/** The small button in a group's corner, for a dialog with the rest of its options. */
const meta: Meta = { title: 'Structure/Dialog launcher', parameters: { tags: ['ribbon-launcher'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'Paragraph',
    `
    <ribbon-toggle-button label="Bullets" icon="fluent:text_bullet_list_ltr"/>
    ${ALIGNMENT}
    <ribbon-launcher label="Paragraph settings"/>`,
  ),
);
