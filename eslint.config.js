import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import lit from 'eslint-plugin-lit';
import wc from 'eslint-plugin-wc';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** What each folder of src may import. Data flows from markup to definition to framework to components. */
const LAYERS = {
  definition: [],
  xml: [],
  images: ['xml'],
  locales: [],
  layout: ['definition'],
  markup: ['definition', 'xml', 'layout'],
  framework: ['definition', 'layout'],
  authoring: ['definition', 'layout', 'markup'],
  tools: ['definition', 'markup', 'authoring', 'images'],
  elements: ['definition', 'layout', 'framework'],
  components: ['definition', 'layout', 'framework', 'elements', 'images', 'locales'],
  react: ['elements', 'components'],
  templates: ['elements', 'components'],
};

const layerRules = Object.entries(LAYERS).map(([layer, allowed]) => {
  const isDomFree = !['elements', 'components', 'react', 'templates'].includes(layer);
  const forbidden = Object.keys(LAYERS).filter((other) => other !== layer && !allowed.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${forbidden.join('|')})/`,
      message: `${layer} may import only: ${allowed.join(', ') || 'itself'}.`,
    },
    ...(isDomFree ? [{ regex: '^lit', message: `${layer} must run without a DOM.` }] : []),
  ];
  return {
    files: [`src/${layer}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': isDomFree
        ? ['error', 'window', 'document', 'HTMLElement', 'DOMParser']
        : 'off',
    },
  };
});

/** The rooms of `components`. Each may import those before it. */
const ROOMS = [
  ...['base', 'images', 'face', 'focus', 'popup', 'controls', 'menu'],
  ...[
    'toolbar',
    'scroller',
    'group',
    'tab',
    'recent-items',
    'application-menu',
    'backstage',
    'context-popup',
  ],
  ...['customize', 'search', 'options-menu', 'quick-access', 'tooltip', 'keytips', 'ribbon'],
];

/** The rooms up to here are the parts of every control, and may name each other's types. */
const LAST_SHARED_ROOM = ROOMS.indexOf('menu');

const roomRules = ROOMS.map((room, at) => {
  const forbid = (rooms, allowTypeImports) =>
    rooms.map((later) => ({
      regex: `^(\\.\\./)+${later}/`,
      allowTypeImports,
      message: `${room} comes before ${later}.`,
    }));
  const patterns = [
    ...forbid(ROOMS.slice(at + 1, LAST_SHARED_ROOM + 1), true),
    ...forbid(ROOMS.slice(Math.max(at, LAST_SHARED_ROOM) + 1), false),
  ];
  return {
    files: [`src/components/${room}/**`],
    rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  globalIgnores(['dist', 'coverage', 'storybook-static']),
  js.configs.recommended,
  typescript.configs.recommended,
  lit.configs['flat/recommended'],
  wc.configs['flat/recommended'],
  { files: ['bench/{page,contestants}/**'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  ...layerRules,
  ...roomRules,
  {
    files: ['designer/**', 'examples/**', 'stories/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/src/', message: 'Import ui-ribbon, as a user would.' }] },
      ],
    },
  },
  // Chai's assertions are property reads.
  { files: ['test/**'], rules: { '@typescript-eslint/no-unused-expressions': 'off' } },
);
