import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/**
 * A place among the controls for [content of your own](extensions.md#slots), which keeps your styles and
 * listeners.
 */
const meta: Meta = { title: 'Controls/Slot', parameters: { tags: ['ribbon-slot'] } };
export default meta;

export const InAGroup: StoryObj = example(`
  <ui-ribbon>
    <ribbon-tab label="View">
      <ribbon-group label="Zoom">
        <ribbon-button label="Zoom in" icon="fluent:zoom_in" size="large"/>
        <ribbon-slot name="zoom"/>
      </ribbon-group>
    </ribbon-tab>
    <input slot="zoom" type="range" aria-label="Zoom level">
  </ui-ribbon>`);

/** Two slots are always there: `title` above the tabs, and `end` after them. */
export const TitleAndEnd: StoryObj = example(
  smallRibbon(
    '',
    `
    <span slot="title">Annual report</span>
    <button slot="end" style="min-height: 24px">Share</button>`,
  ),
);
