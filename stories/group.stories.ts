import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup, inTab } from './support/example.js';
import { ALIGNMENT, CLIPBOARD } from './support/office.js';

/**
 * A labelled section of a tab. As the ribbon narrows, its controls [step down in
 * size](layout.md#sizes-rows-and-separators), and at last it becomes one button.
 */
const meta: Meta = {
  title: 'Structure/Group',
  parameters: { tags: ['ribbon-group', 'ribbon-row', 'ribbon-separator'] },
};
export default meta;

/** Controls that are not large stack in threes. A row keeps its own side by side. */
export const RowsAndSeparators: StoryObj = example(
  inGroup(
    'Paragraph',
    `
    <ribbon-button label="Select all" icon="fluent:select_all_on" size="large"/>
    <ribbon-separator/>
    <ribbon-toggle-button label="Bullets" icon="fluent:text_bullet_list_ltr"/>
    ${ALIGNMENT}`,
  ),
);

/** The lowest gives way first. Narrow the ribbon, and Clipboard shrinks before Objects does. */
export const Priority: StoryObj = example(
  inTab(`
    ${CLIPBOARD}
    <ribbon-group label="Objects" size="large" priority="1">
      <ribbon-button label="Table" icon="fluent:table"/>
      <ribbon-button label="Picture" icon="fluent:image"/>
      <ribbon-button label="Shapes" icon="fluent:shapes"/>
    </ribbon-group>`),
);

/** One of the Windows ribbon's [templates](controls.md#templates) can lay it out instead. */
export const Template: StoryObj = example(
  inTab(`
    <ribbon-group label="Zoom" template="ThreeButtons">
      <ribbon-button label="Zoom in" icon="fluent:zoom_in"/>
      <ribbon-button label="Zoom out" icon="fluent:zoom_out"/>
      <ribbon-button label="Find" icon="fluent:search"/>
    </ribbon-group>`),
);
