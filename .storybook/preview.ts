import { setCustomElementsManifest, type Preview } from '@storybook/web-components-vite';

// A glob, so that types can be checked before the manifest is built.
const [manifest] = Object.values(
  import.meta.glob('../custom-elements.json', { eager: true, import: 'default' }),
);
setCustomElementsManifest(manifest);

const preview: Preview = {
  tags: ['autodocs'],
  parameters: {
    layout: 'fullscreen',
    controls: { expanded: true },
    options: { storySort: { order: ['Ribbon', 'Structure', 'Controls'] } },
  },
};

export default preview;
