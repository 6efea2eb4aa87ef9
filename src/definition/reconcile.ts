import { matchParts } from './match-parts.js';
import { PART_FIELDS, partsIn } from './parts.js';
import type { RibbonDefinition } from './ribbon.js';
import { isSameValue } from './same-value.js';
import type { Part } from './schema/rule.js';

/**
 * Changes `current` until it equals `next`, which is used up. A part that both have stays the same object, and so
 * keeps whatever was made for it. Returns the parts that have changed, or hold one that has, outermost first.
 */
export function reconcile(current: RibbonDefinition, next: RibbonDefinition): Set<object> {
  const matches = matchParts(current, next);
  const changed = new Set<Part>();

  /** The old value if nothing in it has changed, so that a list which is a new object has news in it. */
  const mergeField = (field: string, part: Part, old: Part): unknown => {
    // Commands are compared one by one later, by those that have been needed.
    if (field === 'commands') return part[field];
    if (!PART_FIELDS.has(field)) return isSameValue(part[field], old[field]) ? old[field] : part[field];
    const oldParts = partsIn(old, field);
    const parts = partsIn(part, field).map(merge);
    if (parts.some((each) => changed.has(each))) changed.add(old);
    if (!Array.isArray(part[field])) return parts[0];
    const isSame =
      field in old &&
      parts.length === oldParts.length &&
      parts.every((each, at) => each === oldParts[at] && !changed.has(each));
    return isSame ? old[field] : parts;
  };

  const merge = (part: Part): Part => {
    const kept = matches.get(part) ?? part;
    for (const field in kept) {
      if (field in part) continue;
      delete kept[field];
      changed.add(kept);
    }
    for (const field in part) {
      const value = mergeField(field, part, kept);
      if (value === kept[field]) continue;
      kept[field] = value;
      if (field !== 'commands') changed.add(kept);
    }
    return kept;
  };

  merge(next as Part);
  return new Set([...changed].reverse());
}
