import { COMMAND_RULES } from './commands.js';
import { CONTROL_RULES } from './controls.js';
import { elementOf, type Field, type Rule, type Slot } from './rule.js';
import { VIEW_RULES } from './views.js';

/** A rule with the look-ups that reading and writing need. */
export interface ElementRule extends Rule {
  element: string;
  slots: Slot[];
  fields: Map<string, Field>;
  /** By element name. */
  children: Map<string, { rule: ElementRule; slot: Slot; position: number }>;
}

function link(rules: Record<string, Rule>): Map<string, ElementRule> {
  const linked = new Map<string, ElementRule>();
  for (const [name, rule] of Object.entries(rules)) {
    const fields = new Map(Object.entries(rule.attributes ?? {}));
    linked.set(name, {
      ...rule,
      element: elementOf(name),
      slots: rule.slots ?? [],
      fields,
      children: new Map(),
    });
  }
  for (const { slots, children } of linked.values()) {
    slots.forEach((slot, position) => {
      for (const name of slot.rules)
        children.set(elementOf(name), {
          rule: linked.get(name) ?? linked.get(elementOf(name))!,
          slot,
          position,
        });
    });
  }
  return linked;
}

/** The whole schema of the Windows ribbon, with our extensions. */
export const RULES: ReadonlyMap<string, ElementRule> = link({
  ...VIEW_RULES,
  ...COMMAND_RULES,
  ...CONTROL_RULES,
});

export const ELEMENT_NAMES: ReadonlySet<string> = new Set([...RULES.keys()].map(elementOf));

export const ROOT_RULE = RULES.get('Application')!;
