import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type ForwardRefExoticComponent,
  type HTMLAttributes,
  type RefAttributes,
} from 'react';
import { UIRibbonElement, type RibbonEventMap } from '../index.js';
import { useCommitEffect } from './use-commit-effect.js';
import { useListeners } from './use-listeners.js';

const EVENT_TYPES = {
  onRibbonLoad: 'ribbon-load',
  onRibbonError: 'ribbon-error',
  onExecute: 'ribbon-execute',
  onPreview: 'ribbon-preview',
  onPreviewCancel: 'ribbon-preview-cancel',
  onOpen: 'ribbon-open',
  onTabChange: 'ribbon-tab-change',
  onBackstageChange: 'ribbon-backstage-change',
  onSettingsChange: 'ribbon-settings-change',
} as const;

type EventTypes = typeof EVENT_TYPES;
type ElementProps = Partial<Omit<UIRibbonElement, keyof HTMLElement>>;
type UIRibbonProps = Omit<HTMLAttributes<UIRibbonElement>, keyof ElementProps> &
  ElementProps & { [Prop in keyof EventTypes]?: (event: RibbonEventMap[EventTypes[Prop]]) => void };

/** These decide how the page looks before the library has come, so they are in a server's HTML. */
const FIRST_ATTRIBUTES = ['layout', 'simplifyBelow', 'minimized', 'theme', 'hidden'];

const isProperty = (prop: string): boolean =>
  prop in UIRibbonElement.prototype && !['children', 'className', 'style'].includes(prop);

function setProperty(element: UIRibbonElement, name: string, value: unknown): void {
  Reflect.set(element, name, value);
  // Or one such as `id` would read "undefined".
  if ((value === undefined || value === null) && name in HTMLElement.prototype) element.removeAttribute(name);
}

/** `<ui-ribbon>` with typed props and events. Its `ref` is the element. */
export const UIRibbon: ForwardRefExoticComponent<UIRibbonProps & RefAttributes<UIRibbonElement>> = forwardRef(
  function UIRibbon({ className, ...props }, forwardedRef) {
    const entries = Object.entries(props).filter(([prop]) => !Object.hasOwn(EVENT_TYPES, prop));
    const ref = useRef<UIRibbonElement>(null);
    useImperativeHandle(forwardedRef, () => ref.current!, []);
    useListeners(ref, EVENT_TYPES, props);

    const given = useRef<string[]>([]);
    useCommitEffect(() => {
      const properties = new Map(entries.filter(([prop]) => isProperty(prop)));
      for (const name of new Set([...properties.keys(), ...given.current]))
        if (ref.current) setProperty(ref.current, name, properties.get(name));
      given.current = [...properties.keys()];
    });

    const [first] = useState(() =>
      entries
        .filter(([prop, value]) => value && FIRST_ATTRIBUTES.includes(prop))
        .map(([prop, value]) => [prop === 'simplifyBelow' ? 'simplify-below' : prop, value]),
    );
    const others = entries.filter(([prop]) => !isProperty(prop) && !FIRST_ATTRIBUTES.includes(prop));
    // The element writes attributes of its own, and may have begun before React hydrates it.
    return createElement('ui-ribbon', {
      ...Object.fromEntries([...first, ...others]),
      class: className,
      ref,
      suppressHydrationWarning: true,
    });
  },
);
