import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/**
 * Users [hide, rename, order and add](settings.md#the-customize-dialog) tabs and groups, and fill the toolbar. It
 * needs only that they have a `name`.
 */
const meta: Meta = { title: 'Structure/Customize dialog', parameters: { tags: ['ui-ribbon'] } };
export default meta;

/** Right-click a tab, and choose "Customize the Ribbon". */
export const On: StoryObj = example(smallRibbon());

export const Off: StoryObj = example(smallRibbon('customize="off"'));
