import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/** A page of groups. Only the selected tab is drawn, so many tabs cost little. */
const meta: Meta = { title: 'Structure/Tab', parameters: { tags: ['ribbon-tab'] } };
export default meta;

/** `selected-tab` names the one that shows, and follows the user. */
export const Selected: StoryObj = example(smallRibbon('selected-tab="insert"'));
