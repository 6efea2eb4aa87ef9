import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { Signal, untracked, Watcher } from '../../../src/framework/signal.js';

/** A connected watcher that has done the work once. Its `notify` is a spy. */
function watching(work: () => unknown) {
  const watcher = new Watcher(vi.fn());
  watcher.connect();
  watcher.run(work);
  return watcher;
}

/** Takes the value of `next` when it is refreshed, as a property does from its handler. */
class Lazy extends Signal<number> {
  next = 0;

  override refresh() {
    this.set(this.next);
  }
}

describe('a signal', () => {
  it('notifies for another value or a touch, but not for the same value', () => {
    const signal = new Signal(NaN);
    const { notify } = watching(() => signal.get());
    signal.set(NaN);
    expect(notify).not.toHaveBeenCalled();
    signal.set(1);
    signal.touch();
    expect(notify).toHaveBeenCalledTimes(2);
  });

  it.each([
    ['get', { value: 1, isWatched: true }],
    ['track', { value: 0, isWatched: true }],
    ['peek', { value: 0, isWatched: false }],
  ])('is read by %s with the result %o', (method, expected) => {
    const signal = Object.assign(new Lazy(0), { next: 1 });
    let value;
    const { notify } = watching(() => (value = signal[method]()));
    signal.touch();
    expect({ value, isWatched: notify.mock.calls.length > 0 }).toEqual(expected);
  });

  it('notifies every watcher, even if one disconnects on hearing', () => {
    const signal = new Signal(0);
    const [first, second] = [0, 1].map(() => watching(() => signal.get()));
    first.notify.mockImplementation(() => first.disconnect());
    signal.set(1);
    expect(second.notify).toHaveBeenCalledOnce();
  });
});

describe('a watcher', () => {
  it('does not follow what untracked work or another watcher reads inside its own', () => {
    const [hidden, inner, own] = [0, 0, 0].map((value) => new Signal(value));
    const { notify } = watching(() => [
      untracked(() => hidden.get()),
      watching(() => inner.get()),
      own.get(),
    ]);
    hidden.set(1);
    inner.set(1);
    expect(notify).not.toHaveBeenCalled();
    own.set(1);
    expect(notify).toHaveBeenCalledOnce();
  });

  it('follows what it read before its work threw, and nothing that is read afterwards', () => {
    const [before, after] = [0, 0].map((value) => new Signal(value));
    const watcher = watching(() => {});
    expect(() => watcher.run(() => [before.get(), JSON.parse('{')])).toThrow(SyntaxError);
    after.set(after.get() + 1);
    expect(watcher.notify).not.toHaveBeenCalled();
    before.set(1);
    expect(watcher.notify).toHaveBeenCalledOnce();
  });

  it('is notified during its work only about what it has read so far', () => {
    const signal = new Signal(0);
    const watcher = watching(() => signal.get());
    watcher.run(() => [signal.set(1), signal.get()]);
    expect(watcher.notify).not.toHaveBeenCalled();
    watcher.run(() => [signal.get(), signal.set(2)]);
    expect(watcher.notify).toHaveBeenCalledOnce();
  });

  it.each([
    ['the same', 0, false],
    ['different', 1, true],
  ])('learns on resuming that a stale value is %s', (_name, next, isBehind) => {
    const signal = new Lazy(0);
    const watcher = watching(() => signal.get());
    watcher.suspend();
    signal.next = next;
    signal.markStale();
    expect(watcher.resume()).toBe(isBehind);
  });
});

describe('any series of changes, reads and pauses', () => {
  const ALL = [0, 1, 2];
  const index = fc.constantFrom(...ALL);
  const anyStep = fc.record({
    action: fc.constantFrom('set', 'touch', 'markStale', 'read', 'suspend', 'disconnect', 'comeBack'),
    signal: index,
    watcher: index,
    value: index,
    reads: fc.subarray(ALL),
  });

  /** Each action gives its answer, if it has one. */
  function real() {
    const signals = ALL.map(() => new Signal(0));
    const watchers = ALL.map(() => watching(() => {}));
    function notifiedBy(change: () => void) {
      for (const { notify } of watchers) notify.mockClear();
      change();
      return watchers.map(({ notify }) => notify.mock.calls.length);
    }
    return {
      set: ({ signal, value }) => notifiedBy(() => signals[signal].set(value)),
      touch: ({ signal }) => notifiedBy(() => signals[signal].touch()),
      markStale: ({ signal }) => signals[signal].markStale(),
      read: ({ watcher, reads }) => watchers[watcher].run(() => reads.map((at) => signals[at].get())),
      suspend: ({ watcher }) => watchers[watcher].suspend(),
      disconnect: ({ watcher }) => watchers[watcher].disconnect(),
      comeBack: ({ watcher }) => (watchers[watcher].connect(), watchers[watcher].resume()),
    };
  }

  /** The same, with no subscriptions and no versions. */
  function model() {
    const values = ALL.map(() => 0);
    const watchers = ALL.map(() => ({ reads: [], isAway: false, isBehind: false }));
    const hears = (signal: number) => watchers.map(({ reads, isAway }) => !isAway && reads.includes(signal));
    function touch({ signal }) {
      for (const watcher of watchers) watcher.isBehind ||= watcher.reads.includes(signal);
      return hears(signal).map(Number);
    }
    const leave = ({ watcher }) => void (watchers[watcher].isAway = true);
    return {
      set({ signal, value }) {
        if (values[signal] === value) return ALL.map(() => 0);
        values[signal] = value;
        return touch({ signal });
      },
      touch,
      markStale: ({ signal }) => hears(signal).includes(true),
      read({ watcher, reads }) {
        Object.assign(watchers[watcher], { reads, isBehind: false });
        return reads.map((at) => values[at]);
      },
      suspend: leave,
      disconnect: leave,
      comeBack: ({ watcher }) => ((watchers[watcher].isAway = false), watchers[watcher].isBehind),
      dueToRead: () => ALL.filter((at) => watchers[at].isBehind && !watchers[at].isAway),
    };
  }

  it('gives the values, notifications and answers of a simple model', () => {
    fc.assert(
      fc.property(fc.array(anyStep, { maxLength: 60, size: 'max' }), (steps) => {
        const [actual, expected] = [real(), model()];
        const take = (step) => expect(actual[step.action](step)).toEqual(expected[step.action](step));
        for (const step of steps) {
          take(step);
          // A watcher that is behind reads again, as an element would.
          for (const watcher of expected.dueToRead()) take({ ...step, action: 'read', watcher });
        }
      }),
      { seed: 7, numRuns: 200 },
    );
  });
});
