import type { UICommandHandler } from 'ui-ribbon';
import { action, edit, type App, type Handlers } from '../handlers.js';

/** The mini toolbar opens this far above the pointer, clear of the selection. */
const TOOLBAR_RISE = 84;

/** What depends on where the caret is: popups, and the Picture and Table tabs. */
export function contextCommands({ editor, framework, shell }: App): Handlers {
  const { dom } = editor.view;

  function showMenu(x: number, y: number): void {
    framework.getView(editor.isActive('table') ? 'mapTable' : 'mapText').showAtLocation(x, y);
  }

  dom.addEventListener('contextmenu', (event) => {
    // With Shift, the browser's own menu and its spelling suggestions stay within reach.
    if (!editor.isEditable || event.shiftKey) return;
    event.preventDefault();
    showMenu(event.clientX, event.clientY);
  });
  dom.addEventListener('keydown', (event) => {
    if (event.key !== 'ContextMenu' && !(event.key === 'F10' && event.shiftKey)) return;
    event.preventDefault();
    const { left, bottom } = editor.view.coordsAtPos(editor.state.selection.head);
    showMenu(left, bottom);
  });
  dom.addEventListener('mouseup', ({ button, clientX, clientY }) => {
    if (button === 0 && editor.isEditable && String(getSelection()).trim()) {
      framework.getView('mapSelection').showAtLocation(clientX, clientY - TOOLBAR_RISE);
    }
  });

  const tabsFor = (node: string): UICommandHandler => ({
    updateProperty: (_command, key) =>
      key === 'ContextAvailable' ? (editor.isActive(node) ? 'available' : 'notAvailable') : undefined,
  });

  const pictureWidth = (width: number | null): UICommandHandler =>
    edit(
      editor,
      (chain) =>
        chain
          .updateAttributes('image', { width, height: null })
          .setNodeSelection(editor.state.selection.from),
      {
        isOn: () => (Number(editor.getAttributes('image').width) || null) === width,
      },
    );

  async function describePicture(): Promise<void> {
    const value = String(editor.getAttributes('image').alt ?? '');
    const alt = await shell.ask({
      title: 'Alternative text',
      text: 'Describe the picture for people who cannot see it.',
      value,
    });
    if (alt !== undefined) editor.chain().focus().updateAttributes('image', { alt }).run();
  }

  return {
    toolsTable: tabsFor('table'),
    cmdRowAbove: edit(editor, (chain) => chain.addRowBefore()),
    cmdRowBelow: edit(editor, (chain) => chain.addRowAfter()),
    cmdColumnBefore: edit(editor, (chain) => chain.addColumnBefore()),
    cmdColumnAfter: edit(editor, (chain) => chain.addColumnAfter()),
    cmdDeleteRow: edit(editor, (chain) => chain.deleteRow()),
    cmdDeleteColumn: edit(editor, (chain) => chain.deleteColumn()),
    cmdDeleteTable: edit(editor, (chain) => chain.deleteTable()),
    cmdMergeCells: edit(editor, (chain) => chain.mergeCells()),
    cmdSplitCell: edit(editor, (chain) => chain.splitCell()),

    toolsPicture: tabsFor('image'),
    cmdPictureSmall: pictureWidth(160),
    cmdPictureMedium: pictureWidth(360),
    cmdPictureOriginal: pictureWidth(null),
    cmdAltText: action(describePicture),
    cmdDeletePicture: edit(editor, (chain) => chain.deleteSelection()),
  };
}
