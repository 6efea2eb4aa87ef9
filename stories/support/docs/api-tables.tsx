import { Heading, Subheading } from '@storybook/addon-docs/blocks';
import { Fragment, type ReactElement } from 'react';
import { manifestOf, type Described, type ElementManifest } from '../manifest.js';
import { ManualText } from './manual.js';

const code = (text: string): string => `\`${text}\``;

function table(firstColumn: string, rows: Described[], nameOf = code): string {
  const hasTypes = rows.some(({ type }) => type);
  const line = (name: string, type: string, description: string): string =>
    `| ${[name, ...(hasTypes ? [type] : []), description].join(' | ')} |`;
  const typeOf = ({ type }: Described): string => type?.text.split(' | ').map(code).join(' or ') ?? '';
  return [
    line(firstColumn, 'Type', 'Description'),
    line('---', '---', '---'),
    ...rows.map((row) => line(nameOf(row.name), typeOf(row), row.description ?? '')),
  ].join('\n');
}

/** A row has no attribute of its own, so it shows which ones every element has. */
const COMMON = manifestOf('ribbon-row')?.attributes ?? [];

function tablesOf({
  tagName,
  attributes,
  events,
  propertyKeys,
  cssParts,
  keyboard,
}: ElementManifest): string[][] {
  const own = attributes.filter(
    ({ name }) => tagName === 'ui-ribbon' || !COMMON.some((each) => each.name === name),
  );
  const sections: [string, string, Described[], typeof code?][] = [
    ['Attributes', 'Attribute', own],
    ['Events', 'Event', events],
    ['Property keys', 'Key', propertyKeys],
    ['Parts', '`ui-ribbon::part(…)`', cssParts],
    ['Keyboard', 'Keys', keyboard, String],
  ];
  return sections.flatMap(([title, column, rows, nameOf]) =>
    rows.length ? [[title, table(column, rows, nameOf)]] : [],
  );
}

/** All of it comes from custom-elements.json. */
export function ApiTables({ tags }: { tags: string[] }): ReactElement {
  return (
    <>
      {tags.map((tag) => (
        <Fragment key={tag}>
          <Heading>{`<${tag}>`}</Heading>
          {tablesOf(manifestOf(tag)!).map(([title, text]) => (
            <Fragment key={title}>
              <Subheading>{title}</Subheading>
              <ManualText text={text!} />
            </Fragment>
          ))}
        </Fragment>
      ))}
      {tags.some((tag) => tag !== 'ui-ribbon') && (
        <>
          <Heading>Attributes of every element</Heading>
          <ManualText text={table('Attribute', COMMON)} />
        </>
      )}
    </>
  );
}
