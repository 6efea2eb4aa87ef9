import { lowerFirst, type ValueType } from './values.js';

export const RIBBON_NAMESPACE = 'http://schemas.microsoft.com/windows/2009/Ribbon';
export const WEB_NAMESPACE = 'urn:ui-ribbon:web';

/** A part of the definition while it is being read or written. */
export type Part = Record<string, unknown>;

/** A value in the markup, and the field of the definition that holds it. */
export interface Field {
  field: string;
  type: ValueType;
  required?: boolean;
  /** An application's definitions may have a field of their own by this name, so a wrong value is only left out. */
  isExtra?: boolean;
}

/** A place for child elements. */
export interface Slot {
  /** Rule names. One element has a rule for each context in which it differs, as in `MenuGroup@miniToolbar`. */
  rules: string[];
  /** Where the children go. Without it they are wrappers, whose content belongs to this element's part. */
  field?: string;
  min: number;
  max: number;
}

/** What the schema allows in one element, and how that maps onto the definition. */
export interface Rule {
  /** The `type` of the part that the element becomes. */
  type?: string;
  attributes?: Record<string, Field>;
  text?: Field;
  slots?: Slot[];
  /** The slots must be filled in their order. */
  ordered?: boolean;
}

export function elementOf(ruleName: string): string {
  return ruleName.split('@')[0]!;
}

/** An attribute's field is its name in camel case, unless one is given. */
export function attributes(types: Record<string, ValueType | Field>): Record<string, Field> {
  return Object.fromEntries(
    Object.entries(types).map(([name, type]) => [
      name,
      'field' in type ? type : { field: lowerFirst(name), type },
    ]),
  );
}

export const wrapper = (rule: string, min = 0): Slot => ({ rules: [rule], min, max: 1 });
export const one = (field: string, rules: string[], min = 0): Slot => ({ rules, field, min, max: 1 });
export const list = (field: string, rules: string[], min = 0, max = Infinity): Slot => ({
  rules,
  field,
  min,
  max,
});
