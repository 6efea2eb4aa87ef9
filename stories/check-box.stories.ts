import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { example, inGroup } from './support/example.js';

/** An option that is on or off, and that no icon would explain. It keeps its label at every size. */
const meta: Meta = { title: 'Controls/Check box', parameters: { tags: ['ribbon-check-box'] } };
export default meta;

export const Basic: StoryObj = example(
  inGroup(
    'Show',
    `
    <ribbon-check-box label="Ruler" checked/>
    <ribbon-check-box label="Gridlines"/>
    <ribbon-check-box label="Comments" disabled/>`,
  ),
);

/** With a `radio-group` they are radio buttons. */
export const RadioButtons: StoryObj = example(
  inGroup(
    'Calendar',
    `
    <ribbon-check-box label="Day" radio-group="span"/>
    <ribbon-check-box label="Week" radio-group="span" checked/>
    <ribbon-check-box label="Month" radio-group="span"/>`,
  ),
);
