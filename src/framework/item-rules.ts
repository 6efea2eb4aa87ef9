import { describeValue, isObject } from '../definition/describe-value.js';

/** The types that each field may have. Any field may be absent or null, and other fields are the application's. */
const FIELD_TYPES = {
  ItemsSource: {
    label: ['string'],
    image: ['string'],
    categoryId: ['number', 'string'],
    commandId: ['number', 'string'],
    render: ['function'],
  },
  Categories: { label: ['string', 'number'], categoryId: ['number', 'string'] },
};

/** The property keys whose value is a collection. */
export type CollectionKey = keyof typeof FIELD_TYPES;

export const isCollectionKey = (key: string): key is CollectionKey => Object.hasOwn(FIELD_TYPES, key);

/** Throws if an item could not be drawn or typed for. */
export function checkItem(command: string, key: CollectionKey, item: unknown, index: number): void {
  const refuse = (field: string, expected: string, value: unknown): never => {
    throw new TypeError(
      `Command "${command}": ${key}[${index}]${field} must be ${expected}, not ${describeValue(value)}.`,
    );
  };
  if (!isObject(item)) return refuse('', 'an object such as { label: "One" }', item);
  const fields: Record<string, string[]> = FIELD_TYPES[key];
  for (const field in fields) {
    const value = item[field] ?? undefined;
    if (value !== undefined && !fields[field]!.includes(typeof value))
      refuse(`.${field}`, `a ${fields[field]![0]}`, value);
  }
}
