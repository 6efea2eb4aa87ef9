import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/**
 * A right-click menu for your page. Its rows make a small toolbar above it, and it shares commands with the ribbon
 * by `name`.
 */
const meta: Meta = { title: 'Structure/Context popup', parameters: { tags: ['ribbon-context-popup'] } };
export default meta;

export const MenuAndToolbar: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-context-popup for=".text">
      <ribbon-row>
        <ribbon-toggle-button label="Bold" icon="fluent:text_bold"/>
        <ribbon-toggle-button label="Italic" icon="fluent:text_italic"/>
      </ribbon-row>
      <ribbon-button name="cut"/>
      <ribbon-button name="copy"/>
    </ribbon-context-popup>`,
  ) + '<p class="text">Right-click this text.</p>',
);
