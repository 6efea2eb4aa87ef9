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

/** What a part can be referred to by. A split button is known by its button half too. */
export function namesOf({ command, name, buttonItem }: Part): unknown[] {
  return [command, name, (buttonItem as Part | undefined)?.command].filter((each) => each !== undefined);
}

/** A copy whose parts can be changed. Plain values are shared, because they are only ever replaced. */
export function cloneParts<Whole extends object>(whole: Whole): Whole {
  const copy = { ...whole } as Part;
  for (const field in copy) {
    const content = copy[field] as Part | Part[] | undefined;
    if (content && PART_FIELDS.has(field))
      copy[field] = Array.isArray(content) ? content.map(cloneParts) : cloneParts(content);
  }
  return copy as Whole;
}
