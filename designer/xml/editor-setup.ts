import type { CompletionSource } from '@codemirror/autocomplete';
import { xml, xmlLanguage } from '@codemirror/lang-xml';
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language';
import { lintGutter, type Diagnostic as Mark } from '@codemirror/lint';
import type { Extension, Text } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { tags } from '@lezer/highlight';
import { basicSetup } from 'codemirror';
import type { Diagnostic } from 'ui-ribbon';

const colors = HighlightStyle.define([
  { tag: tags.tagName, color: 'light-dark(#0b57a4, #8ab8ff)' },
  { tag: tags.attributeName, color: 'light-dark(#7437b8, #cfaaff)' },
  { tag: [tags.attributeValue, tags.character], color: 'light-dark(#9a3b00, #ffb86b)' },
  { tag: [tags.comment, tags.processingInstruction], color: 'light-dark(#0b6a3a, #7ddba3)' },
  { tag: tags.angleBracket, color: 'var(--muted)' },
]);

const theme = EditorView.theme({
  '&': { flex: '1', minHeight: '0', fontSize: '12px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-gutters, .cm-panels, .cm-tooltip': {
    background: 'var(--card)',
    color: 'var(--muted)',
    borderColor: 'var(--line)',
  },
  '.cm-tooltip, .cm-panels': { color: 'var(--text)' },
  '.cm-activeLine, .cm-activeLineGutter': { background: 'var(--hover)' },
  '.cm-cursor': { borderColor: 'var(--text)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--selected)',
  },
  '.cm-button': { background: 'none' },
});

export function editorSetup(completion: CompletionSource): Extension {
  return [
    basicSetup,
    xml(),
    xmlLanguage.data.of({ autocomplete: completion }),
    syntaxHighlighting(colors),
    lintGutter(),
    theme,
    EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
  ];
}

/** A diagnostic as a mark on the word that it points at. */
export function markOf(text: Text, { severity, code, message, line, column }: Diagnostic): Mark {
  const row = text.line(Math.min(Math.max(1, line), text.lines));
  const from = Math.min(row.from + Math.max(0, column - 1), row.to);
  const length = /^<?\/?[\w.:-]*/.exec(text.sliceString(from, row.to))![0].length;
  return { from, to: from + length, severity, message, source: code };
}
