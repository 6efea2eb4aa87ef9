// The switches in Storybook's toolbar, and the page that they make around a story.
import type { Decorator, Preview } from '@storybook/web-components-vite';
import { render } from 'lit';
import { action } from 'storybook/actions';

export const RIBBON_EVENTS = [
  'ribbon-execute',
  'ribbon-preview',
  'ribbon-preview-cancel',
  'ribbon-open',
  'ribbon-tab-change',
  'ribbon-backstage-change',
  'ribbon-settings-change',
];

const SWITCHES: Record<string, Record<string, string>> = {
  theme: { light: 'Light', dark: 'Dark' },
  direction: { ltr: 'Left to right', rtl: 'Right to left' },
  language: {
    en: 'English',
    ar: 'العربية',
    de: 'Deutsch',
    es: 'Español',
    fr: 'Français',
    ja: '日本語',
    zh: '中文',
  },
  layout: { classic: 'Classic', simplified: 'Simplified' },
  width: { full: 'Full width', 800: '800 px', 600: '600 px', 360: '360 px' },
};

export const globalTypes: Preview['globalTypes'] = Object.fromEntries(
  Object.entries(SWITCHES).map(([name, choices]) => {
    const items = Object.entries(choices).map(([value, title]) => ({ value, title }));
    return [name, { description: `The ribbon's ${name}`, toolbar: { items, dynamicTitle: true } }];
  }),
);

export const initialGlobals = {
  theme: 'light',
  direction: 'ltr',
  language: 'en',
  layout: 'classic',
  width: 'full',
};

export const withSurroundings: Decorator = (story, { globals }) => {
  const page = Object.assign(document.createElement('div'), {
    className: 'surroundings',
    dir: globals.direction,
    lang: globals.language,
  });
  page.dataset.theme = globals.theme;
  page.dataset.layout = globals.layout;
  page.style.setProperty('--width', globals.width === 'full' ? 'none' : `${globals.width}px`);
  render(story(), page);
  if (globals.layout === 'simplified')
    for (const ribbon of page.querySelectorAll('ui-ribbon')) ribbon.layout = 'simplified';
  for (const type of RIBBON_EVENTS)
    page.addEventListener(type, (event) => action(type)((event as CustomEvent).detail));
  return page;
};
