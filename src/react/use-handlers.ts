import type { RefObject } from 'react';
import type { RibbonTag } from '../elements/types.js';
import { isContainer } from './containers.js';
import type { HandlerProps } from './props.js';
import { useListeners } from './use-listeners.js';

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

/** The events of a split button's menu bubble through it, and are not its own. */
const isHeard = (event: Event, element: HTMLElement): boolean =>
  event.target === element || isContainer(element.localName);

/** Calls the handlers among the props of a `ribbon-*` element's component. */
export function useHandlers(ref: RefObject<HTMLElement | null>, props: Record<string, unknown>): void {
  useListeners(ref, EVENT_TYPES, props, isHeard);
}
