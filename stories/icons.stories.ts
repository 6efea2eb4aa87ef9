import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/** One icon serves every size and place. [The manual](icons.md) also covers icon fonts, and what is safe. */
const meta: Meta = { title: 'Look/Icon sources', parameters: { tags: [] } };
export default meta;

/** `library:name` asks the function that you registered. It is the tidiest way for more than a few. */
export const Library: StoryObj = example(
  inGroup(
    'Insert',
    `
    <ribbon-button label="Table" icon="fluent:table" size="large"/>
    <ribbon-button label="Picture" icon="fluent:image" size="large"/>`,
  ),
);

/** It takes the colour of the text, and so follows the theme. */
export const SvgText: StoryObj = example(
  inGroup(
    'Playback',
    `
    <ribbon-button label="Play" size="large" icon='<svg viewBox="0 0 20 20"><path d="M5 3l12 7-12 7z"/></svg>'/>`,
  ),
);

/** Any address, such as `/icons/stop.svg`. This one is a `data:` URL, so that the code needs no file. */
export const Url: StoryObj = example(
  inGroup(
    'Playback',
    `
    <ribbon-button label="Stop" size="large" icon="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 20 20'%3E%3Cpath d='M4 4h12v12H4z'/%3E%3C/svg%3E"/>`,
  ),
);

/** With `keep-colors`, only `currentColor` follows the text. */
export const OwnColors: StoryObj = example(
  inGroup(
    'Playback',
    `
    <ribbon-button label="Record" size="large" keep-colors icon='<svg viewBox="0 0 20 20"><circle cx="10" cy="10" r="8" fill="none" stroke="currentColor"/><circle cx="10" cy="10" r="5" fill="#d13438"/></svg>'/>`,
  ),
);

/** Any node can be the icon: an `<svg>`, an icon font's `<i>`, or a component. */
export const ChildElement: StoryObj = example(
  inGroup(
    'Playback',
    `
    <ribbon-button label="Pause" size="large"><svg slot="icon" viewBox="0 0 20 20" fill="currentColor"><path d="M5 4h3v12H5zm7 0h3v12h-3z"></path></svg></ribbon-button>`,
  ),
);
