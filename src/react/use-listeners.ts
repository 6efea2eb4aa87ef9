import { useRef, type RefObject } from 'react';
import { useCommitEffect } from './use-commit-effect.js';

/**
 * Calls the handlers among the latest props, because React 18 cannot itself listen to a custom element's events.
 * `eventTypes` has the event of each prop, and neither it nor `isHeard` may change.
 */
export function useListeners(
  ref: RefObject<HTMLElement | null>,
  eventTypes: Record<string, string>,
  props: object,
  isHeard?: (event: Event, element: HTMLElement) => boolean,
): void {
  const latest = useRef(props);
  useCommitEffect(() => {
    latest.current = props;
  });

  useCommitEffect(() => {
    const element = ref.current;
    if (!element) return;
    const listeners = Object.entries(eventTypes).map(([prop, type]) => {
      const listener = (event: Event): void => {
        const handler: unknown = Reflect.get(latest.current, prop);
        if (typeof handler === 'function' && isHeard?.(event, element) !== false) handler(event);
      };
      element.addEventListener(type, listener);
      return { type, listener };
    });
    return () => listeners.forEach(({ type, listener }) => element.removeEventListener(type, listener));
  }, [ref, eventTypes, isHeard]);
}
