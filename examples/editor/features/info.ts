import { countWords } from '../document.js';
import type { App, Handlers } from '../handlers.js';

/** The backstage's page of figures, which are counted when it is shown. */
export function infoPage({ editor, ribbon, shell }: App): Handlers {
  function countNodes(type: string): number {
    let count = 0;
    editor.state.doc.descendants((node) => void (count += Number(node.type.name === type)));
    return count;
  }

  ribbon.addEventListener('ribbon-backstage-change', ({ detail }) => {
    if (detail.page !== 'info') return;
    const figures = {
      Name: shell.find('.document-name').textContent,
      Words: countWords(editor),
      Characters: [...editor.state.doc.textContent].length,
      Tables: countNodes('table'),
      Pictures: countNodes('image'),
    };
    const element = (tag: string, text: unknown): HTMLElement =>
      Object.assign(document.createElement(tag), { textContent: String(text) });
    shell
      .find('.info')
      .replaceChildren(
        ...Object.entries(figures).flatMap(([term, value]) => [element('dt', term), element('dd', value)]),
      );
  });
  return {};
}
