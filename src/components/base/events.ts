import type { Diagnostic } from '../../definition/diagnostic.js';
import type { Command, Execution } from '../../framework/properties.js';
import { isWindowGone } from './window.js';

type Named<E> = E extends [infer Key, infer Value, infer Properties]
  ? { command: Command; key: Key; value: Value; properties: Properties }
  : never;

/** A check on `key` narrows `value` and `properties`. */
export type ExecuteDetail = Named<Execution>;

/** All of them bubble and are composed. */
export interface RibbonEventMap {
  'ribbon-load': CustomEvent<{ diagnostics: Diagnostic[] }>;
  'ribbon-error': CustomEvent<{ error: unknown; command?: Command }>;
  'ribbon-execute': CustomEvent<ExecuteDetail>;
  'ribbon-preview': CustomEvent<ExecuteDetail>;
  'ribbon-preview-cancel': CustomEvent<ExecuteDetail>;
  'ribbon-open': CustomEvent<{ command: Command }>;
  'ribbon-backstage-change': CustomEvent<{ open: boolean; page: string | undefined }>;
  'ribbon-settings-change': CustomEvent<null>;
  'ribbon-tab-change': CustomEvent<{ command: Command }>;
}

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the built-in map
  interface GlobalEventHandlersEventMap extends RibbonEventMap {}
}

/** Returns false if a listener cancelled it, or if there is no window to fire it in. */
export function emit<Type extends keyof RibbonEventMap>(
  target: EventTarget,
  type: Type,
  detail: RibbonEventMap[Type]['detail'],
): boolean {
  if (isWindowGone()) return false;
  const cancelable = type === 'ribbon-error' || type === 'ribbon-load';
  return target.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable }));
}
