import { useReducer, useRef, type RefObject } from 'react';
import { useCommitEffect } from './use-commit-effect.js';

/**
 * Holds the element's properties to these values, after each render and after the user changes its state.
 * One that is undefined is left to the element, once its last value has been cleared.
 */
export function useProperties(ref: RefObject<HTMLElement | null>, values: Record<string, unknown>): void {
  const previous = useRef(values);
  useCommitEffect(() => {
    for (const [name, value] of Object.entries(values)) {
      const isHeld = value !== undefined || previous.current[name] !== undefined;
      if (isHeld && ref.current) Reflect.set(ref.current, name, value);
    }
    previous.current = values;
  });

  // An application that refuses a change does not render. This render is batched with, or follows, any that it does.
  const [, render] = useReducer((count: number) => count + 1, 0);
  useCommitEffect(() => {
    const element = ref.current;
    const listener = (): void => render();
    element?.addEventListener('ribbon-state-change', listener);
    return () => element?.removeEventListener('ribbon-state-change', listener);
  }, [ref]);
}
