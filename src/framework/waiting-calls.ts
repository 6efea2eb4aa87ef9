import { snapshot } from '../definition/same-value.js';
import type { CommandState } from './command-state.js';
import { withFontFields } from './font-values.js';
import { isCollectionKey } from './item-rules.js';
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

/** Calls about commands that the markup, still on its way, has yet to declare. */
export class WaitingCalls {
  #calls: CommandCall[] = [];

  add(call: CommandCall): void {
    this.#calls.push(call);
  }

  remove(call: CommandCall): void {
    this.#calls = this.#calls.filter((waiting) => waiting !== call);
  }

  /** Empties the queue. The calls are in the order in which they were made. */
  takeAll(): CommandCall[] {
    return this.#calls.splice(0);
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
    this.add({ command, key, value, apply });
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
    this.add({ command, key, value, apply });
  }
}
