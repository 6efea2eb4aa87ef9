import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  theme: 'light' | 'dark';
  accent: string;
  selectedTab: string;
  layout: 'classic' | 'simplified';
  minimized: boolean;
  search: boolean;
  dir: 'ltr' | 'rtl';
  /** In per cent of the page. */
  width: number;
}

/** `<ui-ribbon>` draws markup or a definition. Its callbacks appear in the Actions panel. */
const meta: Meta<Args> = {
  title: 'Ribbon',
  component: 'ui-ribbon',
  args: {
    theme: 'light',
    accent: '#185abd',
    selectedTab: 'home',
    layout: 'classic',
    minimized: false,
    search: false,
    dir: 'ltr',
    width: 100,
  },
  argTypes: {
    theme: { control: 'inline-radio', options: ['light', 'dark'] },
    accent: { control: 'color' },
    layout: { control: 'inline-radio', options: ['classic', 'simplified'] },
    dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
    width: { control: { type: 'range', min: 10, max: 100 } },
    selectedTab: { control: 'inline-radio', options: ['home', 'insert'] },
  },
  parameters: showMarkup(`<ui-ribbon src="ribbon.xml"></ui-ribbon>`),
  render: ({ accent, width, ...properties }) => {
    const ribbon = Object.assign(renderRibbon(SAMPLE), properties);
    ribbon.style.width = `${width}%`;
    ribbon.style.setProperty('--ui-ribbon-accent', accent);
    return ribbon;
  },
};
export default meta;

export const Light: StoryObj<Args> = {};
export const Dark: StoryObj<Args> = { args: { theme: 'dark' } };
export const Accent: StoryObj<Args> = { args: { accent: '#107c41' } };
export const Narrow: StoryObj<Args> = { args: { width: 30 } };
export const Simplified: StoryObj<Args> = { args: { layout: 'simplified' } };
export const Minimized: StoryObj<Args> = { args: { minimized: true } };
export const RightToLeft: StoryObj<Args> = { args: { dir: 'rtl' } };

/** Press Alt+Q for the search, and tap Alt or F10 for keytips. */
export const Search: StoryObj<Args> = { args: { search: true } };
