import type { UICommandHandler } from 'ui-ribbon';
import { edit, type App, type Handlers } from '../handlers.js';

export function fontCommands({ editor }: App): Handlers {
  const mark = (name: string): UICommandHandler =>
    edit(editor, (chain) => chain.toggleMark(name), { isOn: () => editor.isActive(name) });

  return {
    cmdBold: mark('bold'),
    cmdItalic: mark('italic'),
    cmdUnderline: mark('underline'),
    cmdStrikethrough: mark('strike'),
    cmdSubscript: mark('subscript'),
    cmdSuperscript: mark('superscript'),
    cmdClearFormatting: edit(editor, (chain) => chain.unsetAllMarks()),
  };
}
