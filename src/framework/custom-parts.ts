import type { CommandUse, ControlDefinition } from '../definition/controls.js';
import type { GroupDefinition, TabDefinition } from '../definition/ribbon.js';
import { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import { suitsToolbar } from './quick-access.js';
import type { SavedPart } from './saved-settings.js';

const EVERY_MODE = Array.from({ length: 32 }, (_, mode) => mode);

/** Whether the user can put a command in a group of their own. */
export function suitsCustomGroup({ entry }: CommandState): boolean {
  return suitsToolbar(entry) && entry.kind !== 'group';
}

/**
 * The tabs and groups that the user has made, as parts that can be drawn. They are in no definition, and the
 * application is never asked about them.
 */
export class CustomParts {
  readonly #commands = new WeakMap<CommandUse, CommandState>();
  /** By name, each with what it was made from. It stays the same object, and so keeps its element, while that does. */
  readonly #made = new Map<string, { part: TabDefinition & GroupDefinition; inputs: unknown[] }>();

  constructor(private readonly model: RibbonModel) {}

  commandOf(part: CommandUse): CommandState | undefined {
    return this.#commands.get(part);
  }

  tab({ name }: SavedPart): TabDefinition {
    return this.#make(name, 'tab', [], () => ({}));
  }

  /** A command that the ribbon lacks just now is left out, and shows again when it returns. */
  group({ name, controls = [] }: SavedPart): GroupDefinition {
    const { model } = this;
    const commands = [...new Set(controls)]
      .flatMap((each) => model.find(each) ?? [])
      .filter(suitsCustomGroup);
    const inputs = commands.flatMap(({ entry: { use } }) => [use, model.revisionOf(use!)]);
    return this.#make(name, 'group', inputs, () => ({ controls: commands.map(copyOfControl) }));
  }

  #make(
    name: string,
    kind: 'tab' | 'group',
    inputs: unknown[],
    content: () => GroupDefinition,
  ): TabDefinition & GroupDefinition {
    const key = `${kind} ${name}`;
    const made = this.#made.get(key);
    if (made?.inputs.length === inputs.length && inputs.every((input, at) => input === made.inputs[at]))
      return made.part;
    const part = { ...content(), command: name, modes: EVERY_MODE };
    const type = kind === 'tab' ? 'anchor' : 'group';
    const entry = { id: -1, name, isAnonymous: true, type, kind, declaration: undefined } as const;
    const command = new CommandState(entry, this.model);
    command.leaveRibbon();
    this.#commands.set(part, command);
    this.#made.set(key, { part, inputs });
    return part;
  }
}

/** It leaves behind what said where the control stood, and how, in its own group. */
function copyOfControl({ name, entry }: CommandState): ControlDefinition {
  const placing = { size: undefined, priority: undefined, isContributed: undefined };
  return { ...(entry.use as ControlDefinition), ...placing, command: name };
}
