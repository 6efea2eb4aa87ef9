// The schema as it applies to definitions: without wrapper elements, and with any control allowed wherever one is.
import { CONTROL_TYPES, isControlType } from '../control-kinds.js';
import { INLINE_FIELDS } from '../inline-commands.js';
import { MODES } from './controls.js';
import { ROOT_RULE, RULES, type ElementRule } from './index.js';
import type { ValueType } from './values.js';

/** What one field may hold: a value, parts, or either. */
export interface FieldShape {
  name: string;
  value?: ValueType;
  /** The shape of a part, by its `type`. Parts that have no `type` are under undefined. */
  parts?: Map<string | undefined, Shape>;
  isList?: boolean;
  isRequired?: boolean;
  isExtra?: boolean;
  /** It belongs to a command that is declared where it is used. */
  isInline?: boolean;
}

/** The fields that one kind of object in a definition may have. */
export type Shape = Map<string, FieldShape>;

const shapes = new Map<ElementRule | string, Shape>();

/** Markup has a rule for each place in which a control or menu group may stand. A definition has their sum. */
function shapeOf(rule: ElementRule): Shape {
  const { type = '' } = rule;
  return type === 'menuGroup' || isControlType(type) ? shapeOfType(type) : build(rule, [rule]);
}

function shapeOfType(type: string): Shape {
  const rules = [...RULES.values()].filter((rule) => rule.type === type);
  const shape = build(type, rules);
  if (type !== 'menuGroup') shape.set('modes', { name: 'modes', value: MODES.ApplicationModes.type });
  return shape;
}

function build(key: ElementRule | string, rules: ElementRule[]): Shape {
  let shape = shapes.get(key);
  if (!shape) {
    // Kept before it is filled, because menus hold menus.
    shapes.set(key, (shape = new Map()));
    for (const rule of rules) addFields(shape, rule);
    if (shape.has('command')) addInlineCommand(shape);
  }
  return shape;
}

function addInlineCommand(shape: Shape): void {
  for (const [name, field] of shapeOf(RULES.get('Command')!))
    if ((name === 'name' || INLINE_FIELDS.has(name)) && !shape.has(name))
      shape.set(name, { ...field, isInline: true });
}

function addFields(shape: Shape, rule: ElementRule): void {
  const fieldNamed = (name: string): FieldShape => {
    if (!shape.has(name)) shape.set(name, { name });
    return shape.get(name)!;
  };
  for (const { field, type, required, isExtra } of rule.fields.values())
    Object.assign(fieldNamed(field), { value: type, isRequired: required, isExtra });

  for (const { rule: child, slot } of rule.children.values()) {
    if (!slot.field) {
      addFields(shape, child);
      continue;
    }
    const field = fieldNamed(slot.field);
    const parts = (field.parts ??= new Map());
    field.isList = slot.max > 1;
    if (parts.has(child.type)) continue;
    parts.set(child.type, shapeOf(child));
    // An image set may be one path, and a menu may hold controls outside any menu group.
    if (child.element === 'Image') field.value = child.text!.type;
    if (child.type === 'menuGroup') parts.set('separator', shapeOf(RULES.get('web:Separator')!));
    if (child.type === 'menuGroup' || isControlType(child.type))
      for (const type of CONTROL_TYPES) if (!parts.has(type)) parts.set(type, shapeOfType(type));
  }
}

export function rootShape(): Shape {
  return shapeOf(ROOT_RULE);
}
