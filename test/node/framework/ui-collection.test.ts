import { describe, expect, it } from 'vitest';
import { UICollection } from '../../../src/framework/collection.js';

describe('UICollection', () => {
  it('reports each change with its indexes and items', () => {
    const list = new UICollection(['a']);
    const changes = [];
    const stop = list.onChanged((change) =>
      changes.push([change.action, change.oldIndex, change.oldItem, change.newIndex, change.newItem]),
    );
    list.add('b');
    list.insert(0, 'c');
    list.replace(1, 'd');
    list.removeAt(2);
    expect([[...list], list.getCount(), list.getItem(1)]).toStrictEqual([['c', 'd'], 2, 'd']);
    list.clear();
    stop();
    list.add('e');
    expect(changes).toStrictEqual([
      ['insert', -1, null, 1, 'b'],
      ['insert', -1, null, 0, 'c'],
      ['replace', 1, 'a', 1, 'd'],
      ['remove', 2, 'b', -1, null],
      ['reset', -1, null, -1, null],
    ]);
    expect(() => list.getItem(1)).toThrow(RangeError);
  });
});
