import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';
import { ALIGNMENT } from './support/office.js';

/**
 * A button that stays pressed, for a state that shows at once in the document. Read `checked` in a `change`
 * listener.
 */
const meta: Meta = { title: 'Controls/Toggle button', parameters: { tags: ['ribbon-toggle-button'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'Font',
    `
    <ribbon-toggle-button label="Bold" icon="fluent:text_bold" checked/>
    <ribbon-toggle-button label="Italic" icon="fluent:text_italic"/>
    <ribbon-toggle-button label="Underline" icon="fluent:text_underline"/>`,
  ),
);

/** Of those that share a `radio-group`, one at most is pressed. */
export const OneOfSeveral: StoryObj = example(inGroup('Paragraph', ALIGNMENT));
