import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  context: string;
  mode: number;
}

/** `ContextAvailable` shows a group of tabs, and `setModes` swaps whole sets of them. */
const meta: Meta<Args> = {
  title: 'Structure/Contextual tabs and modes',
  args: { context: 'active', mode: 0 },
  argTypes: {
    context: { control: 'inline-radio', options: ['notAvailable', 'available', 'active'] },
    mode: { control: 'inline-radio', options: [0, 1] },
  },
  parameters: showMarkup(`<Ribbon.ContextualTabs>
  <TabGroup CommandName="tools"><Tab CommandName="format">…</Tab></TabGroup>
</Ribbon.ContextualTabs>`),
  render: ({ context, mode }) => {
    const zoom = { command: 'zoom', modes: [0, 1], controls: ['zoomIn', 'zoomOut'].map(button) };
    const ribbon = renderRibbon(
      {
        ...SAMPLE,
        commands: [{ name: 'tools', label: 'Picture tools' }],
        tabs: [...SAMPLE.tabs!, { command: 'Preview', modes: [1], groups: [zoom] }],
        contextualTabs: [{ command: 'tools', tabs: [{ command: 'Format', groups: [zoom] }] }],
      },
      { tools: { ContextAvailable: context } },
    );
    ribbon.framework.setModes([mode]);
    return ribbon;
  },
};
export default meta;

export const Contextual: StoryObj<Args> = {};
export const OtherMode: StoryObj<Args> = { args: { mode: 1, context: 'notAvailable' } };
