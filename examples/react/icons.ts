/** The examples' server has the files of `@fluentui/svg-icons` at its root. */
const fluent = (name: string, size = 20): string => `/${name}_${size}_regular.svg`;

export const icons = {
  add: fluent('add_circle', 32),
  broom: fluent('broom'),
  calendar: fluent('calendar_ltr'),
  copy: fluent('copy'),
  done: fluent('checkmark_circle', 32),
  flag: fluent('flag', 32),
  hide: fluent('eye_off'),
  json: fluent('braces', 32),
  person: fluent('person'),
  print: fluent('print', 32),
  redo: fluent('arrow_redo'),
  remove: fluent('delete'),
  search: fluent('search'),
  selectAll: fluent('select_all_on'),
  selectNone: fluent('select_all_off'),
  sort: fluent('arrow_sort'),
  table: fluent('table', 32),
  text: fluent('text_font'),
  textSize: fluent('text_font_size'),
  time: fluent('clock', 32),
  undo: fluent('arrow_undo'),
};
