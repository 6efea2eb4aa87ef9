import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { describeElement, templateNames } from '../../src/authoring/index.js';
import { parseMarkup } from '../../src/markup/index.js';
import { markup } from '../support/markup.js';

const read = (page: string) => readFileSync(`docs/${page}`, 'utf8');
const catalogue = read('controls.md');

describe('the catalogue of controls', () => {
  it('has every control that a group can hold, with each of its attributes', () => {
    const path = ['Application', 'Application.Views', 'Ribbon', 'Ribbon.Tabs', 'Tab', 'Group'];
    const controls = describeElement(path)
      .children.at(-1)
      .names.filter((name) => !/ControlGroup|Row|Separator|Slot/.test(name));
    const attributes = controls.flatMap((name) =>
      describeElement([...path, name]).attributes.map((each) => each.name),
    );
    expect(controls.length).toBeGreaterThan(10);
    const words = [
      ...controls.map((name) => `<${name}`),
      ...attributes.filter((name) => !/Before|After/.test(name)),
    ];
    expect(words.filter((word) => !catalogue.includes(word))).toStrictEqual([]);
  });

  it('lists every template', () => {
    expect(templateNames({}).filter((name) => !catalogue.includes(`\`${name}\``))).toStrictEqual([]);
  });

  it('has only samples that are sound where they belong', () => {
    const blocks = [...catalogue.matchAll(/^```xml\n([^]*?)^```/gm)].map(([, xml]) => xml);
    for (const xml of blocks.filter((block) => !block.startsWith('<Command'))) {
      const place = xml.startsWith('<Ribbon.')
        ? 'ribbon'
        : xml.startsWith('<ContextPopup')
          ? 'views'
          : 'controls';
      const { diagnostics } = parseMarkup(markup({ [place]: xml.replace(/CommandName="(\w+)"/g, '#$1') }));
      expect(
        diagnostics.filter(({ severity }) => severity !== 'info'),
        xml,
      ).toStrictEqual([]);
    }
  });
});

describe('a link in the docs or in a story', () => {
  const slug = (heading: string) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-');
  const headingsOf = (page: string) =>
    [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => slug(heading));

  it('leads to a heading that is there', () => {
    const files = ['docs', 'stories'].flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => /\.(md|ts)$/.test(name))
        .map((name) => [folder, name]),
    );
    const broken = files.flatMap(([folder, name]) =>
      [...readFileSync(`${folder}/${name}`, 'utf8').matchAll(/\]\(([\w-]+\.md)?#([\w-]+)\)/g)]
        .filter(([, page = name, heading]) => !headingsOf(page).includes(heading))
        .map(([link]) => `${name}: ${link}`),
    );
    expect(broken).toStrictEqual([]);
  });
});
