import { useRef, type RefObject } from 'react';
import type { RibbonTag } from '../elements/types.js';
import { isContainer } from './containers.js';
import type { HandlerProps } from './props.js';
import { useCommitEffect } from './use-commit-effect.js';

const EVENT_TYPES: Record<keyof HandlerProps<RibbonTag>, string> = {
  onClick: 'click',
  onInput: 'input',
  onChange: 'change',
  onExecute: 'ribbon-execute',
  onPreview: 'ribbon-preview',
  onPreviewCancel: 'ribbon-preview-cancel',
  onOpen: 'ribbon-open',
};

export const isHandlerProp = (prop: string): boolean => Object.hasOwn(EVENT_TYPES, prop);

/** Calls the handlers among the latest props. React 18 cannot itself listen to a custom element's events. */
export function useHandlers(ref: RefObject<HTMLElement | null>, props: Record<string, unknown>): void {
  const latest = useRef(props);
  useCommitEffect(() => {
    latest.current = props;
  });

  useCommitEffect(() => {
    const element = ref.current;
    if (!element) return;
    const listeners = Object.entries(EVENT_TYPES).map(([prop, type]) => {
      const listener = (event: Event): void => {
        const handler = latest.current[prop];
        // The events of a split button's menu bubble through it, and are not its own.
        const isHeard = event.target === element || isContainer(element.localName);
        if (isHeard && typeof handler === 'function') handler(event);
      };
      element.addEventListener(type, listener);
      return { type, listener };
    });
    return () => listeners.forEach(({ type, listener }) => element.removeEventListener(type, listener));
  }, [ref]);
}
