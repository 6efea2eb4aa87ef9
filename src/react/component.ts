import { createElement, forwardRef, useImperativeHandle, useRef, useState, type ReactNode } from 'react';
import type { RibbonTag } from '../elements/types.js';
import { toAttributes } from './attributes.js';
import type { RibbonComponent } from './props.js';
import { useHandlers } from './use-handlers.js';
import { useProperties } from './use-properties.js';

/** An item's content is only copied into the list, and must not show in a page whose scripts have yet to run. */
const contentOf = (tag: RibbonTag, children: ReactNode): ReactNode =>
  tag === 'ribbon-item' && children !== undefined
    ? createElement('span', { hidden: true }, children)
    : children;

/** Makes the React component that renders a `ribbon-*` element. */
export function componentFor<Tag extends RibbonTag>(tag: Tag): RibbonComponent<Tag> {
  const component = forwardRef<HTMLElement | null, Record<string, unknown>>((props, forwardedRef) => {
    const { checked, value, items, defaultChecked, defaultValue, icon, children, ...rest } = props;
    const isNamed = typeof icon === 'string';
    const ref = useRef<HTMLElement>(null);
    useImperativeHandle<HTMLElement | null, HTMLElement | null>(forwardedRef, () => ref.current, []);
    useHandlers(ref, props);
    useProperties(ref, { items, checked, value });
    // React writes only the first state, for the server's HTML. From then on the element keeps those attributes.
    const [firstState] = useState({ checked: checked ?? defaultChecked, value: value ?? defaultValue });

    return createElement(
      tag,
      // The user may have changed its state before React hydrates it.
      {
        ...toAttributes(tag, { ...rest, ...firstState, icon: isNamed ? icon : undefined }),
        ref,
        suppressHydrationWarning: true,
      },
      icon && !isNamed ? createElement('span', { slot: 'icon', hidden: true }, icon as ReactNode) : null,
      contentOf(tag, children as ReactNode),
    );
  });
  component.displayName = tag.replace(/(?:^|-)(\w)/g, (_, letter: string) => letter.toUpperCase());
  return component as unknown as RibbonComponent<Tag>;
}
