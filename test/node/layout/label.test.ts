import { describe, expect, it } from 'vitest';
import { balanceLabel, oneLine } from '../../../src/layout/label.js';

describe('a label', () => {
  it('breaks where its wider line is narrowest, and at the first of two such places', () => {
    expect(balanceLabel('Send as a new message', false)).toStrictEqual(['Send as a', 'new message']);
    expect(balanceLabel('once once once', false)).toStrictEqual(['once', 'once once']);
    expect(balanceLabel('once once once', true)).toStrictEqual(['once once', 'once']);
  });

  it('breaks in the middle of very many words', () => {
    const half = 'word '.repeat(50_000).trim();
    expect(balanceLabel(`${half} ${half}`, false).map((line) => line === half)).toStrictEqual([true, true]);
  });

  it('loses only the blanks round a line end when it is put on one line', () => {
    const gap = ' '.repeat(300_000);
    expect(oneLine(`a${gap}b \n c`) === `a${gap}b c`).toBe(true);
  });
});
