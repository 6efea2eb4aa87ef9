import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * A field with a list to choose from. Its `value` is that of the chosen item. For a long list, [set
 * `items`](elements.md#items).
 */
const meta: Meta = { title: 'Controls/Combo box', parameters: { tags: ['ribbon-combo-box', 'ribbon-item'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'View',
    `
    <ribbon-combo-box label="Zoom" value="100">
      <ribbon-item value="50" label="50%"/>
      <ribbon-item value="100" label="100%"/>
      <ribbon-item value="150" label="150%"/>
      <ribbon-item value="200" label="200%"/>
    </ribbon-combo-box>`,
  ),
);

/** The user may also type text that is not in the list. */
export const Editable: StoryObj = example(
  inGroup(
    'Cells',
    `
    <ribbon-combo-box label="Format" value="date" editable>
      <ribbon-item value="whole" label="1,234" category="Numbers"/>
      <ribbon-item value="decimal" label="1,234.50" category="Numbers"/>
      <ribbon-item value="date" label="31 Jan 2030" category="Dates"/>
    </ribbon-combo-box>`,
  ),
);
