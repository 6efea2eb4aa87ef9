import { forEachPart, namesOf, partFieldsOf, partsIn } from './parts.js';
import type { RibbonDefinition, TabDefinition } from './ribbon.js';
import type { Part } from './schema/rule.js';

/** The fields whose parts can receive content by name. */
const HOLDER_FIELDS = new Set(['tabs', 'contextualTabs', 'groups', 'contextMenus', 'miniToolbars']);
const MENU_TYPES = /^(?:dropDownButton|splitButton|menuGroup)$|Gallery$/;

/** The keys under which a tab, group or menu receives content. Any other part has none. */
function receiverKeys(part: Part, field: string): string[] {
  const isMenu = field !== 'defaults' && MENU_TYPES.test(String(part.type));
  if (!isMenu && !HOLDER_FIELDS.has(field)) return [];
  return namesOf(part).map((name) => `${isMenu ? 'menu' : field} ${name}`);
}

/** The list that holds a named sibling, and its place there. Rows and menu groups are looked into. */
function findSibling(list: Part[], name: unknown): [list: Part[], at: number] | undefined {
  const at = list.findIndex((part) => namesOf(part).includes(name));
  if (at >= 0) return [list, at];
  for (const part of list) {
    const isWrapper = part.type === 'row' || part.type === 'controlGroup' || part.type === 'menuGroup';
    const found = isWrapper && findSibling((part.controls ?? part.items ?? []) as Part[], name);
    if (found) return found;
  }
  return undefined;
}

class Merger {
  readonly added = new Set<Part>();
  /** The parts that were there before, with their owners. */
  readonly #receivers = new Map<string, [part: Part, owner: Part][]>();

  constructor(ribbon: Part) {
    forEachPart(ribbon, (part, field, owner) => {
      for (const key of receiverKeys(part, field))
        this.#receivers.set(key, [...(this.#receivers.get(key) ?? []), [part, owner]]);
    });
  }

  /** Gives `target` the content of `source`. What `target` says about itself stays. */
  receive(target: Part, source: Part): void {
    if (source.launcher !== undefined) target.launcher ??= source.launcher;
    if (source.scalingPolicy) addScaling(target, source);
    for (const field of partFieldsOf(source)) {
      const content = source[field] as Part | Part[];
      if (Array.isArray(content)) for (const part of content) this.#place(part, field, target);
      else if (target[field]) this.receive(target[field] as Part, content);
      else if (field !== 'buttonItem') target[field] = content;
    }
  }

  #place(part: Part, field: string, owner: Part): void {
    if (this.#handOver(part, field, owner)) return;
    const siblings = (owner[field] ??= []) as Part[];
    const isBefore = part.before !== undefined;
    const anchor = part.before ?? part.after;
    const found = anchor === undefined ? undefined : findSibling(siblings, anchor);
    const list = found && (found[0] === siblings || part.type !== 'menuGroup') ? found[0] : siblings;
    let at = found?.[0] === list ? found[1] + Number(!isBefore) : list.length;
    // Several that go after one sibling keep their order.
    while (!isBefore && list[at]?.after === anchor && this.added.has(list[at]!)) at++;
    list.splice(at, 0, part);
    this.added.add(part);
    if (field === 'controls' && list === siblings) part.isContributed = true;
  }

  /** Gives a part's content, or some of it, to those of the same name. Returns true if nothing of it is left to add. */
  #handOver(part: Part, field: string, owner?: Part): boolean {
    if (this.#receivers.size === 0) return false;
    const candidates = receiverKeys(part, field).flatMap((key) => this.#receivers.get(key) ?? []);
    const [receiver] = candidates.find(([, itsOwner]) => itsOwner === owner) ?? candidates[0] ?? [];
    if (receiver) this.receive(receiver, part);
    if (receiver) return true;

    // A tab or group that only led to a receiver is not wanted for itself.
    let [before, after] = [0, 0];
    for (const inner of partFieldsOf(part)) {
      const children = partsIn(part, inner);
      const kept = children.filter((child) => !this.#handOver(child, inner));
      if (Array.isArray(part[inner])) part[inner] = kept;
      before += children.length;
      after += kept.length;
    }
    return before > 0 && after === 0;
  }
}

function addScaling(target: TabDefinition, { scalingPolicy: added }: TabDefinition): void {
  const own = target.scalingPolicy;
  target.scalingPolicy = {
    idealSizes: [...(own?.idealSizes ?? []), ...(added?.idealSizes ?? [])],
    steps: [...(own?.steps ?? []), ...(added?.steps ?? [])],
  };
}

/**
 * Adds one definition to another, and uses it up. A tab, group or menu whose name the ribbon has receives the
 * addition's content. Anything else is appended, or goes `before` or `after` a named sibling.
 */
export function mergeInto(ribbon: RibbonDefinition, addition: RibbonDefinition): void {
  new Merger(ribbon as Part).receive(ribbon as Part, addition as Part);
  // Of two commands or templates with one name, the first is used.
  if (addition.commands) ribbon.commands = [...(ribbon.commands ?? []), ...addition.commands];
  if (addition.sizeDefinitions)
    ribbon.sizeDefinitions = [...(ribbon.sizeDefinitions ?? []), ...addition.sizeDefinitions];
  if (addition.groupSpacing) ribbon.groupSpacing ??= addition.groupSpacing;
}
