import { CONTROL_KINDS, isControlType } from './control-kinds.js';
import type {
  CommandKey,
  CommandUse,
  ControlDefinition,
  ControlType,
  GalleryDefinition,
  RadioBound,
  SplitButtonDefinition,
} from './controls.js';
import { FONT_PART_CONTROLS, FONT_PART_NAMES, type FontPartName } from './font-parts.js';
import { isUnnamed } from './marks.js';
import type { CommandDefinition, RibbonDefinition } from './ribbon.js';
import { isSameValue } from './same-value.js';
import { buttonItemOf, forEachUse, type UseKind } from './walk.js';

/** Decided by the controls that use the command. */
export type CommandType =
  | 'unknown'
  | 'group'
  | 'action'
  | 'anchor'
  | 'context'
  | 'collection'
  | 'commandCollection'
  | 'decimal'
  | 'boolean'
  | 'font'
  | 'recentItems'
  | 'colorAnchor'
  | 'text';

/** The command types of what is not a control. */
const FRAME_TYPES: Record<Exclude<UseKind, ControlType>, CommandType> = {
  applicationMenu: 'anchor',
  recentItems: 'recentItems',
  quickAccessToolbar: 'commandCollection',
  helpButton: 'action',
  tabGroup: 'context',
  tab: 'anchor',
  group: 'group',
  menuGroup: 'group',
  contextMap: 'unknown',
};

export function commandTypeOf(use: CommandUse, kind: UseKind): CommandType {
  if ((use as GalleryDefinition).galleryType === 'commands') return 'commandCollection';
  const type = isControlType(kind) ? CONTROL_KINDS[kind].commandType : FRAME_TYPES[kind];
  if (type) return type;
  const control = use.command === undefined ? 'A control' : `The control of "${use.command}"`;
  throw new TypeError(`${control} has the unknown type "${kind}".`);
}

export interface CommandEntry {
  readonly id: number;
  readonly name: string;
  /** The name is one of ours, which means nothing to a user. */
  readonly isAnonymous: boolean;
  type: CommandType;
  /** Absent for a command that is used but not declared. */
  readonly declaration: CommandDefinition | undefined;
  /** Its first use, and what kind of thing that is. */
  use?: CommandUse;
  kind?: UseKind;
  radioGroup?: string;
  /** For a font command: the control of each of its parts. */
  fontParts?: Record<FontPartName, ControlDefinition>;
  /** For one of those parts. */
  partOf?: { font: CommandEntry; part: FontPartName };
}

const FIRST_ID = 2;

/** A split button often has no command. Named after its button item, it is found again when the markup is reordered. */
function stableName(use: CommandUse): string | undefined {
  const split = use as SplitButtonDefinition;
  const item = split.type === 'splitButton' ? buttonItemOf(split)?.command : undefined;
  return item === undefined ? undefined : `InternalCmd_${item}`;
}

/** Gives each command of a definition its name, id and type. Of two that clash, the first wins. */
export class CommandIndex {
  readonly withShortcuts: CommandEntry[] = [];
  readonly radioGroups = new Map<string, Set<CommandEntry>>();
  readonly #byName = new Map<string, CommandEntry>();
  readonly #byId: (CommandEntry | undefined)[] = [];
  readonly #bySymbol = new Map<string, CommandEntry>();
  readonly #generated = new Map<CommandUse, CommandEntry>();
  readonly #reservedIds = new Set<number>();
  #nextId = FIRST_ID;
  #earlier: CommandIndex | undefined;

