import type { UIApplication, UICommandHandler } from './application.js';
import { checkHandler, type Callbacks } from './callbacks.js';
import type { Command } from './properties.js';

export interface HandlerSource {
  readonly application: UIApplication;
  readonly callbacks: Callbacks;
}

/** The handler of one command: its own if it was given one, else the one that the application creates on first need. */
export class HandlerLink {
  own: UICommandHandler | undefined;
  /** What `onCreateUICommand` gave, once it has been called. */
  #created: { handler?: UICommandHandler } | undefined;

  constructor(private readonly source: HandlerSource) {}

  get(command: Command): UICommandHandler | undefined {
    if (!this.own && !this.#created) this.#create(command);
    return this.own ?? this.#created?.handler;
  }

  /** Tells the application that it can let go of the handler that it created. The next need creates another. */
  release(command: Command): void {
    const created = this.#created;
    const { application, callbacks } = this.source;
    this.#created = undefined;
    if (created) callbacks.guard(() => application.onDestroyUICommand?.(command, created.handler), command);
  }

  #create(command: Command): void {
    const { application, callbacks } = this.source;
    // Marked first: the application may call back into the framework for this command.
    const created: { handler?: UICommandHandler } = (this.#created = {});
    const handler = callbacks.guard(() => application.onCreateUICommand?.(command), command);
    callbacks.guard(() => {
      checkHandler(command.name, handler);
      created.handler = handler;
    }, command);
  }
}
