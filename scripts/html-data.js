// Writes the custom data with which VS Code completes and explains the tags in HTML.
import { writeFileSync } from 'node:fs';
import { fromRoot } from './alias.js';
import { declaringTags, ribbonTag } from './public-tags.js';

/** @param {string | undefined} value */
const markdown = (value) => (value ? { kind: 'markdown', value } : undefined);

const tags = [ribbonTag, ...declaringTags].map(({ name, description, properties }) => ({
  name,
  description: markdown(description),
  attributes: properties
    .filter(({ attribute }) => attribute)
    .map(({ attribute, description, type, choices }) => ({
      name: attribute,
      description: markdown(description),
      // VS Code's name for an attribute that takes no value.
      valueSet: type === 'boolean' ? 'v' : undefined,
      values: choices.length > 0 ? choices.map((name) => ({ name })) : undefined,
    })),
}));
writeFileSync(fromRoot('dist/html-custom-data.json'), JSON.stringify({ version: 1.1, tags }));
