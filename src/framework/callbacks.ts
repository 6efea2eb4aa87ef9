import { describeValue, isObject, isThenable } from '../definition/describe-value.js';
import type { Command } from './properties.js';
import { untracked } from './signal.js';

/** Runs the application's code, so that nothing it throws or rejects with can stop the ribbon. */
export class Callbacks {
  #running = 0;
  #answering = 0;

  constructor(private readonly report: (error: unknown, command?: Command) => void) {}

  /** Whether the application is being called just now, and so may be calling back from the middle of our work. */
  get isRunning(): boolean {
    return this.#running > 0;
  }

  /** Whether that call is `updateProperty`, which mostly comes while the ribbon draws. */
  get isAnswering(): boolean {
    return this.#answering > 0;
  }

  /** Gives undefined if the callback throws. `command` is the one that it was called for. */
  guard<T>(callback: () => T, command?: Command): T | undefined {
    this.#running++;
    try {
      const result = untracked(callback);
      if (isThenable(result)) result.then(undefined, (error: unknown) => this.report(error, command));
      return result;
    } catch (error) {
      this.report(error, command);
      return undefined;
    } finally {
      this.#running--;
    }
  }

  /** As `guard`, for a call of `updateProperty`. */
  guardAnswer(callback: () => unknown, command: Command): void {
    this.#answering++;
    this.guard(callback, command);
    this.#answering--;
  }
}

export function logError(error: unknown, command: Command | undefined): void {
  if (command) console.error('ui-ribbon, command "%s":', command.name, error);
  else console.error(error);
}

/** Throws unless `value` is an object in which each of these methods is a function or absent. `subject` names it. */
export function checkMethods(subject: string, value: unknown, methods: readonly string[]): void {
  const holder = Object(value) as Record<string, unknown>;
  // A class with static methods is a function too.
  if (!(isObject(value) || methods.some((name) => holder[name])) || isThenable(value)) {
    throw new TypeError(
      `${subject} must be an object such as { ${methods[0]}() {…} }, not ${describeValue(value)}.`,
    );
  }
  const wrong = methods.find((name) => holder[name] && typeof holder[name] !== 'function');
  if (wrong)
    throw new TypeError(`${subject} needs ${wrong} to be a function, not ${describeValue(holder[wrong])}.`);
}

/** No handler is a handler that does nothing. */
export function checkHandler(command: string, handler: unknown): void {
  if (handler) checkMethods(`The handler of "${command}"`, handler, ['execute', 'updateProperty']);
}
