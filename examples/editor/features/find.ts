import type { Command } from '@tiptap/pm/state';
import {
  findNext,
  findPrev,
  getMatchHighlights,
  search,
  SearchQuery,
  setSearchState,
} from 'prosemirror-search';
import { action, type App, type Handlers } from '../handlers.js';

/** The bar above the document that finds and replaces text. */
export function findCommands({ editor, shell }: App): Handlers {
  const bar = shell.find<HTMLFormElement>('.find-bar');
  const field = (name: string): HTMLInputElement => bar.elements.namedItem(name) as HTMLInputElement;
  const replace = (matches: readonly { from: number; to: number }[]): void => {
    const { tr } = editor.state;
    // From the end, so that earlier positions hold.
    for (const { from, to } of matches.toReversed()) tr.insertText(field('replacement').value, from, to);
    editor.view.dispatch(tr);
  };
  const replaceAll: Command = (state) => (replace(getMatchHighlights(state).find()), true);
  const replaceNext: Command = (state, dispatch) => {
    const { from, to } = state.selection;
    replace(
      getMatchHighlights(state)
        .find(from, to)
        .filter((match) => match.from === from && match.to === to),
    );
    return findNext(editor.state, dispatch);
  };
  const commands: Record<string, Command> = {
    next: findNext,
    previous: findPrev,
    replace: replaceNext,
    all: replaceAll,
  };

  function setQuery(): void {
    const query = new SearchQuery({
      search: bar.hidden ? '' : field('find').value,
      caseSensitive: field('case').checked,
      literal: true,
    });
    editor.view.dispatch(setSearchState(editor.state.tr, query));
  }

  function countMatches(): void {
    if (bar.hidden) return;
    const count = getMatchHighlights(editor.state).find().length;
    field('count').value = field('find').value && (count === 1 ? '1 match' : `${count} matches`);
    for (const name of Object.keys(commands)) field(name).ariaDisabled = String(count === 0);
  }

  function run(name: string): void {
    if (!editor.isEditable) return;
    commands[name]!(editor.state, editor.view.dispatch);
    // Without focus, the editor does not scroll to its selection.
    shell.root.querySelector('.ProseMirror-active-search-match')?.scrollIntoView({ block: 'nearest' });
  }

  function open(name: string): void {
    const { from, to, $from, $to } = editor.state.selection;
    if (from < to && $from.sameParent($to)) field('find').value = editor.state.doc.textBetween(from, to);
    bar.hidden = false;
    setQuery();
    const target = field(field('find').value ? name : 'find');
    target.focus();
    target.select();
  }

  function close(): void {
    bar.hidden = true;
    setQuery();
    editor.commands.focus();
  }

  editor.registerPlugin(search());
  editor.on('transaction', countMatches);
  bar.addEventListener('input', setQuery);
  bar.addEventListener('submit', (event) => {
    event.preventDefault();
    const { name } = event.submitter as HTMLButtonElement;
    if (name === 'close') close();
    else run(name);
  });
  bar.addEventListener('keydown', (event) => {
    if (event.isComposing) return;
    if (event.key === 'Escape') return close();
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    run(event.target === field('replacement') ? 'replace' : event.shiftKey ? 'previous' : 'next');
  });

  const editable = { isEnabled: () => editor.isEditable };
  return {
    cmdFind: action(() => open('find'), editable),
    cmdReplace: action(() => open('replacement'), editable),
  };
}
