import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderGroups, showMarkup } from './support/render.js';

interface Args {
  template: string;
  controls: number;
}

const NAMES = [
  'paste',
  'picture',
  'table',
  'cut',
  'copy',
  'painter',
  'link',
  'undo',
  'redo',
  'print',
  'save',
];

/** A group lays out its controls by a predefined template, by one of your own, or automatically. */
const meta: Meta<Args> = {
  title: 'Structure/Group',
  args: { template: 'FiveOrSixButtons', controls: 6 },
  argTypes: { controls: { control: { type: 'range', min: 1, max: NAMES.length } } },
  parameters: showMarkup(`<Group CommandName="example" SizeDefinition="FiveOrSixButtons">…</Group>`),
  render: ({ template, controls }) =>
    renderGroups([
      {
        command: 'example',
        sizeDefinition: template || undefined,
        controls: NAMES.slice(0, controls).map(button),
      },
    ]),
};
export default meta;

export const Template: StoryObj<Args> = {};
export const Automatic: StoryObj<Args> = { args: { template: '', controls: 8 } };
