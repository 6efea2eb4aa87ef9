// The tabs, groups, controls and menus of a definition as one tree, for code that treats them all alike.
import type { Part } from './schema/rule.js';

/** The fields that hold parts. All others hold plain values. */
export const PART_FIELDS: ReadonlySet<string> = new Set([
  'applicationMenu',
  'recentItems',
  'quickAccessToolbar',
  'defaults',
  'helpButton',
  'contextualTabs',
  'tabs',
  'groups',
  'controls',
  'buttonItem',
  'items',
  'miniToolbars',
  'contextMenus',
  'contextMaps',
]);

/** The parts in one field, whether it holds a list, one or none. */
export function partsIn(owner: Part | undefined, field: string): Part[] {
  const value = owner?.[field] as Part | Part[] | undefined;
  return Array.isArray(value) ? value : value ? [value] : [];
}

export function partFieldsOf(part: Part): string[] {
  return Object.keys(part).filter((field) => PART_FIELDS.has(field));
}

/** Visits each part below `owner`, before those inside it. */
export function forEachPart(owner: Part, visit: (part: Part, field: string, owner: Part) => void): void {
  for (const field of partFieldsOf(owner)) {
    for (const part of partsIn(owner, field)) {
      visit(part, field, owner);
      forEachPart(part, visit);
    }
  }
}
