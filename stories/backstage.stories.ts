import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { button, renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  recentItems: boolean;
}

/** The File menu as a full page. Print shows the page's own `slot="print"` content. */
const meta: Meta<Args> = {
  title: 'Structure/Backstage',
  args: { recentItems: true },
  parameters: showMarkup(`<ApplicationMenu CommandName="file" web:Style="Backstage">
  <MenuGroup><Button CommandName="new"/><Button CommandName="print" web:Page="print"/></MenuGroup>
</ApplicationMenu>`),
  render: ({ recentItems }) => {
    const ribbon = renderRibbon(
      {
        ...SAMPLE,
        applicationMenu: {
          command: 'file',
          style: 'backstage',
          recentItems: recentItems ? { command: 'recent' } : undefined,
          items: [
            ...['new', 'open', 'save'].map(button),
            { type: 'button', command: 'print', page: 'print' },
          ],
        },
      },
      {
        recent: {
          RecentItems: [
            { label: 'Budget', pinned: true },
            { label: 'Letter', labelDescription: 'Documents/Letter.html' },
          ],
        },
      },
    );
    ribbon.innerHTML = '<label slot="print">Copies <input type="number" value="1" min="1"></label>';
    return ribbon;
  },
};
export default meta;

export const Backstage: StoryObj<Args> = {};
