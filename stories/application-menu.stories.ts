import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  label: string;
  recentItems: boolean;
}

/** The File menu. With recent items it has a second pane, which submenus cover. */
const meta: Meta<Args> = {
  title: 'Structure/Application menu',
  args: { label: 'File', recentItems: true },

  parameters: showMarkup(`<ApplicationMenu CommandName="file">
  <MenuGroup><Button CommandName="new"/>…</MenuGroup>
</ApplicationMenu>`),
  render: ({ label, recentItems }) =>
    renderRibbon(
      {
        ...SAMPLE,
        applicationMenu: {
          command: 'file',
          recentItems: recentItems ? { command: 'recent' } : undefined,
          items: [
            button('new'),
            button('open'),
            {
              type: 'splitButton',
              command: 'saveMore',
              items: [{ type: 'menuGroup', class: 'majorItems', items: ['save', 'saveText'].map(button) }],
            },
            { type: 'menuGroup', items: [button('print')] },
          ],
        },
      },
      {
        file: { Label: label },
        recent: {
          RecentItems: [
            { label: 'Budget', pinned: true },
            { label: 'Letter', labelDescription: 'Documents/Letter.html' },
          ],
        },
      },
    ),
};
export default meta;

export const ApplicationMenu: StoryObj<Args> = {};
