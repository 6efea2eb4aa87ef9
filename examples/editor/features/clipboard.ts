import { action, edit, type App, type Handlers } from '../handlers.js';

const MODIFIER = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';

export function clipboardCommands({ editor, framework, shell }: App): Handlers {
  // The browser's own keys need no leave to use the clipboard, so these are no `web:Shortcut`, and are only named.
  for (const [label, key] of Object.entries({ Cut: 'X', Copy: 'C', Paste: 'V' }))
    framework.setUICommandProperty(`cmd${label}`, 'TooltipTitle', `${label} (${MODIFIER}${key})`);

  const editable = { isEnabled: () => editor.isEditable };
  const hasSelection = { isEnabled: () => editor.isEditable && !editor.state.selection.empty };

  /** Unlike the Clipboard API, this lets the editor write the selection in all its formats. */
  function send(command: 'cut' | 'copy'): void {
    editor.view.focus();
    document.execCommand(command);
  }

  async function paste(keepsFormatting: boolean): Promise<void> {
    editor.view.focus();
    try {
      const items = keepsFormatting ? await navigator.clipboard.read() : [];
      const html = await items.find(({ types }) => types.includes('text/html'))?.getType('text/html');
      if (html) editor.view.pasteHTML(await html.text());
      else editor.view.pasteText(await navigator.clipboard.readText());
    } catch {
      shell.say('The browser did not let the page read the clipboard. Paste with the keyboard instead.');
    }
  }

  return {
    cmdUndo: edit(editor, (chain) => chain.undo()),
    cmdRedo: edit(editor, (chain) => chain.redo()),
    cmdCut: action(() => send('cut'), hasSelection),
    cmdCopy: action(() => send('copy'), hasSelection),
    cmdPaste: action(() => paste(true), editable),
    cmdPasteText: action(() => paste(false), editable),
    cmdSelectAll: edit(editor, (chain) => chain.selectAll()),
  };
}
