import { snapshot } from '../definition/same-value.js';
import type { CommandState } from './command-state.js';
import { withFontFields } from './font-values.js';
import { isCollectionKey } from './item-rules.js';
import type { RibbonModel } from './model.js';
import type { CollectionItem, CommandRef, FontProperties, PropertyInput, PropertyKey } from './properties.js';
import { ownCollection } from './property-cell.js';
import { PROPERTY_RULES } from './property-rules.js';

/** A call about one command. */
export interface CommandCall {
  command: CommandRef;
  key?: PropertyKey;
  /** What the key reads as until the call is applied. */
  value?: unknown;
  apply(state: CommandState): void;
}

export const nameOf = (command: CommandRef): string =>
  String(typeof command === 'object' ? command?.name : command);

/** Calls about commands that the markup, still on its way, has yet to declare. */
export class WaitingCalls {
  #calls: CommandCall[] = [];

  constructor(private readonly model: RibbonModel) {}

  /** Undefined means that markup which may declare it is still to come. It throws if none is. */
  find(command: CommandRef, key: PropertyKey | undefined): CommandState | undefined {
    const { model } = this;
    const state = model.isLoaded ? model.find(command) : undefined;
    if (state || !model.isSettled) return state;
    throw new Error(`The ribbon has no command "${nameOf(command)}"${key ? ` (property ${key})` : ''}.`);
  }

  /** Makes the call now if its command is there, and otherwise keeps it. */
  make(call: CommandCall): void {
    const state = this.find(call.command, call.key);
    if (state) call.apply(state);
    else this.#calls.push(call);
  }

  remove(call: CommandCall): void {
    this.#calls = this.#calls.filter((waiting) => waiting !== call);
  }

  /** Call it when a load has ended. What is still unknown then is reported, unless another load is pending. */
  applyAll(): void {
    for (const call of this.#calls.splice(0)) this.model.guard(() => this.make(call));
  }

  clear(): void {
    this.#calls = [];
  }

  get(command: CommandRef, key: PropertyKey): unknown {
    const kept = this.#calls.findLast(
      (call) => call.command === command && call.key === key && 'value' in call,
    );
    if (kept) return snapshot(kept.value);
    if (!isCollectionKey(key)) return PROPERTY_RULES[key].initial();

    // What is added to this collection must reach the control when it comes. The toolbar has its defaults too.
    const value = ownCollection<CollectionItem>();
    const apply = (state: CommandState): void => {
      if (state.entry.kind !== 'quickAccessToolbar')
        return state.set(key, value as PropertyInput<typeof key>);
      for (const item of value) state.known('ItemsSource').add(item);
    };
    this.#calls.push({ command, key, value, apply });
    return value;
  }

  set<K extends PropertyKey>(command: CommandRef, key: K, given: PropertyInput<K>): void {
    const input = isCollectionKey(key) && Array.isArray(given) ? ownCollection(given) : snapshot(given);
    const value =
      key === 'FontProperties'
        ? withFontFields(this.get(command, key) as FontProperties, input as Partial<FontProperties>)
        : input;
    const apply = (state: CommandState): void => {
      state.set(key, input as PropertyInput<K>);
      if (key === 'SelectedItem') state.choice.holdIndex();
    };
    this.#calls.push({ command, key, value, apply });
  }
}
