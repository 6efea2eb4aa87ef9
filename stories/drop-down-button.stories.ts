import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * A button that opens a menu of related commands. A `ribbon-open` listener can [fill the menu as it
 * opens](elements.md#events).
 */
const meta: Meta = {
  title: 'Controls/Drop-down button',
  parameters: { tags: ['ribbon-drop-down-button', 'ribbon-separator'] },
};
export default meta;

/** A separator with a `label` is a heading, and a drop-down button in a menu is a submenu. */
export const Basic: StoryObj = example(
  inGroup(
    'Table',
    `
    <ribbon-drop-down-button label="Edit table" icon="fluent:table" size="large">
      <ribbon-separator label="Insert"/>
      <ribbon-button label="Row above" icon="fluent:table_stack_above"/>
      <ribbon-button label="Row below" icon="fluent:table_stack_below"/>
      <ribbon-separator/>
      <ribbon-check-box label="Header row" checked/>
      <ribbon-drop-down-button label="Delete" icon="fluent:delete">
        <ribbon-button label="Row"/>
        <ribbon-button label="Column"/>
      </ribbon-drop-down-button>
    </ribbon-drop-down-button>`,
  ),
);

export const WithDescriptions: StoryObj = example(
  inGroup(
    'Share',
    `
    <ribbon-drop-down-button label="Export" icon="fluent:save" size="large">
      <ribbon-button label="PDF" icon="fluent:document_pdf" description="Looks the same everywhere."/>
      <ribbon-button label="Plain text" icon="fluent:document_text" description="Keeps only the words."/>
    </ribbon-drop-down-button>`,
  ),
);
