import { Editor, Extension } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { Subscript } from '@tiptap/extension-subscript';
import { Superscript } from '@tiptap/extension-superscript';
import { TableKit } from '@tiptap/extension-table';
import { TextAlign } from '@tiptap/extension-text-align';
import { TextStyleKit } from '@tiptap/extension-text-style';
import { StarterKit } from '@tiptap/starter-kit';

export const TEXT_BLOCKS = ['paragraph', 'heading'];
const INDENT_PIXELS = 36;

const WELCOME = `
  <h1>A ribbon for the web</h1>
  <p>This editor's ribbon is <strong>Windows Ribbon Framework markup</strong>, drawn by <em>ui-ribbon</em>.
    Select some of this text and format it.</p>
  <h2>Things to try</h2>
  <ul>
    <li><p>Move the caret into the bold words, and watch the Bold button follow.</p></li>
    <li><p>Rest the pointer on a style, a font or a color to preview it.</p></li>
    <li><p>Right-click any control to put it on the Quick Access Toolbar.</p></li>
    <li><p>Tap Alt for keytips, or press Alt+Q to search for a command.</p></li>
    <li><p>Add a table or a picture from the Insert tab.</p></li>
  </ul>
  <blockquote><p>A click on the ribbon never takes the selection away from your document.</p></blockquote>
  <p></p>`;

/** Indent and line spacing, which belong to a whole paragraph. */
const ParagraphFormat = Extension.create({
  name: 'paragraphFormat',
  addGlobalAttributes: () => [
    {
      types: TEXT_BLOCKS,
      attributes: {
        indent: {
          default: 0,
          parseHTML: ({ style }) =>
            Math.max(0, Math.round(parseFloat(style.marginInlineStart) / INDENT_PIXELS)) || 0,
          renderHTML: ({ indent }) =>
            indent ? { style: `margin-inline-start: ${indent * INDENT_PIXELS}px` } : {},
        },
        lineSpacing: {
          default: null,
          parseHTML: ({ style }) => Number(style.lineHeight) || null,
          renderHTML: ({ lineSpacing }) => (lineSpacing ? { style: `line-height: ${lineSpacing}` } : {}),
        },
      },
    },
  ],
});

export function createEditor(element: HTMLElement): Editor {
  return new Editor({
    element,
    content: WELCOME,
    editorProps: { attributes: { role: 'textbox', 'aria-label': 'Document', 'aria-multiline': 'true' } },
    extensions: [
      StarterKit.configure({ link: { openOnClick: false } }),
      TextStyleKit.configure({ lineHeight: false }),
      TextAlign.configure({ types: TEXT_BLOCKS }),
      Subscript.extend({ excludes: 'superscript' }),
      Superscript.extend({ excludes: 'subscript' }),
      Image.configure({ allowBase64: true }),
      TableKit,
      ParagraphFormat,
    ],
  });
}

/** An attribute of the paragraph or heading at the caret. */
export function blockAttribute(editor: Editor, name: string): unknown {
  return editor.state.selection.$from.parent.attrs[name];
}

export function countWords(editor: Editor): number {
  return editor.getText().match(/\S+/g)?.length ?? 0;
}
