import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/**
 * A button runs a command. It fires `click` however it was run: by mouse, key, search or its copy on the Quick
 * Access Toolbar.
 */
const meta: Meta = { title: 'Controls/Button', parameters: { tags: ['ribbon-button'] } };
export default meta;

/** `large` is an icon over its label, `medium` an icon beside it, and `small` an icon alone. */
export const Sizes: StoryObj = example(
  inGroup(
    'Clipboard',
    `
    <ribbon-button label="Paste" icon="fluent:clipboard_paste" size="large"/>
    <ribbon-button label="Cut" icon="fluent:cut"/>
    <ribbon-button label="Copy" icon="fluent:copy"/>
    <ribbon-button label="Format painter" icon="fluent:paint_brush" size="small"/>`,
  ),
);

/** A disabled button can still be focused, so that its tooltip can say why. */
export const Disabled: StoryObj = example(
  inGroup(
    'History',
    `
    <ribbon-button label="Undo" icon="fluent:arrow_undo" size="large"/>
    <ribbon-button label="Redo" icon="fluent:arrow_redo" size="large" tooltip="There is nothing to redo." disabled/>`,
  ),
);

/** The [shortcut](keyboard.md#shortcuts) runs it from anywhere in the page, and shows in its tooltip. */
export const WithAShortcut: StoryObj = example(
  inGroup(
    'Links',
    `
    <ribbon-button label="Link" icon="fluent:link" size="large" shortcut="Mod+Shift+K"/>`,
  ),
);
