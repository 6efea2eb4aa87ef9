import type { RibbonDefinition } from 'ui-ribbon';
import { ElementWriter, type Tag } from './to-elements.js';

export interface Exported {
  extension: string;
  code: string;
  /** What the markup has and this form cannot hold. */
  losses: string[];
}

const LOSSES: Record<string, string> = {
  modes: 'Application modes. Use hidden, or leave elements out.',
  scalingPolicy: 'Scaling steps and ideal sizes. Use priority.',
  customTemplate: 'Custom templates. Their controls keep the sizes of the first layout.',
  rowTemplate: 'The ButtonGroups templates, which become rows of small controls',
  id: 'Ids of commands',
  symbol: 'Symbols of commands',
  comment: 'Comments of commands',
  mnemonic: 'Mnemonics, the underlined letters in menus',
  tooltipTitle: 'Tooltip titles that differ from the label',
  images: 'Images for each size and density. One serves as the icon.',
  smallHighContrastImages: 'Small high-contrast images',
  largeHighContrastImages: 'Large high-contrast images',
  unusedCommand: 'Commands that no exported control uses',
  splitButtonCommand: "A split button's own command. It takes that of its button half.",
  commandGallery: 'Command galleries, which become galleries of items',
  majorItems: 'MajorItems. A menu has large items if one has a description.',
  uncheckedDefault: 'Defaults of the Quick Access Toolbar that are not checked',
};

const COMMENTS = 'Comments in the XML';

const upperFirst = (text: string): string => text[0]!.toUpperCase() + text.slice(1);
const indent = (lines: string[], spaces = 2): string[] => lines.map((line) => ' '.repeat(spaces) + line);

/** These have defaults of their own, so `false` must be said. */
const isSaid = ([name, value]: [string, unknown]): boolean =>
  value !== undefined && value !== '' && (value !== false || /^(?:is|show)[A-Z]/.test(name));

function print(
  tag: Tag,
  nameOf: (tag: Tag) => string,
  write: (name: string, value: unknown) => string,
  closesItself: boolean,
): string[] {
  const name = nameOf(tag);
  const start = `<${[
    name,
    ...Object.entries(tag.props)
      .filter(isSaid)
      .map((prop) => write(...prop)),
  ].join(' ')}`;
  if (tag.children.length === 0) return [closesItself ? `${start} />` : `${start}></${name}>`];
  return [
    `${start}>`,
    ...indent(tag.children.flatMap((child) => print(child, nameOf, write, closesItself))),
    `</${name}>`,
  ];
}

function attribute(property: string, value: unknown): string {
  const name = property.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const text = String(value).replace(
    /[&"<\n\r]/g,
    (sign) => ({ '&': '&amp;', '"': '&quot;' })[sign] ?? `&#${sign.charCodeAt(0)};`,
  );
  return value === true ? name : `${name}="${text}"`;
}

function prop(name: string, value: unknown): string {
  if (value === true) return name;
  return typeof value === 'string' && !/[&"\\\n\r]/.test(value)
    ? `${name}="${value}"`
    : `${name}={${JSON.stringify(value)}}`;
}

const componentOf = ({ name }: Tag): string =>
  name === 'ui-ribbon' ? 'UIRibbon' : name.split('-').map(upperFirst).join('');

function asElements(definition: RibbonDefinition): { ribbon: Tag; losses: string[] } {
  const writer = new ElementWriter(definition);
  const ribbon = writer.ribbon();
  const losses = [...writer.lost].map(
    ([field, count]) => `${LOSSES[field] ?? `The attribute ${upperFirst(field)}`} (${count})`,
  );
  return { ribbon, losses };
}

const FORMS = {
  Elements(definition: RibbonDefinition): Exported {
    const { ribbon, losses } = asElements(definition);
    return {
      extension: 'html',
      code: print(ribbon, ({ name }) => name, attribute, false).join('\n'),
      losses,
    };
  },

  React(definition: RibbonDefinition): Exported {
    const { ribbon, losses } = asElements(definition);
    const used = (tag: Tag): string[] => [componentOf(tag), ...tag.children.flatMap(used)];
    const code = [
      `import { ${[...new Set(used(ribbon))].sort().join(', ')} } from 'ui-ribbon/react';`,
      '',
      'export default function Ribbon() {',
      '  return (',
      ...indent(print(ribbon, componentOf, prop, true), 4),
      '  );',
      '}',
    ];
    return { extension: 'tsx', code: code.join('\n'), losses };
  },

  'Typed definition'(definition: RibbonDefinition): Exported {
    const object = JSON.stringify(definition, null, 2).replace(/^( *)"(\w+)":/gm, '$1$2:');
    const code = `import type { RibbonDefinition } from 'ui-ribbon';\n\nexport const definition: RibbonDefinition = ${object};`;
    return { extension: 'ts', code, losses: [] };
  },
};

export type Form = keyof typeof FORMS;

export const FORM_NAMES = Object.keys(FORMS) as Form[];

export function exportAs(form: Form, definition: RibbonDefinition, markup: string): Exported {
  const exported = FORMS[form](definition);
  return {
    ...exported,
    code: `${exported.code}\n`,
    losses: exported.losses.concat(markup.includes('<!--') ? COMMENTS : []),
  };
}
