import 'ui-ribbon';
import { svg } from './markup.js';
import { afterTest, painted, stage, until } from './page.js';
import { EDITOR } from './ribbon.js';

const EVENTS = [
  'click',
  'input',
  'change',
  'ribbon-execute',
  'ribbon-preview',
  'ribbon-preview-cancel',
  'ribbon-open',
];

/** `<button#cut/>` is short for a `<ribbon-button>` with the name and id "cut", the label "Cut" and an icon. */
export function elements(short: string) {
  const named = (name) =>
    `name="${name}" id="${name}" label="${name[0].toUpperCase()}${name.slice(1)}" icon="${svg('black')}"`;
  return short
    .replace(/<([a-z-]+)(#\w+)?([^<>]*)\/>/g, '<$1$2$3></$1>')
    .replace(/<([a-z-]+)#(\w+)([^<>]*)>/g, (_all, tag, name, rest) => `<${tag}${rest} ${named(name)}>`)
    .replace(/<(\/?)(?!div|span|template|b\b|input)([a-z])/g, '<$1ribbon-$2');
}

export const inGroup = (controls: string) => `<tab#home><group#main>${controls}</group></tab>`;

export const items = (...values: string[]) =>
  values.map((value) => `<item value="${value}" label="${value.toUpperCase()}"/>`).join('');

export function catchConsole() {
  const { error } = console;
  const lines: string[] = [];
  console.error = (...parts) =>
    lines.push(parts.filter((part) => part !== '%s' && !(part instanceof Element)).join(' '));
  afterTest(() => (console.error = error));
  return lines;
}

/** A ribbon written as elements. `heard` has each event that started at one of them, as "type id". */
export async function declare(short: string, attributes = '') {
  const page = stage(`<ui-ribbon ${attributes}>${elements(short)}</ui-ribbon>${EDITOR}`);
  const ribbon = page.querySelector('ui-ribbon');
  const heard: string[] = [];
  for (const type of EVENTS)
    page.addEventListener(
      type,
      ({ target }) => target.localName.startsWith('ribbon-') && heard.push(`${type} ${target.id}`),
    );
  await until(() => ribbon.framework.definition);
  await painted();
  const $ = (id: string) => page.querySelector(`#${id}`);
  const native = () => heard.filter((each) => !each.startsWith('ribbon-'));
  return { page, ribbon, framework: ribbon.framework, heard, native, $ };
}

/** The one element that a short form stands for, not yet in the page. */
export function make(short: string) {
  const holder = document.createElement('div');
  holder.innerHTML = elements(short);
  return holder.firstElementChild;
}
