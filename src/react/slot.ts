import { createElement, forwardRef, Fragment, useId, useImperativeHandle, useState } from 'react';
import { createPortal } from 'react-dom';
import type { RibbonElement } from '../elements/types.js';
import { componentFor } from './component.js';
import type { RibbonComponent, RibbonProps } from './props.js';

type SlotElement = RibbonElement<'ribbon-slot'>;

const EmptySlot = componentFor('ribbon-slot');

/** Shows its children, which may be any React content, among the controls of a group. */
export const RibbonSlot: RibbonComponent<'ribbon-slot'> = forwardRef<SlotElement, RibbonProps<'ribbon-slot'>>(
  function RibbonSlot({ children, ...props }, forwardedRef) {
    const automaticName = `slot${useId().replace(/\W/g, '_')}`;
    const name = props.name ?? automaticName;
    const [element, setElement] = useState<SlotElement | null>(null);
    useImperativeHandle<SlotElement | null, SlotElement | null>(forwardedRef, () => element, [element]);
    // Only a direct child of the ribbon can fill one of its slots.
    const ribbon = children === undefined ? undefined : element?.closest('ui-ribbon');

    return createElement(
      Fragment,
      null,
      createElement(EmptySlot, { ...props, name, ref: setElement }),
      ribbon && createPortal(createElement('div', { slot: name }, children), ribbon),
    );
  },
);
