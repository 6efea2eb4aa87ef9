import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { FILE_COMMANDS, smallRibbon } from './support/office.js';

/**
 * The File menu as [a page that fills the window](extensions.md#the-backstage). A button with `page` shows your
 * content beside the menu.
 */
const meta: Meta = { title: 'Structure/Backstage', parameters: { tags: ['ribbon-application-menu'] } };
export default meta;

/** Open File. */
export const WithAPage: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-application-menu label="File" backstage>
      ${FILE_COMMANDS}
      <ribbon-button label="Print" icon="fluent:print" page="print"/>
    </ribbon-application-menu>
    <label slot="print">Copies <input type="number" value="1" min="1"></label>`,
  ),
);
