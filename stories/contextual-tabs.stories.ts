import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/** Tabs for the thing that is selected, such as a table. Take `hidden` off while they apply. */
const meta: Meta = { title: 'Structure/Contextual tabs', parameters: { tags: ['ribbon-contextual-tabs'] } };
export default meta;

/** `active` also selects the first of them as they appear. */
export const Active: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-contextual-tabs label="Table tools" active>
      <ribbon-tab label="Layout">
        <ribbon-group label="Rows" size="large">
          <ribbon-button label="Insert above" icon="fluent:table_stack_above"/>
          <ribbon-button label="Insert below" icon="fluent:table_stack_below"/>
        </ribbon-group>
      </ribbon-tab>
    </ribbon-contextual-tabs>`,
  ),
);
