import { registerIconLibrary } from 'ui-ribbon';

const files = import.meta.glob<string>(
  '../../node_modules/@fluentui/svg-icons/icons/{arrow_redo,arrow_undo,calendar,circle,clipboard_letter,clipboard_paste,color_fill,copy,cut,delete,document_add,document_pdf,document_text,folder_open,grid,heart,hexagon,highlight,image,link,mail,paint_brush,print,save,search,select_all_on,shapes,square,star,table,table_stack_above,table_stack_below,text_align_center,text_align_left,text_align_right,text_bold,text_bullet_list_ltr,text_color,text_effects,text_italic,text_number_list_ltr,text_underline,triangle,zoom_in,zoom_out}_20_regular.svg',
  { eager: true, query: '?raw', import: 'default' },
);

/** The SVG text of each icon that a story may name as `fluent:name`. */
export const ICONS: Record<string, string> = Object.fromEntries(
  Object.entries(files).map(([path, svg]) => [
    /(\w+)_20_regular/.exec(path)![1],
    svg.replace(/ (?:xmlns|width|height)="[^"]*"/g, '').trim(),
  ]),
);

registerIconLibrary('fluent', (name) => {
  if (!Object.hasOwn(ICONS, name))
    throw new Error(`These stories have only: ${Object.keys(ICONS).join(', ')}.`);
  return ICONS[name]!;
});
