import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * The family, size, styles and colours of a font, as one `value`. To the user, [each part is a
 * control](controls.md#the-parts).
 */
const meta: Meta = { title: 'Controls/Font control', parameters: { tags: ['ribbon-font-control'] } };
export default meta;

export const RichFont: StoryObj = example(
  inGroup(
    'Font',
    `
    <ribbon-font-control font-type="rich-font" value='{"family":"Georgia","size":12,"bold":"set"}'/>`,
  ),
);

export const FontOnly: StoryObj = example(
  inGroup(
    'Font',
    `
    <ribbon-font-control value='{"family":"Arial","size":10}'/>`,
  ),
);
