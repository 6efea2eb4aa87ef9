import type { CommandDefinition } from 'ui-ribbon';

const icons = import.meta.glob<string>(
  '../../node_modules/@fluentui/svg-icons/icons/{clipboard_paste,clipboard_letter,cut,copy,paint_brush,text_bold,text_italic,text_underline,image,table,link,save,folder_open,document_add,document_text,print,arrow_undo,arrow_redo,zoom_in,zoom_out,color_fill}_24_regular.svg',
  { eager: true, query: '?url', import: 'default' },
);

function command(name: string, label: string, icon?: string, description?: string): CommandDefinition {
  const url = icons[`../../node_modules/@fluentui/svg-icons/icons/${icon}_24_regular.svg`];
  return { name, label, icon: url, labelDescription: description, tooltipDescription: description };
}

/** The commands that all stories draw on. */
export const COMMANDS: CommandDefinition[] = [
  command('home', 'Home'),
  command('insert', 'Insert'),
  command('example', 'Example', 'paint_brush'),
  command('clipboard', 'Clipboard', 'clipboard_paste'),
  command('font', 'Font', 'text_bold'),
  command('objects', 'Objects', 'image'),
  command('zoom', 'Zoom', 'zoom_in'),
  command('help', 'Help', undefined, 'Open the manual.'),
  command('new', '&New', 'document_add'),
  command('open', '&Open', 'folder_open'),
  command('save', '&Save', 'save', 'Keep formatting and pictures.'),
  command('saveText', 'Plain &text', 'document_text', 'Keep the words alone.'),
  command('saveMore', '&Formats'),
  command('print', '&Print', 'print'),
  command('undo', 'Undo', 'arrow_undo'),
  command('redo', 'Redo', 'arrow_redo'),
  command('paste', '&Paste', 'clipboard_paste', 'Insert what is on the clipboard.'),
  command('pasteText', 'Paste &text only', 'clipboard_letter', 'Insert it without its formatting.'),
  command('pasteMore', 'Paste options', 'clipboard_paste', 'Choose how to paste.'),
  command('cut', 'Cu&t', 'cut', 'Move the selection to the clipboard.'),
  command('copy', '&Copy', 'copy', 'Copy the selection to the clipboard.'),
  command('painter', '&Format painter', 'paint_brush'),
  command('bold', '&Bold', 'text_bold'),
  command('italic', '&Italic', 'text_italic'),
  command('underline', '&Underline', 'text_underline'),
  command('picture', 'Picture', 'image'),
  command('table', 'Table', 'table'),
  command('link', 'Link', 'link'),
  command('zoomIn', 'Zoom in', 'zoom_in'),
  command('zoomOut', 'Zoom out', 'zoom_out'),
  command('fill', 'Fill', 'color_fill'),
  command('ruler', '&Ruler'),
  command('gridlines', '&Gridlines'),
];
