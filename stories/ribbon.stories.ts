import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example } from './support/example.js';
import { smallRibbon } from './support/office.js';

/**
 * `<ui-ribbon>` draws the elements inside it, or [XML](markup.md). It holds tabs, a tab holds groups, and a group
 * holds controls. It [shrinks to any width](layout.md#scaling) by itself.
 */
const meta: Meta = { title: 'Ribbon', parameters: { tags: ['ui-ribbon', 'ribbon-help-button'] } };
export default meta;

export const Basic: StoryObj = example(smallRibbon());

/** One line, with an overflow menu. */
export const Simplified: StoryObj = example(smallRibbon('layout="simplified"'));

/** Under 600 px it is simplified. Try the width switch in the toolbar above. */
export const OnPhones: StoryObj = example(smallRibbon('simplify-below="600"'));

/** Only the tabs show, and a click on one floats it over the page. */
export const Minimized: StoryObj = example(smallRibbon('minimized'));

/** Press Alt+Q, and type "picture". */
export const Search: StoryObj = example(smallRibbon('search'));

export const HelpButton: StoryObj = example(
  smallRibbon(
    '',
    `
    <ribbon-help-button label="Help" shortcut="F1"/>`,
  ),
);
