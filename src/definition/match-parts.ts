import type { SplitButtonDefinition } from './controls.js';
import { forEachPart, partFieldsOf, partsIn } from './parts.js';
import type { RibbonDefinition } from './ribbon.js';
import type { Part } from './schema/rule.js';
import { buttonItemOf } from './walk.js';

/** A ribbon has at most one of each, so it is the same one whatever its command. */
const SINGLE_FIELDS = new Set(['applicationMenu', 'recentItems', 'quickAccessToolbar', 'helpButton']);

/** What a part is known by, or undefined for one that has only its place. */
type KeyOf = (part: Part, field: string) => string | undefined;

function keysIn({ commands = [] }: RibbonDefinition): KeyOf {
  // An id may belong to another command in each definition.
  const nameOfId = (id: number): unknown => commands.find((command) => command.id === id)?.name;
  const names = new Map<number, unknown>();
  return (part, field) => {
    if (SINGLE_FIELDS.has(field)) return field;
    const { type = field, command, name } = part;
    if (typeof command === 'number') {
      if (!names.has(command)) names.set(command, nameOfId(command));
      return `${type}\n${names.get(command) ?? `\n${command}`}\n${name}`;
    }
    if (command !== undefined || name !== undefined) return `${type}\n${command}\n${name}`;
    const item = type === 'splitButton' && buttonItemOf(part as unknown as SplitButtonDefinition)?.command;
    return item ? `split\n${item}` : undefined;
  };
}

function addTo<Key>(lists: Map<Key, Part[]>, key: Key, part: Part): void {
  if (!lists.get(key)?.push(part)) lists.set(key, [part]);
}

/** Pairs the parts of a new definition with those of the old one. */
class Matcher {
  readonly matches = new Map<Part, Part>();
  readonly #taken = new Set<Part>();
  /** Named parts of the new definition that their old owner did not have. They may have moved. */
  readonly #strays: [part: Part, key: string][] = [];
  readonly #oldKeyOf: KeyOf;
  readonly #newKeyOf: KeyOf;

  constructor(old: RibbonDefinition, next: RibbonDefinition) {
    this.#oldKeyOf = keysIn(old);
    this.#newKeyOf = keysIn(next);
    this.#pair(next as Part, old as Part);
    if (this.#strays.length > 0) this.#matchStrays(old as Part);
  }

  /** `old` is undefined for a part that is new, whose children may still be old ones. */
  #pair(part: Part, old: Part | undefined): void {
    if (old) {
      this.matches.set(part, old);
      this.#taken.add(old);
    }
    for (const field of partFieldsOf(part))
      this.#matchSiblings(partsIn(part, field), partsIn(old, field), field);
  }

  #matchSiblings(parts: Part[], oldParts: Part[], field: string): void {
    if (this.#isSameOrder(parts, oldParts))
      return parts.forEach((part, at) => this.#pair(part, oldParts[at]));
    const named = new Map<string | undefined, Part[]>();
    for (const old of oldParts) addTo(named, this.#oldKeyOf(old, field), old);
    const unnamed: Part[] = [];
    for (const part of parts) {
      const key = this.#newKeyOf(part, field);
      const old = key === undefined ? undefined : this.#takeFrom(named.get(key));
      if (key === undefined) unnamed.push(part);
      else if (old) this.#pair(part, old);
      else this.#strays.push([part, key]);
    }
    if (unnamed.length === 0) return;

    // Where only named siblings came or went, the unnamed ones keep their order rather than their positions.
    const oldUnnamed = new Set(named.get(undefined));
    const isOrderKept = oldUnnamed.size === unnamed.length;
    const positions = new Map(parts.map((part, at) => [part, at]));
    const candidates = isOrderKept ? [...oldUnnamed] : unnamed.map((part) => oldParts[positions.get(part)!]);
    unnamed.forEach((part, nth) => {
      const old = candidates[nth];
      this.#pair(part, old && oldUnnamed.has(old) && old.type === part.type ? old : undefined);
    });
  }

  /** Most lists come back as they were, and need no keys. */
  #isSameOrder(parts: Part[], oldParts: Part[]): boolean {
    return (
      parts.length === oldParts.length &&
      parts.every(({ type, command, name }, at) => {
        const old = oldParts[at]!;
        const isSame = type === old.type && command === old.command && name === old.name;
        return isSame && typeof command === 'string' && !this.#taken.has(old);
      })
    );
  }

  #matchStrays(root: Part): void {
    const unmatched = new Map<string | undefined, Part[]>();
    forEachPart(
      root,
      (old, field) => this.#taken.has(old) || addTo(unmatched, this.#oldKeyOf(old, field), old),
    );
    // Pairing a stray may add its children to the list.
    for (const [part, key] of this.#strays) this.#pair(part, this.#takeFrom(unmatched.get(key)));
  }

  #takeFrom(candidates: Part[] = []): Part | undefined {
    let old = candidates.shift();
    while (old && this.#taken.has(old)) old = candidates.shift();
    return old;
  }
}

/**
 * For each part of `next`, the part of `old` that it continues: the one of the same type and name, first among its
 * own siblings and then anywhere, or, if it has no name, the one in the same place.
 */
export function matchParts(old: RibbonDefinition, next: RibbonDefinition): Map<Part, Part> {
  return new Matcher(old, next).matches;
}
