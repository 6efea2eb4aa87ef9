import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';
import { STYLES } from './support/office.js';

const SHAPES = `
  <ribbon-item value="square" label="Square" icon="fluent:square" category="Basic"/>
  <ribbon-item value="circle" label="Circle" icon="fluent:circle" category="Basic"/>
  <ribbon-item value="triangle" label="Triangle" icon="fluent:triangle" category="Basic"/>
  <ribbon-item value="hexagon" label="Hexagon" icon="fluent:hexagon" category="Basic"/>
  <ribbon-item value="star" label="Star" icon="fluent:star" category="Symbols"/>
  <ribbon-item value="heart" label="Heart" icon="fluent:heart" category="Symbols"/>`;

/**
 * Choices shown as pictures. Pointing at one fires `ribbon-preview`, so that the document can [show it before it
 * is chosen](controls.md#live-preview).
 */
const meta: Meta = { title: 'Controls/Gallery', parameters: { tags: ['ribbon-gallery', 'ribbon-item'] } };
export default meta;

/** Its first row shows in the ribbon. An item's content is its picture. */
export const Inline: StoryObj = example(inGroup('Styles', STYLES));

/** Controls after the items make a menu under them. */
export const DropDown: StoryObj = example(
  inGroup(
    'Illustrations',
    `
    <ribbon-gallery label="Shapes" icon="fluent:shapes" size="large" columns="4" text-position="bottom">
      ${SHAPES}
      <ribbon-button label="From a file" icon="fluent:folder_open"/>
    </ribbon-gallery>`,
  ),
);

/** The button half fires `click`, to repeat the last choice. */
export const Split: StoryObj = example(
  inGroup(
    'Illustrations',
    `
    <ribbon-gallery label="Shapes" icon="fluent:shapes" size="large" kind="split" value="star">
      ${SHAPES}
    </ribbon-gallery>`,
  ),
);
