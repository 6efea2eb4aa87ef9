// How the tags and attributes of controls become the types and fields of a definition.
import type { ControlType, GalleryDefinition } from '../definition/controls.js';
import type { Part } from '../definition/schema/rule.js';
import type { RibbonProperties, RibbonTag } from './types.js';

export const CONTROL_TYPES = {
  'ribbon-button': 'button',
  'ribbon-toggle-button': 'toggleButton',
  'ribbon-check-box': 'checkBox',
  'ribbon-drop-down-button': 'dropDownButton',
  'ribbon-split-button': 'splitButton',
  'ribbon-combo-box': 'comboBox',
  'ribbon-gallery': 'dropDownGallery',
  'ribbon-text-box': 'textBox',
  'ribbon-spinner': 'spinner',
  'ribbon-color-picker': 'dropDownColorPicker',
  'ribbon-font-control': 'fontControl',
  'ribbon-slot': 'slot',
} satisfies Partial<Record<RibbonTag, ControlType>>;

const GALLERY_TYPES = {
  'drop-down': 'dropDownGallery',
  split: 'splitButtonGallery',
  inline: 'inRibbonGallery',
} as const;

export function withoutUndefined<Whole extends object>(whole: Whole): Whole {
  for (const key in whole) if (whole[key] === undefined) delete whole[key];
  return whole;
}

/** Most attributes are the definition's fields of the same name. This turns the others into fields. */
export function adapt(control: Part, tag: RibbonTag): void {
  const take = <Tag extends RibbonTag>(
    ...names: (keyof RibbonProperties<Tag> & string)[]
  ): RibbonProperties<Tag> => {
    const taken = Object.fromEntries(names.map((name) => [name, control[name]]));
    for (const name of names) delete control[name];
    return taken as RibbonProperties<Tag>;
  };
  if (tag === 'ribbon-slot') control.name = control.command;
  // These are the command's values, which its binding gives.
  if (tag === 'ribbon-spinner') take<typeof tag>('min', 'max', 'step', 'unit');
  if (tag === 'ribbon-combo-box') control.isEditable = Boolean(take<typeof tag>('editable').editable);
  if (tag === 'ribbon-split-button') {
    // Declared by name, its command becomes that of its button half.
    Object.assign(control, { name: control.command, isToggle: take<typeof tag>('toggle').toggle });
    delete control.command;
  }
  if (tag === 'ribbon-gallery')
    Object.assign(control, galleryFields(take<typeof tag>('kind', 'columns', 'rows')));
}

function galleryFields({
  kind = 'drop-down',
  columns,
  rows,
}: RibbonProperties<'ribbon-gallery'>): Partial<GalleryDefinition> {
  const type = GALLERY_TYPES[kind];
  if (type === 'inRibbonGallery') return withoutUndefined({ type, maxColumns: columns, maxRows: rows });
  const menuLayout: GalleryDefinition['menuLayout'] =
    (columns ?? 1) > 1
      ? { type: 'flowMenuLayout', columns, rows, gripper: 'none' }
      : { type: 'verticalMenuLayout', rows, gripper: 'none' };
  return { type, menuLayout };
}
