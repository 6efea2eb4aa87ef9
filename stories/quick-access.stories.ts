import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/**
 * A strip of commands that shows on every tab. Users add any control that has a `name` by right-clicking it.
 * `storage-key` [keeps their choice](settings.md#settings).
 */
const meta: Meta = { title: 'Structure/Quick Access Toolbar', parameters: { tags: ['ribbon-quick-access'] } };
export default meta;

/** A `name` alone stands for the control of that name. */
export const WithDefaults: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-quick-access name="toolbar">
      <ribbon-button name="undo" label="Undo" icon="fluent:arrow_undo"/>
      <ribbon-button name="copy"/>
    </ribbon-quick-access>`,
  ),
);
