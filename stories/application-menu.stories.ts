import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { FILE_COMMANDS, smallRibbon } from './support/office.js';

/** The menu before the tabs, for what is done with a document rather than in it. */
const meta: Meta = {
  title: 'Structure/File menu',
  parameters: { tags: ['ribbon-application-menu', 'ribbon-recent-items'] },
};
export default meta;

export const WithRecentItems: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-application-menu label="File">
      ${FILE_COMMANDS}
      <ribbon-split-button label="Print" icon="fluent:print">
        <ribbon-button label="Print preview" icon="fluent:search"/>
      </ribbon-split-button>
      <ribbon-recent-items label="Recent">
        <ribbon-item value="budget" label="Budget" description="Documents/Budget.html"/>
        <ribbon-item value="letter" label="Letter" description="Documents/Letter.html"/>
      </ribbon-recent-items>
    </ribbon-application-menu>`,
  ),
);