  /** With the index of the load before, a command keeps the id and the name that it was given there. */
  constructor(definition: RibbonDefinition, earlier?: CommandIndex) {
    this.#earlier = earlier;
    if (earlier) earlier.#earlier = undefined;
    const { commands = [], quickAccessToolbar } = definition;
    for (const { id } of commands) if (id !== undefined) this.#reservedIds.add(id);
    for (const command of commands) {
      if (command.name !== undefined && this.#byName.has(command.name)) continue;
      const entry = this.#add(command.name ?? command.symbol, command.id, command);
      if (command.symbol && !this.#bySymbol.has(command.symbol)) this.#bySymbol.set(command.symbol, entry);
    }
    forEachUse(definition, (use, kind, parent) =>
      this.#noteUse(use, kind, parent !== undefined && parent === definition.applicationMenu),
    );
    const customize = quickAccessToolbar?.customizeCommand;
    if (customize !== undefined)
      this.#noteUse({ type: 'button', command: customize } as CommandUse, 'button');
    for (const entry of [...this.#byName.values()]) if (entry.type === 'font') this.#addFontParts(entry);
  }

  /** By id, name or symbol. */
  find(key: CommandKey): CommandEntry | undefined {
    return typeof key === 'number' ? this.#byId[key] : (this.#byName.get(key) ?? this.#bySymbol.get(key));
  }

  /** The command that a part shows, if it is a part of this definition. */
  lookUp(use: CommandUse): CommandEntry | undefined {
    const { command } = use;
    if (command === undefined) return this.#generated.get(use);
    return typeof command === 'number' ? this.#byId[command] : this.#byName.get(command);
  }

  /** The command that a part shows. One that is not declared is made. */
  of(use: CommandUse): CommandEntry {
    const { command } = use;
    const found = this.lookUp(use);
    if (found) return found;
    if (typeof command === 'string') return this.#add(command);
    if (typeof command === 'number') return this.#add(undefined, command);
    const entry = this.#add(undefined, undefined, undefined, this.#nameFor(use));
    this.#generated.set(use, entry);
    return entry;
  }

  /** Takes in a control that is not in the definition, such as an item of a command gallery. */
  addControl(control: ControlDefinition): CommandEntry {
    // The same object as before the load keeps its element.
    const earlier = this.#earlier?.lookUp(control)?.use;
    this.#noteUse(earlier && isSameValue(earlier, control) ? earlier : control, control.type);
    return this.of(control);
  }

  #noteUse(use: CommandUse, kind: UseKind, isInApplicationMenu = false): void {
    if (kind === 'menuGroup' && use.command === undefined) return;
    const type = commandTypeOf(use, kind);
    const entry = this.of(use);
    const { radioGroup } = use as RadioBound;
    if (radioGroup) {
      entry.radioGroup ??= radioGroup;
      this.radioGroups.set(
        entry.radioGroup,
        (this.radioGroups.get(entry.radioGroup) ?? new Set()).add(entry),
      );
    }
    // A heading may borrow any command's label, so it does not decide the type.
    if (entry.type === 'unknown' || entry.kind === 'menuGroup') {
      // The application menu has command galleries only.
      entry.type = isInApplicationMenu && type === 'collection' ? 'commandCollection' : type;
      entry.use = use;
      entry.kind = kind;
    }
  }

  /** A part takes its texts and shortcut from a declaration of its name, unless a control uses that name. */
  #addFontParts(font: CommandEntry): void {
    const controls = FONT_PART_NAMES.map((part) => {
      const declared = this.#byName.get(`${font.name}.${part}`);
      const entry = declared && !declared.use ? declared : this.#add(`${font.name}.${part}`);
      this.addControl({ ...FONT_PART_CONTROLS[part], command: entry.name });
      entry.partOf = { font, part };
      return [part, entry.use];
    });
    font.fontParts = Object.fromEntries(controls) as CommandEntry['fontParts'];
  }

  /** For a part that has no command. */
  #nameFor(use: CommandUse): string {
    return stableName(use) ?? this.#earlier?.lookUp(use)?.name ?? this.#freeName();
  }

  #freeName(): string {
    let name: string;
    let count = this.#generated.size;
    do name = `InternalCmd${2 * ++count}`;
    while (this.#earlier?.find(name) || (this.#earlier && this.find(name)));
    return name;
  }

  #add(
    wantedName: string | undefined,
    wantedId?: number,
    declaration?: CommandDefinition,
    ourName?: string,
  ): CommandEntry {
    let name =
      wantedName ?? ourName ?? (wantedId === undefined ? this.#freeName() : `InternalCmd${wantedId}`);
    const id = wantedId === undefined || this.#byId[wantedId] ? this.#idFor(name) : wantedId;
    while (this.#byName.has(name)) name += `_${id}`;
    const isAnonymous = isUnnamed(wantedName);
    const entry: CommandEntry = {
      id,
      name,
      isAnonymous,
      type: 'unknown',
      declaration,
      use: undefined,
      kind: undefined,
    };
    if (declaration?.shortcut) this.withShortcuts.push(entry);
    this.#byId[id] = entry;
    this.#byName.set(name, entry);
    return entry;
  }

  #idFor(name: string): number {
    const isFree = (id: number): boolean => !this.#reservedIds.has(id) && !this.#byId[id];
    const earlier = this.#earlier?.find(name);
    if (earlier?.name === name && isFree(earlier.id)) return earlier.id;
    while (!isFree(this.#nextId) || this.#earlier?.find(this.#nextId)) this.#nextId++;
    return this.#nextId++;
  }
}
