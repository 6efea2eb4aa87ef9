import type { Preview } from '@storybook/web-components-vite';
import { ComponentPage } from '../stories/support/docs/component-page.js';
import '../stories/support/stories.css';
import { globalTypes, initialGlobals, withSurroundings } from '../stories/support/surroundings.js';

const preview: Preview = {
  tags: ['autodocs'],
  globalTypes,
  initialGlobals,
  decorators: [withSurroundings],
  parameters: {
    layout: 'fullscreen',
    controls: { disable: true },
    backgrounds: { disable: true },
    docs: { page: ComponentPage, codePanel: true },
    options: {
      storySort: {
        order: [
          'Introduction',
          'Playground',
          'Ribbon',
          'Controls',
          'Structure',
          'Look',
          'Manual',
          ['Getting started'],
        ],
      },
    },
  },
};

export default preview;
