import { ROOT_RULE, type ElementRule } from '../definition/schema/index.js';
import { bool } from '../definition/schema/values.js';

export interface AttributeInfo {
  name: string;
  /** Completes "must be ...". */
  expected: string;
  choices?: string[];
  isRequired: boolean;
  /** Its value is a command's name or id. */
  namesCommand: boolean;
  accepts(text: string): boolean;
}

/** A place for children. Of all its elements together, there must be from `min` to `max`. */
export interface ChildInfo {
  names: string[];
  min: number;
  max: number;
}

export interface ElementInfo {
  attributes: AttributeInfo[];
  /** Children that are written in this order are always valid. */
  children: ChildInfo[];
}

const COMMAND_FIELDS = ['command', 'customizeCommand', 'group', 'launcher', 'before', 'after'];

const described = new Map<ElementRule, ElementInfo>();

function describe({ fields, slots, children }: ElementRule): ElementInfo {
  return {
    attributes: [...fields].map(([name, { field, type, required = false }]) => ({
      name,
      expected: type.expected,
      choices: type === bool ? ['true', 'false'] : type.choices?.slice(),
      isRequired: required,
      namesCommand: COMMAND_FIELDS.includes(field),
      accepts: (text) => type.read(text) !== undefined,
    })),
    children: slots.map((slot) => ({
      names: [...children].flatMap(([name, place]) => (place.slot === slot ? name : [])),
      min: slot.min,
      max: slot.max,
    })),
  };
}

/**
 * What the schema allows in the element at the end of a path such as `['Application', 'Application.Views']`, or
 * undefined if it allows no such element. Extensions have the prefix `web:`.
 */
export function describeElement([root, ...path]: readonly string[]): ElementInfo | undefined {
  let rule = root === ROOT_RULE.element ? ROOT_RULE : undefined;
  for (const name of path) rule = rule?.children.get(name)?.rule;
  if (rule && !described.has(rule)) described.set(rule, describe(rule));
  return rule && described.get(rule);
}
