import type { CommandType } from '../definition/command-index.js';
import { describeValue } from '../definition/describe-value.js';
import type { PropertyKey } from './properties.js';
import { checkKey, PROPERTY_KEYS, VALUE_KEYS } from './property-rules.js';

export type InvalidationFlag = 'state' | 'value' | 'property' | 'allProperties';
export type InvalidationFlags = InvalidationFlag | readonly InvalidationFlag[];

const FLAGS: readonly InvalidationFlag[] = ['state', 'value', 'property', 'allProperties'];

/** Checks the arguments of an invalidation, and says which keys it covers for each type of command. */
export function invalidatedKeys(
  command: string,
  flags: InvalidationFlags | undefined,
  key: PropertyKey | undefined,
): (type: CommandType) => readonly PropertyKey[] {
  const given = [flags ?? (key ? 'property' : (['state', 'value'] as const))].flat();
  for (const flag of given) {
    if (FLAGS.includes(flag)) continue;
    throw new TypeError(
      `Command "${command}": the flag ${describeValue(flag)} is not one of ${FLAGS.join(', ')}.`,
    );
  }
  if (given.includes('property') && !key)
    throw new TypeError(`Command "${command}": the flag "property" needs a key.`);
  if (key) checkKey(command, key);
  if (given.includes('allProperties')) return () => PROPERTY_KEYS;

  const common: PropertyKey[] = given.includes('state') ? ['Enabled', 'Visible'] : [];
  if (key) common.push(key);
  return given.includes('value') ? (type) => common.concat(VALUE_KEYS[type] ?? []) : () => common;
}
