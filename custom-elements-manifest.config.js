// The analyser reads `<ui-ribbon>` from its class. The rest comes from the types, and from the tables of the docs.
import { elementDocs, ribbonDocs } from './scripts/manifest/element-docs.js';
import { declaringTags, eventTypes, ribbonTag } from './scripts/public-tags.js';

const MODULE = 'dist/index.js';

function describeRibbon(analysed) {
  const isPublic = ({ name, privacy = 'public', inheritedFrom, static: isStatic }) =>
    privacy === 'public' && !name.startsWith('#') && !inheritedFrom && !isStatic;
  return {
    ...analysed,
    superclass: { name: 'LitElement', package: 'lit' },
    members: analysed.members.filter(isPublic),
    events: analysed.events.map((event) => ({ ...event, type: { text: eventTypes.get(event.name) } })),
    attributes: attributesOf(ribbonTag),
    ...ribbonDocs,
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

/** The ribbon's events that start at an element, each with the tags that fire it. */
const OWN_EVENTS = {
  'ribbon-open': [
    /drop-down|split|combo|gallery|picker|font|application-menu|context-popup/,
    'Its popup is about to be drawn, and a listener can still fill it.',
  ],
  'ribbon-preview': [
    /combo|gallery|picker|font/,
    'The user is pointing at a choice. `value` does not change.',
  ],
  'ribbon-preview-cancel': [/combo|gallery|picker|font/, 'The user left that choice without taking it.'],
};

function describeDeclaringElement(tag) {
  const has = (property) => tag.properties.some(({ name }) => name === property);
  const hasState = (has('checked') || has('value')) && tag.name !== 'ribbon-item';
  const events = [
    /button$|launcher$|check-box$/.test(tag.name) &&
      !/drop-down/.test(tag.name) && ['click', 'MouseEvent', 'It was run, by whatever means.'],
    hasState && ['input', 'Event', 'Just before `change`.'],
    hasState && ['change', 'Event', 'The user committed a new `checked` or `value`.'],
    ...Object.entries(OWN_EVENTS).map(
      ([name, [tags, description]]) => tags.test(tag.name) && [name, eventTypes.get(name), description],
    ),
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
    ...elementDocs(tag.name),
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
