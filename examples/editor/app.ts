import type { Editor } from '@tiptap/core';
import { ALL_COMMANDS, UIFramework } from 'ui-ribbon';
import { registerAccentIcons } from './accent-icons.js';
import { createEditor } from './document.js';
import { clipboardCommands } from './features/clipboard.js';
import { contextCommands } from './features/context.js';
import { fileCommands } from './features/file.js';
import { findCommands } from './features/find.js';
import { fontCommands } from './features/font.js';
import { formatPainter } from './features/format-painter.js';
import { infoPage } from './features/info.js';
import { insertCommands } from './features/insert.js';
import { paragraphCommands } from './features/paragraph.js';
import { printCommands } from './features/print.js';
import { styleCommands } from './features/styles.js';
import { tablePicker } from './features/table-picker.js';
import { viewCommands } from './features/view.js';
import type { Feature, Handlers } from './handlers.js';
import { LivePreview } from './live-preview.js';
import { Shell } from './shell.js';

const FEATURES: Feature[] = [
  fileCommands,
  infoPage,
  findCommands,
  clipboardCommands,
  formatPainter,
  fontCommands,
  paragraphCommands,
  styleCommands,
  insertCommands,
  tablePicker,
  viewCommands,
  contextCommands,
  printCommands,
];

/** Starts the editor in `root`, which holds the elements of index.html. */
export async function startEditor(root: HTMLElement, iconFolder: string): Promise<Editor> {
  const shell = new Shell(root);
  const editor = createEditor(shell.find('.paper'));
  const framework = new UIFramework();
  const preview = new LivePreview(editor);
  const ribbon = root.querySelector('ui-ribbon')!;
  const running = new AbortController();
  editor.on('destroy', () => running.abort());
  const handlers: Handlers = Object.assign(
    {},
    ...FEATURES.map((feature) =>
      feature({ editor, framework, ribbon, shell, preview, signal: running.signal }),
    ),
  );

  registerAccentIcons(iconFolder);
  framework.initialize(ribbon, { onCreateUICommand: ({ name }) => handlers[name] });
  // The ribbon asks again only for what is on screen, and once however often this is called.
  editor.on('transaction', () => preview.isShowing || framework.invalidateUICommand(ALL_COMMANDS));
  await framework.loadUI(new URL('ribbon.xml', import.meta.url), { baseUrl: iconFolder });
  editor.commands.focus('start');
  return editor;
}
