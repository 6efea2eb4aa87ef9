// Reports the part of the public API that types do not show.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { fromRoot } from '../alias.js';
import { flags, parts, tags, tokens } from './source.js';

/** @param {string} file */
const readJson = (file) => JSON.parse(readFileSync(fromRoot(file), 'utf8'));

/** @typedef {{ name: string, kind?: string, privacy?: string, static?: boolean }} Member */

/** @returns {{ members: Member[], slots: Member[], events: Member[] }} */
function ribbonInManifest() {
  /** @type {{ modules: { declarations: (ReturnType<typeof ribbonInManifest> & { tagName?: string })[] }[] }} */
  const { modules } = readJson('custom-elements.json');
  const ribbon = modules.flatMap((each) => each.declarations).find(({ tagName }) => tagName === 'ui-ribbon');
  if (!ribbon) throw new Error('custom-elements.json does not describe <ui-ribbon>.');
  return ribbon;
}

/** @returns {Promise<string[]>} */
async function attributes() {
  const { UIRibbonElement } = await import(pathToFileURL(fromRoot('dist/index.js')).href);
  return UIRibbonElement.observedAttributes;
}

function commands() {
  const help = execFileSync(process.execPath, [fromRoot('dist/cli.js'), '--help'], { encoding: 'utf8' });
  return help.match(/(?<=^ +)ui-ribbon .*/gm) ?? [];
}

/** The `ribbon-*` elements. The attributes that all of them have are listed once. */
function declaringElements() {
  /** @type {{ tags: { name: string, attributes: Member[] }[] }} */
  const data = readJson('dist/html-custom-data.json');
  const elements = data.tags
    .filter(({ name }) => name !== 'ui-ribbon')
    .map(({ name, attributes }) => ({ name, attributes: attributes.map((each) => each.name).sort() }));
  /** @param {string} attribute */
  const isCommon = (attribute) => elements.every((each) => each.attributes.includes(attribute));
  return {
    common: elements.flatMap((each) => each.attributes).filter(isCommon),
    own: elements.map((each) => `<${[each.name, ...each.attributes.filter((name) => !isCommon(name))].join(' ')}>`),
  };
}

/** @param {[string, string[]]} section */
function list([title, names]) {
  if (names.length === 0) throw new Error(`Nothing was found for "${title}".`);
  const items = [...new Set(names)].sort().map((name) => `- \`${name}\`\n`);
  return `## ${title}\n\n${items.join('')}`;
}

export async function surfaceReport() {
  const { members, slots, events } = ribbonInManifest();
  /** @param {Member[]} all */
  const namesOf = (all) => all.map(({ name }) => name);
  const visible = members.filter((member) => !member.static && (member.privacy ?? 'public') === 'public');
  const { common, own } = declaringElements();
  const sections = {
    Entries: Object.keys(readJson('package.json').exports),
    'Custom elements': tags(),
    'Attributes of `<ui-ribbon>`': await attributes(),
    'Properties of `<ui-ribbon>`': namesOf(visible.filter(({ kind }) => kind === 'field')),
    'Methods of `<ui-ribbon>`': namesOf(visible.filter(({ kind }) => kind === 'method')),
    'Slots of `<ui-ribbon>`': namesOf(slots),
    'Events of `<ui-ribbon>`': namesOf(events),
    'Attributes of every `ribbon-*` element': common,
    'The `ribbon-*` elements, with their own attributes': own,
    Tokens: tokens(),
    Parts: parts(),
    Commands: commands(),
    Flags: flags(),
  };
  const heading = '# Surface\n\nWritten by `npm run api`. The types are in [types.md](types.md).\n';
  return [heading, ...Object.entries(sections).map(list)].join('\n');
}
