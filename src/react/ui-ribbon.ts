import { createComponent, type EventName, type ReactWebComponent } from '@lit/react';
import * as React from 'react';
import { UIRibbonElement, type RibbonEventMap } from '../index.js';

const event = <Type extends keyof RibbonEventMap>(type: Type): EventName<RibbonEventMap[Type]> =>
  type as string as EventName<RibbonEventMap[Type]>;

const events = {
  onRibbonLoad: event('ribbon-load'),
  onRibbonError: event('ribbon-error'),
  onExecute: event('ribbon-execute'),
  onPreview: event('ribbon-preview'),
  onPreviewCancel: event('ribbon-preview-cancel'),
  onOpen: event('ribbon-open'),
  onTabChange: event('ribbon-tab-change'),
  onBackstageChange: event('ribbon-backstage-change'),
  onSettingsChange: event('ribbon-settings-change'),
};

/** `<ui-ribbon>` with typed props and events. Its `ref` is the element. */
export const UIRibbon: ReactWebComponent<UIRibbonElement, typeof events> = createComponent({
  react: React,
  tagName: 'ui-ribbon',
  elementClass: UIRibbonElement,
  displayName: 'UIRibbon',
  events,
});
