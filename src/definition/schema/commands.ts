import { attributes, list, one, wrapper, type Field, type Rule } from './rule.js';
import { bool, commandName, comment, id, integer, name, shortcut, text } from './values.js';

const identity = attributes({
  Name: commandName,
  Symbol: { ...name, code: 'SC1056' },
  Id: id,
  Comment: comment,
});
const strings = attributes({
  LabelTitle: { field: 'label', type: text },
  LabelDescription: text,
  TooltipTitle: text,
  TooltipDescription: text,
  Keytip: text,
});
const images = attributes({
  SmallImages: text,
  LargeImages: text,
  SmallHighContrastImages: text,
  LargeHighContrastImages: text,
});
const stringFields = attributes({ Content: { field: 'text', type: text }, Id: id, Symbol: name });
const source: Field = { field: 'source', type: text };

/** Rules for the dotted elements, such as `Command.Name`, that spell out an owner's fields. */
function propertyElements(
  owner: string,
  fields: Record<string, Field>,
  rule: (field: Field) => Rule,
): Record<string, Rule> {
  return Object.fromEntries(
    Object.entries(fields).map(([property, field]) => [`${owner}.${property}`, rule(field)]),
  );
}

const commandProperties = {
  ...propertyElements('Command', identity, (field) => ({ text: field })),
  ...propertyElements('Command', strings, (field) => ({
    text: field,
    slots: [one(field.field, ['String'])],
  })),
  ...propertyElements('Command', images, ({ field }) => ({ slots: [list(field, ['Image'])] })),
};
const stringProperties = propertyElements('String', stringFields, (field) => ({ text: field }));

export const COMMAND_RULES: Record<string, Rule> = {
  'Application.Commands': { slots: [list('commands', ['Command'])] },
  Command: {
    attributes: {
      ...identity,
      ...strings,
      'web:Icon': { field: 'icon', type: text },
      'web:KeepColors': { field: 'keepColors', type: bool },
      'web:Shortcut': { field: 'shortcut', type: shortcut },
    },
    slots: Object.keys(commandProperties).map((rule) => wrapper(rule)),
  },
  ...commandProperties,
  String: {
    attributes: stringFields,
    text: stringFields.Content,
    slots: Object.keys(stringProperties).map((rule) => wrapper(rule)),
  },
  ...stringProperties,
  Image: {
    attributes: attributes({
      Source: source,
      MinDPI: { field: 'minDpi', type: integer(96) },
      Id: id,
      Symbol: name,
    }),
    text: source,
    slots: [wrapper('Image.Source')],
  },
  'Image.Source': { text: source },
};
