import { useState } from 'react';

export interface History {
  canUndo: boolean;
  canRedo: boolean;
  undo(): void;
  redo(): void;
}

/** `useState`, with undo and redo. */
export function useHistory<State>(first: State): [State, (next: State) => void, History] {
  const [{ states, at }, setTimeline] = useState({ states: [first], at: 0 });
  return [
    states[at] ?? first,
    (next) => setTimeline({ states: [...states.slice(0, at + 1), next], at: at + 1 }),
    {
      canUndo: at > 0,
      canRedo: at < states.length - 1,
      undo: () => setTimeline({ states, at: at - 1 }),
      redo: () => setTimeline({ states, at: at + 1 }),
    },
  ];
}
