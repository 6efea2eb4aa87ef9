import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { button, renderRibbon, showMarkup, toggle } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  miniToolbar: boolean;
  contextMenu: boolean;
}

/** A mini toolbar and a context menu, shown by `getView(map).showAtLocation(x, y)`. */
const meta: Meta<Args> = {
  title: 'Structure/Context popup',
  args: { miniToolbar: true, contextMenu: true },

  parameters: showMarkup(`<ContextMap CommandName="map" MiniToolbar="format" ContextMenu="edit"/>`),
  render: ({ miniToolbar, contextMenu }) => {
    const ribbon = renderRibbon({
      ...SAMPLE,
      miniToolbars: [{ name: 'format', items: ['bold', 'italic', 'underline'].map(toggle) }],
      contextMenus: [{ name: 'edit', items: ['cut', 'copy', 'paste'].map(button) }],
      contextMaps: [
        {
          command: 'map',
          miniToolbar: miniToolbar ? 'format' : undefined,
          contextMenu: contextMenu ? 'edit' : undefined,
        },
      ],
    });
    const show = (event: MouseEvent): void => {
      event.preventDefault();
      ribbon.framework.getView('map').showAtLocation(event.clientX, event.clientY);
    };
    return html`${ribbon}
      <p style="padding: 48px; font-family: system-ui" @contextmenu=${show}>Right-click here.</p>`;
  },
};
export default meta;

export const Both: StoryObj<Args> = {};
export const MiniToolbar: StoryObj<Args> = { args: { contextMenu: false } };
