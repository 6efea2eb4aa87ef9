import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderGroups, showMarkup } from './support/render.js';

interface Args {
  enabled: boolean;
}

/** The small button in a group's corner, which opens the application's own dialog. */
const meta: Meta<Args> = {
  title: 'Controls/Dialog launcher',
  args: { enabled: true },
  parameters: showMarkup('<Group CommandName="example" web:Launcher="settings">…</Group>'),
  render: ({ enabled }) =>
    renderGroups(
      [{ command: 'example', launcher: 'settings', controls: ['new', 'open', 'save'].map(button) }],
      {
        settings: { Label: 'File settings', Enabled: enabled },
      },
    ),
};
export default meta;

export const DialogLauncher: StoryObj<Args> = {};
