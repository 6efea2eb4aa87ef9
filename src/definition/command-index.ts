import type {
  CommandKey,
  CommandUse,
  ControlDefinition,
  GalleryDefinition,
  SplitButtonDefinition,
} from './controls.js';
import type { CommandDefinition, RibbonDefinition } from './ribbon.js';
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
  | 'colorAnchor';

const COMMAND_TYPES = new Map(
  Object.entries({
    applicationMenu: 'anchor',
    recentItems: 'recentItems',
    quickAccessToolbar: 'commandCollection',
    helpButton: 'action',
    tabGroup: 'context',
    tab: 'anchor',
    group: 'group',
    menuGroup: 'group',
    contextMap: 'unknown',
    button: 'action',
    toggleButton: 'boolean',
    checkBox: 'boolean',
    dropDownButton: 'anchor',
    splitButton: 'anchor',
    spinner: 'decimal',
    comboBox: 'collection',
    dropDownGallery: 'collection',
    splitButtonGallery: 'collection',
    inRibbonGallery: 'collection',
    dropDownColorPicker: 'colorAnchor',
    fontControl: 'font',
    slot: 'anchor',
  } satisfies Record<UseKind, CommandType>),
);

export function commandTypeOf(use: CommandUse, kind: UseKind): CommandType {
  const type = COMMAND_TYPES.get(kind);
  if (!type) {
    const control = use.command === undefined ? 'A control' : `The control of "${use.command}"`;
    throw new TypeError(`${control} has the unknown type "${kind}".`);
  }
  return (use as GalleryDefinition).galleryType === 'commands' ? 'commandCollection' : type;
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
  /** Every kind of thing that the definition uses. */
  readonly kinds = new Set<UseKind>();
  readonly #byName = new Map<string, CommandEntry>();
  readonly #byId: (CommandEntry | undefined)[] = [];
  readonly #bySymbol = new Map<string, CommandEntry>();
  readonly #generated = new Map<CommandUse, CommandEntry>();
  readonly #reservedIds = new Set<number>();
  #nextId = FIRST_ID;

  constructor(definition: RibbonDefinition) {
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
  }

  /** By id, name or symbol. */
  find(key: CommandKey): CommandEntry | undefined {
    return typeof key === 'number' ? this.#byId[key] : (this.#byName.get(key) ?? this.#bySymbol.get(key));
  }

  /** The command that a part of the definition shows. */
  of(use: CommandUse): CommandEntry {
    const { command } = use;
    let entry =
      command === undefined
        ? this.#generated.get(use)
        : typeof command === 'number'
          ? this.#byId[command]
          : this.#byName.get(command);
    if (entry) return entry;
    if (command === undefined) entry = this.#add(undefined, undefined, undefined, stableName(use));
    else entry = typeof command === 'number' ? this.#add(undefined, command) : this.#add(command);
    if (command === undefined) this.#generated.set(use, entry);
    return entry;
  }

  /** Takes in a control that is not in the definition, such as an item of a command gallery. */
  addControl(control: ControlDefinition): CommandEntry {
    this.#noteUse(control, control.type);
    return this.of(control);
  }

  #noteUse(use: CommandUse, kind: UseKind, isInApplicationMenu = false): void {
    if (kind === 'menuGroup' && use.command === undefined) return;
    const type = commandTypeOf(use, kind);
    const entry = this.of(use);
    this.kinds.add(kind);
    // A heading may borrow any command's label, so it does not decide the type.
    if (entry.type === 'unknown' || entry.kind === 'menuGroup') {
      // The application menu has command galleries only.
      entry.type = isInApplicationMenu && type === 'collection' ? 'commandCollection' : type;
      entry.use = use;
      entry.kind = kind;
    }
  }

  #add(
    wantedName: string | undefined,
    wantedId?: number,
    declaration?: CommandDefinition,
    ourName?: string,
  ): CommandEntry {
    const id = wantedId === undefined || this.#byId[wantedId] ? this.#freeId() : wantedId;
    let name = wantedName ?? ourName ?? `InternalCmd${wantedId ?? 2 * (this.#generated.size + 1)}`;
    while (this.#byName.has(name)) name += `_${id}`;
    const entry: CommandEntry = {
      id,
      name,
      isAnonymous: wantedName === undefined,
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

  #freeId(): number {
    while (this.#reservedIds.has(this.#nextId) || this.#byId[this.#nextId]) this.#nextId++;
    return this.#nextId++;
  }
}
