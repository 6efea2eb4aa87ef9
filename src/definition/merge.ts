import { forEachPart, namesOf, partFieldsOf, partsIn } from './parts.js';
import type { CommandDefinition, RibbonDefinition, TabDefinition } from './ribbon.js';
import type { Part } from './schema/rule.js';

/** The fields whose parts can receive content by name. */
const HOLDER_FIELDS = new Set(['tabs', 'contextualTabs', 'groups', 'contextMenus', 'miniToolbars']);
const MENU_TYPES = /^(?:dropDownButton|splitButton|menuGroup)$|Gallery$/;
const WRAPPER_TYPES = /^(?:row|controlGroup|menuGroup)$/;

const isWrapper = (part: Part): boolean => WRAPPER_TYPES.test(String(part.type));
const contentOf = (wrapper: Part): Part[] => (wrapper.controls ?? wrapper.items ?? []) as Part[];

/** Whether a part may stand beside its sibling inside the owner's wrapper. If not, it goes beside the wrapper. */
function fitsInside(part: Part, wrapper: Part, owner: Part): boolean {
  // A template is matched to the group's own controls, so those must stay as they are.
  if (owner.sizeDefinition !== undefined || isWrapper(part)) return false;
  return part.type !== 'separator' || wrapper.type === 'menuGroup';
}

class Merger {
  /** The parts that were there before, with their owners. */
  readonly #receivers = new Map<string, [part: Part, owner: Part][]>();
  readonly #namesById = new Map<unknown, string>();

  constructor(ribbon: Part, commands: CommandDefinition[]) {
    for (const { id, name } of commands)
      if (id !== undefined && name !== undefined && !this.#namesById.has(id)) this.#namesById.set(id, name);
    forEachPart(ribbon, (part, field, owner) => {
      for (const key of this.#receiverKeys(part, field))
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
    const anchor = this.#nameOf(part.before ?? part.after);
    const indexIn = (list: Part[]): number =>
      anchor === undefined
        ? -1
        : list.findIndex((each) => this.#isNamed(each, anchor) || this.#holds(each, anchor));

    let list = siblings;
    const found = siblings[indexIn(siblings)];
    if (found && !this.#isNamed(found, anchor) && fitsInside(part, found, owner)) list = contentOf(found);
    let at = found ? indexIn(list) + Number(!isBefore) : list.length;
    // Several that go after one sibling keep their order.
    while (!isBefore && at < list.length && this.#nameOf(list[at]!.after) === anchor) at++;
    list.splice(at, 0, part);
    if (field === 'controls' && list === siblings) part.isContributed = true;
  }

  /** One source may refer to a command by its id, and another by its name. */
  #nameOf(key: unknown): unknown {
    return this.#namesById.get(key) ?? key;
  }

  #isNamed(part: Part, name: unknown): boolean {
    return namesOf(part).some((key) => this.#nameOf(key) === name);
  }

  /** Whether it is a row, control group or menu group with a part of that name inside. */
  #holds(part: Part, name: unknown): boolean {
    return (
      isWrapper(part) && contentOf(part).some((each) => this.#isNamed(each, name) || this.#holds(each, name))
    );
  }

  /** The keys under which a tab, group or menu receives content. Any other part has none. */
  #receiverKeys(part: Part, field: string): string[] {
    const isMenu = field !== 'defaults' && MENU_TYPES.test(String(part.type));
    if (!isMenu && !HOLDER_FIELDS.has(field)) return [];
    return namesOf(part).map((key) => `${isMenu ? 'menu' : field} ${this.#nameOf(key)}`);
  }

  /** Gives a part's content, or some of it, to those of the same name. Returns true if nothing of it is left to add. */
  #handOver(part: Part, field: string, owner?: Part): boolean {
    if (this.#receivers.size === 0) return false;
    const candidates = this.#receiverKeys(part, field).flatMap((key) => this.#receivers.get(key) ?? []);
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
  // Of two commands or templates with one name, the first is used.
  if (addition.commands) ribbon.commands = [...(ribbon.commands ?? []), ...addition.commands];
  if (addition.sizeDefinitions)
    ribbon.sizeDefinitions = [...(ribbon.sizeDefinitions ?? []), ...addition.sizeDefinitions];
  if (addition.groupSpacing) ribbon.groupSpacing ??= addition.groupSpacing;
  new Merger(ribbon as Part, ribbon.commands ?? []).receive(ribbon as Part, addition as Part);
}
