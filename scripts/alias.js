import { fileURLToPath } from 'node:url';

/** @param {string} path */
export const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

/** Examples and stories import the package by name, as a user would. */
export const alias = [
  { find: /^ui-ribbon$/, replacement: fromRoot('src/index.ts') },
  { find: /^ui-ribbon\/markup$/, replacement: fromRoot('src/markup/index.ts') },
  { find: /^ui-ribbon\/authoring$/, replacement: fromRoot('src/authoring/index.ts') },
  { find: /^ui-ribbon\/react$/, replacement: fromRoot('src/react.ts') },
];
