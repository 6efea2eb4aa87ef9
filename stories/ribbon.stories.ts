import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { renderRibbon, showMarkup } from './support/render.js';
import { SAMPLE } from './support/sample.js';

interface Args {
  theme: 'light' | 'dark';
  accent: string;
  selectedTab: string;
}

/** `<ui-ribbon>` draws markup or a definition. Its callbacks appear in the Actions panel. */
const meta: Meta<Args> = {
  title: 'Ribbon',
  component: 'ui-ribbon',
  args: { theme: 'light', accent: '#185abd', selectedTab: 'home' },
  argTypes: {
    theme: { control: 'inline-radio', options: ['light', 'dark'] },
    accent: { control: 'color' },
    selectedTab: { control: 'inline-radio', options: ['home', 'insert'] },
  },
  parameters: showMarkup(`<ui-ribbon src="ribbon.xml"></ui-ribbon>`),
  render: ({ theme, accent, selectedTab }) => {
    const ribbon = Object.assign(renderRibbon(SAMPLE), { theme, selectedTab });
    ribbon.style.setProperty('--ui-ribbon-accent', accent);
    return ribbon;
  },
};
export default meta;

export const Light: StoryObj<Args> = {};
export const Dark: StoryObj<Args> = { args: { theme: 'dark' } };
export const Accent: StoryObj<Args> = { args: { accent: '#107c41' } };
