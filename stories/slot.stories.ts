import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderGroups, showMarkup } from './support/render.js';

interface Args {
  layout: 'classic' | 'simplified';
}

/** The page's own elements: as a control, beside the toolbar, and at the end of the tab row. */
const meta: Meta<Args> = {
  title: 'Controls/Slot',
  args: { layout: 'classic' },
  argTypes: { layout: { control: 'inline-radio', options: ['classic', 'simplified'] } },
  parameters: showMarkup(`<web:Slot Name="zoom"/>

<ui-ribbon src="ribbon.xml"><input slot="zoom" type="range" aria-label="Zoom"></ui-ribbon>`),
  render: ({ layout }) => {
    const ribbon = renderGroups([
      { command: 'example', controls: [button('print'), { type: 'slot', name: 'zoom' }] },
    ]);
    ribbon.layout = layout;
    ribbon.innerHTML =
      '<input slot="zoom" type="range" aria-label="Zoom"><span slot="title">Letter</span><button slot="end">Share</button>';
    return ribbon;
  },
};
export default meta;

export const Slot: StoryObj<Args> = {};
