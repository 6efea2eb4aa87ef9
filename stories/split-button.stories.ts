import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * A button for the usual command, with an arrow that opens a menu of its variants. The element is itself the
 * button half.
 */
const meta: Meta = { title: 'Controls/Split button', parameters: { tags: ['ribbon-split-button'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'Clipboard',
    `
    <ribbon-split-button label="Paste" icon="fluent:clipboard_paste" size="large">
      <ribbon-button label="Keep text only" icon="fluent:clipboard_letter"/>
      <ribbon-button label="Paste as picture" icon="fluent:image"/>
    </ribbon-split-button>`,
  ),
);

/** With `toggle`, the button half stays pressed. */
export const Toggle: StoryObj = example(
  inGroup(
    'Paragraph',
    `
    <ribbon-split-button label="Bullets" icon="fluent:text_bullet_list_ltr" toggle checked>
      <ribbon-button label="Round" icon="fluent:circle"/>
      <ribbon-button label="Square" icon="fluent:square"/>
    </ribbon-split-button>`,
  ),
);
