// The analyser reads `<ui-ribbon>` from its class. The rest comes from the types, and from the tables of the theming page.
import { readFileSync } from 'node:fs';
import { fromRoot } from './scripts/alias.js';
import { declaringTags, eventTypes, ribbonTag } from './scripts/public-tags.js';

const MODULE = 'dist/index.js';

/** Each name in the first column of a section's tables, with the text of the second. */
function namesInTables(heading) {
  const sections = readFileSync(fromRoot('docs/theming.md'), 'utf8').split('\n## ');
  const rows = sections.find((section) => section.startsWith(heading)).matchAll(/^\|(.*?)\|(.*)\|$/gm);
  return [...rows].flatMap(([, names, text]) =>
    [...names.matchAll(/`([\w-]+)`/g)].map(([, name]) => ({ name, text: text.trim() })),
  );
}

function describeRibbon(analysed) {
  const isPublic = ({ name, privacy = 'public', inheritedFrom, static: isStatic }) =>
    privacy === 'public' && !name.startsWith('#') && !inheritedFrom && !isStatic;
  return {
    ...analysed,
    superclass: { name: 'LitElement', package: 'lit' },
    members: analysed.members.filter(isPublic),
    events: analysed.events.map((event) => ({ ...event, type: { text: eventTypes.get(event.name) } })),
    attributes: attributesOf(ribbonTag),
    cssProperties: namesInTables('Tokens').map(({ name, text }) => ({
      name,
      description: `Default: ${text}`,
    })),
    cssParts: namesInTables('Parts').map(({ name, text }) => ({ name, description: text })),
  };
}

function attributesOf({ properties }) {
  return properties
    .filter(({ attribute }) => attribute)
    .map(({ attribute, name, description, type }) => ({
      name: attribute,
      fieldName: name,
      description,
      type: { text: type },
    }));
}

function describeDeclaringElement(tag) {
  const has = (property) => tag.properties.some(({ name }) => name === property);
  const hasState = (has('checked') || has('value')) && tag.name !== 'ribbon-item';
  const events = [
    /button$|launcher$/.test(tag.name) &&
      !/drop-down/.test(tag.name) && ['click', 'MouseEvent', 'It was run, by whatever means.'],
    hasState && ['input', 'Event', 'Just before `change`.'],
    hasState && ['change', 'Event', 'The user committed a new `checked` or `value`.'],
  ];
  return {
    kind: 'class',
    name: tag.name.replace(/(?:^|-)(\w)/g, (_, letter) => letter.toUpperCase()),
    description: tag.description,
    customElement: true,
    tagName: tag.name,
    members: tag.properties.map(({ name, attribute, description, type }) => ({
      kind: 'field',
      name,
      attribute,
      description,
      type: { text: type },
    })),
    attributes: attributesOf(tag),
    events: events
      .filter(Boolean)
      .map(([name, text, description]) => ({ name, type: { text }, description })),
  };
}

const asShipped = {
  name: 'as-shipped',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const ribbon = describeRibbon(
      manifest.modules[0].declarations.find(({ tagName }) => tagName === 'ui-ribbon'),
    );
    const declarations = [ribbon, ...declaringTags.map(describeDeclaringElement)];
    const exportOf = (kind, name, { name: className }) => ({
      kind,
      name,
      declaration: { name: className, module: MODULE },
    });
    const exports = [
      exportOf('js', ribbon.name, ribbon),
      ...declarations.map((each) => exportOf('custom-element-definition', each.tagName, each)),
    ];
    manifest.modules = [{ kind: 'javascript-module', path: MODULE, declarations, exports }];
  },
};

export default {
  globs: ['src/components/ribbon/ribbon.ts'],
  litelement: true,
  quiet: true,
  plugins: [asShipped],
};
