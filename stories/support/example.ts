import type { StoryObj } from '@storybook/web-components-vite';
import './icons.js';
import { htmlCode } from './code/html.js';

/** What an application gives its commands, by name and property key. */
export type Values = Record<string, Record<string, unknown>>;

/** A story's whole source. What is drawn, and the code in each language, are made from it. */
export interface Source {
  /** A `<ui-ribbon>`, and any of the page after it. A `ribbon-*` element may close itself. */
  html: string;
  /** For a ribbon whose content is XML. */
  values?: Values;
}

export function parse({ html }: Source): DocumentFragment {
  const template = document.createElement('template');
  template.innerHTML = html.replace(/<(ribbon-[a-z-]+)((?:[^>"']|"[^"]*"|'[^']*')*)\/>/g, '<$1$2></$1>');
  return template.content;
}

export function draw(source: Source): HTMLElement {
  const page = document.createElement('div');
  page.append(document.importNode(parse(source), true));
  const { framework } = page.querySelector('ui-ribbon')!;
  for (const [command, values] of Object.entries(source.values ?? {}))
    for (const [key, value] of Object.entries(values))
      framework.setUICommandProperty(command, key as never, value as never);
  return page;
}

export function example(html: string, values?: Values): StoryObj {
  const source: Source = { html, values };
  return {
    render: () => draw(source),
    parameters: { source, docs: { source: { code: htmlCode(parse(source), values), language: 'html' } } },
  };
}

export const inTab = (groups: string): string =>
  `<ui-ribbon><ribbon-tab label="Home">${groups}</ribbon-tab></ui-ribbon>`;

export const inGroup = (label: string, controls: string): string =>
  inTab(`<ribbon-group label="${label}">${controls}</ribbon-group>`);
