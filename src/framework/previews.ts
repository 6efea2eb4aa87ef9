import type { CommandState } from './command-state.js';
import type { RibbonModel } from './model.js';
import type { Execution } from './properties.js';

interface Preview {
  owner: object;
  key: unknown;
  command: CommandState;
  undo(): Execution;
}

/** The one live preview of a ribbon. Each ends in exactly one cancel or one execute. */
export class Previews {
  #current: Preview | undefined;

  constructor(private readonly model: RibbonModel) {}

  isOwnedBy(owner: object): boolean {
    return this.#current?.owner === owner;
  }

  /** `key` tells the owner's choices apart, so that resting on one previews it once. */
  show(owner: object, key: unknown, source: CommandState, choice: Execution): void {
    if (this.#current?.owner === owner && this.#current.key === key) return;
    this.cancel();
    const undo = source.undoOf(choice);
    const [command, execution] = source.resolve('preview', choice);
    this.#current = { owner, key, command, undo };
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
