import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  label: string;
  visible: boolean;
}

/** A tab is drawn when it is first selected. Its label and visibility come from its command. */
const meta: Meta<Args> = {
  title: 'Structure/Tab',
  args: { label: 'Insert', visible: true },

  parameters: showMarkup(`<Tab CommandName="insert">…</Tab>`),
  render: ({ label, visible }) =>
    renderRibbon({ ...SAMPLE, commands: [{ name: 'insert', label }] }, { insert: { Visible: visible } }),
};
export default meta;

export const Tabs: StoryObj<Args> = {};
