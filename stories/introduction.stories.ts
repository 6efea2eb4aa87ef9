import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { IntroductionPage } from './support/docs/introduction-page.js';
import { example } from './support/example.js';
import { OFFICE } from './support/office.js';

const meta: Meta = {
  title: 'Introduction',
  tags: ['!dev'],
  parameters: { docs: { page: IntroductionPage } },
};
export default meta;

export const Office: StoryObj = example(OFFICE);
