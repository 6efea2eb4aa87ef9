import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import './support/playground.js';

const meta: Meta = {
  title: 'Playground',
  tags: ['!autodocs'],
  parameters: { options: { showPanel: false } },
};
export default meta;

export const Playground: StoryObj = { render: () => html`<story-playground></story-playground>` };
