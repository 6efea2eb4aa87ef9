import type { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import type { Execution } from './properties.js';

interface Preview {
  owner: object;
  key: unknown;
  command: CommandState;
  undo(): Execution;
}

/** Call it before a preview. The result gives what `cancelPreview` carries: the value to go back to. */
function undoOf(command: CommandState, [key]: Execution): () => Execution {
  if (key === 'FontProperties') {
    const font = { ...command.get(key) };
    return () => [key, font, { changedProperties: {} }];
  }
  if (key !== 'ColorType') return command.choice.undo();
  const type = command.get(key);
  const properties = type === 'rgb' ? { color: command.get('Color') } : {};
  return () => [key, type, properties];
}

/** The one live preview of a ribbon. Each ends in exactly one cancel or one execute. */
export class Previews {
  #current: Preview | undefined;

  constructor(private readonly model: RibbonModel) {}

  /** The command that is being previewed. */
  get command(): CommandState | undefined {
    return this.#current?.command;
  }

  isOwnedBy(owner: object): boolean {
    return this.#current?.owner === owner;
  }

  /** `owner` is the list that shows the choice. `key` tells its choices apart, so that pointing at one previews it once. */
  show(owner: object, key: unknown, source: CommandState, choice: Execution): void {
    if (this.#current?.owner === owner && this.#current.key === key) return;
    this.cancel();
    const [command, execution] = source.resolve(choice);
    this.#current = { owner, key, command, undo: undoOf(command, execution) };
    this.model.execute(command, 'preview', execution);
  }

  /** With an owner, only a preview of its own. */
  cancel(owner?: object): void {
    const preview = this.#current;
    if (!preview || (owner && owner !== preview.owner)) return;
    this.#current = undefined;
    this.model.execute(preview.command, 'cancelPreview', preview.undo());
  }

  /** A command is about to run. That ends its own preview, and cancels any other's. */
  endFor(command: CommandState): void {
    if (this.#current?.command === command) this.#current = undefined;
    else this.cancel();
  }
}
